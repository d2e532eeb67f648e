package org.ductile.design.simplified;

import org.ductile.core.Numbers;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.Vectors;

/** Deflected shapes: one value a floor, from the bottom up. No method changes its arguments. */
final class Shapes {
    private Shapes() {}

    /** Each floor's height above the base over the building's. */
    static double[] levels(Floors floors) {
        return Numbers.times(floors.elevations(), 1 / floors.totalHeight());
    }

    /** The share of a mode's kinetic energy that lies along the shaking: 1 unless it twists or moves across. */
    static double shareAlong(Mode mode, Floors floors) {
        double[] motion = Numbers.times(mode.shape(), mode.participation());
        return Vectors.dot(floors.inertiaForces(motion), motion) / mode.effectiveMass();
    }
}
