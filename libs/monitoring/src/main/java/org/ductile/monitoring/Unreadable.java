package org.ductile.monitoring;

import org.ductile.events.MonitoredBuilding;

/**
 * A building that another release has registered with an option that this one does not know.
 *
 * @param outline its id, name and ties, without its model
 * @param field the path of that option
 */
public record Unreadable(MonitoredBuilding outline, String field) {}
