package org.ductile.console.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A message as a store keeps it.
 *
 * @param time its place in lists, which run from the newest and then by id, ms since 1970
 * @param row what lists show of it, which must be small
 * @param groups the lists that it is in, besides that of everything
 */
record StoreEntry(String id, long time, ObjectNode row, List<String> groups) {}
