package org.ductile.core.units;

import java.util.Arrays;
import java.util.Optional;
import org.ductile.core.Numbers;

/** The units that a reader has chosen. Every value that is passed in has the unit of events. */
public enum UnitSystem {
    SI,
    /** Masses are shown as their weights. */
    US;

    /** By its name, in any case. */
    public static Optional<UnitSystem> named(String name) {
        return Arrays.stream(values())
                .filter(system -> system.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public String symbol(Measure measure) {
        return this == SI ? measure.si : measure.us;
    }

    public double value(Measure measure, double value) {
        return this == SI ? value : value / measure.usSize();
    }

    /** Four digits and the unit, as in {@code 30 ft}. */
    public String text(Measure measure, double value) {
        return (Numbers.text(value(measure, value)) + " " + symbol(measure)).strip();
    }
}
