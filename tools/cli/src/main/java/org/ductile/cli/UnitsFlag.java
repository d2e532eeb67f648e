package org.ductile.cli;

import org.ductile.core.units.UnitSystem;
import picocli.CommandLine.Option;

/** The choice of units for what a command prints and writes. {@link ReadingFlags} has its own. */
final class UnitsFlag {
    @Option(
            names = "--units",
            paramLabel = "si|us",
            description = "Units of the tables and the report. JSON stays in SI.")
    UnitSystem system = UnitSystem.SI;
}
