package org.ductile.report.tables;

import org.ductile.core.units.UnitSystem;

/** A title, note or cell whose text depends on the reader's units. */
@FunctionalInterface
interface Wording {
    String in(UnitSystem units);
}
