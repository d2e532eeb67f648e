package org.ductile.methods.units;

import static org.ductile.core.Numbers.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ductile.core.Units;

/**
 * The values that a quantity has in real buildings and earthquakes, and the other units that people write it in.
 *
 * @param typical tells which of those units fits a value best
 */
record Plausible(String unit, double least, double typical, double most, List<Other> others) {
    /** A unit, and its size in ours. */
    record Other(String name, double size) {}

    private static final List<Other> LENGTHS = List.of(
            new Other("ft", 0.3048), new Other("inches", 0.0254), new Other("cm", 0.01), new Other("mm", 0.001));
    private static final List<Other> STRESSES = List.of(
            new Other("ksi", 6.894757),
            new Other("psi", 0.006894757),
            new Other("kgf/cm²", 0.0980665),
            new Other("GPa", 1000));
    private static final List<Other> ACCELERATIONS =
            List.of(new Other("m/s²", 1 / Units.G), new Other("ft/s²", 0.3048 / Units.G));

    /** A single storey may be a hall, or an oscillator that stands for a whole building. */
    static final Plausible LONE_STOREY = new Plausible("m", 0, 4, 100, LENGTHS);
    /** The lowest of several storeys' heights. */
    static final Plausible STOREY = new Plausible("m", 0, 3.7, 8.5, LENGTHS);
    /** The shortest beam of a frame of one storey. */
    static final Plausible HALL_SPAN = new Plausible("m", 0, 7, 80, LENGTHS);
    /** The shortest beam of a taller frame. */
    static final Plausible SPAN = new Plausible("m", 0, 7, 19, LENGTHS);

    static final Plausible WALL_LENGTH = new Plausible("m", 0, 5, 60, LENGTHS);
    static final Plausible FLOOR_MASS = new Plausible("t", 0, 500, 30_000, List.of(new Other("kg", 0.001)));
    static final Plausible FLOOR_LOAD =
            new Plausible("kPa", 0, 4, 30, List.of(new Other("psf", 0.04788026), new Other("kg/m²", Units.G / 1000)));
    static final Plausible STEEL_MODULUS = new Plausible("MPa", 150_000, 200_000, 250_000, STRESSES);
    static final Plausible STEEL_YIELD = new Plausible("MPa", 150, 345, 1100, STRESSES);
    static final Plausible SECTION_AREA =
            new Plausible("m²", 0, 0.015, 10, List.of(new Other("in²", 0.00064516), new Other("cm²", 1e-4)));
    /** The peak of a design spectrum at the usual damping. */
    static final Plausible SPECTRAL_PEAK = new Plausible("g", 0, 1, 4, ACCELERATIONS);
    /** The ground acceleration of a design spectrum. */
    static final Plausible DESIGN_PGA = new Plausible("g", 0, 0.4, 1.3, ACCELERATIONS);

    /** The warning for a value outside the range. {@code what} names it, as the subject of a sentence. */
    Optional<String> doubt(String what, double value) {
        if (value >= least && value <= most) {
            return Optional.empty();
        }
        List<Other> likely = others.stream()
                .filter(other -> distance(value * other.size) < StrictMath.log(3))
                .toList();
        String advice = likely.isEmpty()
                ? ""
                : " You can write the unit, as in " + text(value) + " " + likely.get(0).name + ".";
        String readings = likely.stream()
                .map(other -> "as " + other.name + " it would be " + text(value * other.size) + " " + unit)
                .collect(Collectors.joining(", and "));
        return Optional.of(what + " is " + text(value) + " " + unit + ", which is unusually "
                + (value < least ? "low" : "high") + ". Check its unit"
                + (readings.isEmpty() ? "." : ": " + readings + ".") + advice);
    }

    private double distance(double value) {
        return Math.abs(StrictMath.log(value / typical));
    }
}
