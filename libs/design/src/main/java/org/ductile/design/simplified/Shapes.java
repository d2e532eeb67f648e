package org.ductile.design.simplified;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.core.Vectors;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/** Deflected shapes: one value a floor, from the bottom up. No method changes its arguments. */
final class Shapes {
    private Shapes() {}

    /** Each floor's height above the base over the building's. */
    static double[] levels(Floors floors) {
        double[] levels =
                IntStream.range(0, floors.count()).mapToDouble(floors::height).toArray();
        Arrays.parallelPrefix(levels, Double::sum);
        return Numbers.times(levels, 1 / levels[levels.length - 1]);
    }

    /** The planar mode with this shape, by Part III Eq. 2. */
    static Mode mode(double period, double[] shape, Floors floors) {
        double excitation = Vectors.dot(floors.masses(), shape);
        double participation = excitation / Vectors.dot(floors.inertiaForces(shape), shape);
        return new Mode(period, participation * excitation, participation, shape);
    }

    /** A base shear spread in proportion to mass times shape, by Part III Eq. 6. */
    static double[] forces(double baseShear, double[] shape, Floors floors) {
        return Numbers.times(floors.inertiaForces(shape), baseShear / Vectors.dot(floors.masses(), shape));
    }

    /** The share of a mode's kinetic energy that lies along the shaking: 1 unless it twists or moves across. */
    static double shareAlong(Mode mode, Floors floors) {
        double[] motion = Numbers.times(mode.shape(), mode.participation());
        return Vectors.dot(floors.inertiaForces(motion), motion) / mode.effectiveMass();
    }
}
