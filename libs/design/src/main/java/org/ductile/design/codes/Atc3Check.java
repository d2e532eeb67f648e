package org.ductile.design.codes;

import org.ductile.structure.Floors;

/**
 * ATC-3's check of a distribution of forces (Cruz and Chopra 1985, Part II, 5.2). It is one cycle of Stodola's method,
 * so it finds a wrong first mode shape and tells nothing of higher modes.
 *
 * @param storeyShears kN, with the base shear spread in proportion to masses times displacements
 * @param storey the storey whose shear changes most, from 0 at the bottom
 * @param largestChange that change, as a signed fraction of the code's shear
 */
public record Atc3Check(double[] storeyShears, int storey, double largestChange) {
    /** Beyond this change ATC-3 asks for a modal analysis. */
    public static final double LIMIT = 0.3;

    /** From a code's floor forces, kN, and the displacements that they cause. */
    public static Atc3Check of(Floors floors, double[] forces, double[] displacements) {
        double[] before = floors.carried(forces);
        double[] after = floors.carried(floors.spread(before[0], displacements));
        int worst = 0;
        for (int i = 1; i < after.length; i++) {
            if (Math.abs(after[i] / before[i] - 1) > Math.abs(after[worst] / before[worst] - 1)) {
                worst = i;
            }
        }
        return new Atc3Check(after, worst, after[worst] / before[worst] - 1);
    }

    public boolean passes() {
        return Math.abs(largestChange) <= LIMIT;
    }
}
