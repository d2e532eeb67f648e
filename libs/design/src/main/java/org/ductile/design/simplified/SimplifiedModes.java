package org.ductile.design.simplified;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.AnalysisException;
import org.ductile.core.Numbers;
import org.ductile.structure.Deflection;
import org.ductile.structure.Flexibility;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.Vectors;

/** The two modes of the simplified response spectrum analysis, by static analyses alone (Part II section 3.2). */
public final class SimplifiedModes {
    private static final double AGREEMENT = 1e-12;
    private static final int MOST_CYCLES = 20_000;

    /** With less of the mass left than this, the remaining forces are rounding error. */
    private static final double NO_MASS = 1e-9;

    private SimplifiedModes() {}

    /** The first mode and the approximate second, which is left out if the first has all the mass. */
    public static List<Mode> of(Floors floors, Flexibility flexibility) {
        Mode first = stodola(floors, flexibility);
        if (first.effectiveMass() > (1 - NO_MASS) * floors.totalMass()) {
            return List.of(first);
        }
        double[] remainder = Arrays.stream(first.shape())
                .map(value -> 1 - first.participation() * value)
                .toArray();
        return List.of(first, cycle(floors, flexibility, remainder));
    }

    /** Eqs. 11 to 16, starting from a code's forces. */
    private static Mode stodola(Floors floors, Flexibility flexibility) {
        double[] shape = Shapes.levels(floors);
        for (int cycles = 0; cycles < MOST_CYCLES; cycles++) {
            Mode next = cycle(floors, flexibility, shape);
            double change = 0;
            for (int i = 0; i < shape.length; i++) {
                change = Math.max(change, Math.abs(next.shape()[i] - shape[i]));
            }
            if (change < AGREEMENT) {
                return next;
            }
            shape = next.shape();
        }
        throw new AnalysisException(
                "Stodola's iteration did not converge, as the two longest periods are too close; use responseSpectrum");
    }

    /** The deflection under mass times these accelerations, with Rayleigh's period for it (Eqs. 22 to 24). */
    private static Mode cycle(Floors floors, Flexibility flexibility, double[] accelerations) {
        double[] forces = floors.inertiaForces(accelerations);
        Deflection deflection = flexibility.under(forces);
        double[] moved = deflection.displacements();
        double omegaSquared = Vectors.dot(forces, moved) / Vectors.dot(floors.inertiaForces(moved), moved);
        Deflection shape = deflection.scaled(1 / Numbers.peak(moved));
        return Mode.ofShape(2 * Math.PI / Math.sqrt(omegaSquared), shape, floors);
    }
}
