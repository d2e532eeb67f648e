package org.ductile.core.units;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a number measures, with its unit in events and the one that a US engineer expects. Where several share a unit
 * in events, the first is the usual one.
 */
public enum Measure {
    NUMBER("a plain number", "", ""),
    /** Counted in percent, unlike every other ratio. */
    PERCENTILE("a percentile", "", ""),
    /** A height, or a size or position in plan. */
    LENGTH("a length", "m", "ft"),
    /** A movement, or the size of a part of a member. */
    DISPLACEMENT("a length", "m", "in"),
    /** On the map. */
    DISTANCE("a distance", "km", "mi"),
    AREA("an area", "m²", "in²"),
    SECTION_MODULUS("a section modulus", "m³", "in³"),
    SECOND_MOMENT("a second moment of area", "m⁴", "in⁴"),
    FORCE("a force", "kN", "kip"),
    MOMENT("a moment", "kN m", "kip-ft"),
    STIFFNESS("a force per length", "kN/m", "kip/in"),
    LINE_LOAD("a force per length", "kN/m", "kip/ft"),
    STRESS("a stress", "MPa", "ksi"),
    AREA_LOAD("a load per area", "kN/m²", "psf"),
    MASS("a mass or weight", "t", "kip"),
    MASS_INERTIA("a mass moment of inertia", "t m²", "kip-ft²"),
    ACCELERATION("an acceleration", "g", "g"),
    VELOCITY("a velocity", "m/s", "in/s"),
    /** Of waves in the ground, and the intensities that have its unit. */
    SPEED("a velocity", "m/s", "ft/s"),
    ACCELERATION_OVER_VELOCITY("an acceleration over a velocity", "g s/m", "g s/in"),
    TIME("a time", "s", "s"),
    FREQUENCY("a frequency", "Hz", "Hz"),
    ANGLE("an angle", "degrees", "degrees"),
    ROTATION("an angle", "rad", "rad");

    final String noun;
    final String si;
    final String us;

    Measure(String noun, String si, String us) {
        this.noun = noun;
        this.si = si;
        this.us = us;
    }

    /** The usual measure with this unit in events. */
    public static Optional<Measure> withUnit(String symbol) {
        return Arrays.stream(values())
                .filter(measure -> measure.si.equals(symbol))
                .findFirst();
    }

    /** What a unit measures, for a message. */
    static Optional<String> nounOf(Unit unit) {
        return Stream.concat(Stream.of(FREQUENCY), Arrays.stream(values()))
                .filter(measure -> Sizes.own(measure).isSameKind(unit))
                .findFirst()
                .map(measure -> measure == NUMBER ? "a ratio" : measure == MASS ? "a mass" : measure.noun);
    }

    /**
     * The size of a unit in that of events; empty if it is of another kind. A weight stands for its mass, and in loads
     * and stresses a mass for its weight, as in kg/m².
     */
    Optional<BigDecimal> sizeOf(Unit unit) {
        Unit own = Sizes.own(this);
        Unit read = unit.isSameKind(own)
                ? unit
                : switch (this) {
                    case MASS, MASS_INERTIA -> unit.times(UnitNames.GRAVITY, -1);
                    case LINE_LOAD, AREA_LOAD, STRESS ->
                        unit.mass() == 1 && unit.time() == 0 ? unit.times(UnitNames.GRAVITY, 1) : unit;
                    default -> unit;
                };
        return read.isSameKind(own) ? Optional.of(read.size().divide(own.size(), Unit.DIGITS)) : Optional.empty();
    }

    /** The size of its US unit in that of events. */
    double usSize() {
        return Objects.requireNonNull(Sizes.US.get(this));
    }

    /** Read on first use, so that a command without any quantity does not pay for them. */
    private static final class Sizes {
        private static final Map<Measure, Unit> OWN = new EnumMap<>(Measure.class);
        private static final Map<Measure, Double> US = new EnumMap<>(Measure.class);

        static {
            for (Measure measure : values()) {
                OWN.put(
                        measure,
                        UnitNames.parse(measure == PERCENTILE ? "%" : measure.si)
                                .orElseThrow());
                US.put(
                        measure,
                        measure.us.equals(measure.si)
                                ? 1
                                : UnitNames.parse(measure.us)
                                        .flatMap(measure::sizeOf)
                                        .orElseThrow()
                                        .doubleValue());
            }
        }

        static Unit own(Measure measure) {
            return Objects.requireNonNull(OWN.get(measure));
        }
    }
}
