package org.ductile.structure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.ductile.core.Numbers;

/**
 * A natural mode, as shaking along one direction excites it.
 *
 * @param period s
 * @param effectiveMass t
 * @param participation the factor Γ of the shape as it is scaled here; 0 without a shape
 * @param deflection its shape along the shaking, which may be {@link Deflection#UNKNOWN}
 */
public record Mode(double period, double effectiveMass, double participation, Deflection deflection) {
    /** The share of a building's mass that the modes of an analysis should hold: 90%, less the rounding of a sum. */
    public static final double ENOUGH_MASS = 0.9 - 1e-9;

    /** A value this small beside those that it came from is rounding error. */
    private static final double NOISE = 1e-10;

    /** A mode whose shape is unknown. */
    public Mode(double period, double effectiveMass) {
        this(period, effectiveMass, 0, Deflection.UNKNOWN);
    }

    /** A mode of a planar building, with its floor displacements. */
    public Mode(double period, double effectiveMass, double participation, double[] shape) {
        this(period, effectiveMass, participation, Deflection.planar(shape));
    }

    /** The mode of a planar building with this shape, as it is scaled. */
    public static Mode ofShape(double period, double[] shape, Floors floors) {
        return ofShape(period, Deflection.planar(shape), floors);
    }

    /** The mode whose mass all moves along the shaking in this shape, as it is scaled. */
    public static Mode ofShape(double period, Deflection deflection, Floors floors) {
        double[] shape = deflection.displacements();
        double excitation = Vectors.dot(floors.masses(), shape);
        double modalMass = Vectors.dot(shape, floors.masses(), shape);
        return new Mode(period, excitation * excitation / modalMass, excitation / modalMass, deflection);
    }

    /**
     * The mode of a planar building with a shape at any scale, but not zero. The shape becomes 1 at the roof, or at
     * its largest value if the roof stands still.
     */
    static Mode planar(double period, double[] shape, Floors floors) {
        double peak = Numbers.peak(shape);
        double roof = shape[shape.length - 1];
        double unit = Math.abs(roof) > NOISE * peak
                ? roof
                : Arrays.stream(shape)
                        .filter(x -> Math.abs(x) == peak)
                        .findFirst()
                        .orElseThrow();
        return ofShape(period, Arrays.stream(shape).map(x -> x / unit).toArray(), floors);
    }

    static List<Mode> planar(List<Eigenmode> modes, Floors floors) {
        return modes.stream()
                .map(mode -> planar(mode.period(), mode.shape(), floors))
                .toList();
    }

    /** The sum of their effective masses, t. */
    public static double totalMass(List<Mode> modes) {
        return modes.stream().mapToDouble(Mode::effectiveMass).sum();
    }

    /** The first of those with the largest effective mass. */
    public static Mode heaviest(List<Mode> modes) {
        return Collections.max(modes, Comparator.comparingDouble(Mode::effectiveMass));
    }

    /** The circular frequency, rad/s. */
    public double omega() {
        return 2 * Math.PI / period;
    }

    /** The floor displacements along the shaking, from the bottom up; empty if unknown. */
    public double[] shape() {
        return deflection.displacements();
    }

    public boolean hasShape() {
        return shape().length > 0;
    }

    /** The height of the resultant of the mode's forces, m; empty without a shape or a resultant. */
    public OptionalDouble effectiveHeight(Floors floors) {
        if (!hasShape()) {
            return OptionalDouble.empty();
        }
        double[] forces = floors.inertiaForces(shape());
        double resultant = floors.carried(forces)[0];
        return Math.abs(resultant) > NOISE * Numbers.peak(forces)
                ? OptionalDouble.of(floors.overturningMoments(forces)[0] / resultant)
                : OptionalDouble.empty();
    }
}
