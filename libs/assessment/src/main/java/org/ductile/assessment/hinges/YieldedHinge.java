package org.ductile.assessment.hinges;

import org.ductile.structure.spatial.SpatialModel.Label;

/**
 * An end of a member that has yielded.
 *
 * @param atStart whether it is a column's foot or a beam's start
 * @param rotation its largest plastic rotation, rad
 */
public record YieldedHinge(Label member, boolean atStart, double rotation, AcceptanceLevel level) {}
