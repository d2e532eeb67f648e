package org.ductile.assessment.history;

import java.util.Arrays;
import org.ductile.core.AnalysisException;
import org.ductile.structure.ShearBuilding;

/**
 * The return mapping of a shear building: every storey's plastic drift, and the increment that one time step adds.
 *
 * <p>Each storey's force rises with its drift, by the rule of its {@link StoreySpring}.
 * An increment in one storey changes the drift of all within the step, linearly. The increments minimise a strictly
 * convex function, so relaxing one storey at a time (projected Gauss-Seidel; Cottle, Pang and Stone 1992) converges,
 * and does not cycle as Newton's method can.
 */
final class StoreyReturnMapping {
    /** An error of this share of a yield drift ends the iteration. */
    private static final double TOLERANCE = 1e-8;

    private static final double ROUNDING = 1e-14;
    private static final int MAX_SWEEPS = 20_000;

    private final double[] yieldDrifts;
    private final double[][] influence;
    private final StoreySpring[] springs;
    /** The springs' elastic ranges, copied out since most steps need nothing else. */
    private final double[] centres;

    private final double[] reaches;
    private final double[] increments;
    private long relaxations;
    private double plasticTravel;

    /** {@code influence[s][t]} is the drift that a unit increment of storey s adds to storey t within one step. */
    StoreyReturnMapping(ShearBuilding building, double[][] influence) {
        this.influence = influence;
        this.yieldDrifts = new double[influence.length];
        Arrays.setAll(yieldDrifts, building::yieldDrift);
        this.springs = new StoreySpring[influence.length];
        Arrays.setAll(springs, s -> StoreySpring.of(building, s));
        this.centres = new double[influence.length];
        this.reaches = yieldDrifts.clone();
        this.increments = new double[influence.length];
    }

    /** Corrects, in place, the drifts of an elastic predictor, and commits. Returns whether any storey yielded. */
    boolean correct(double[] drifts) {
        if (isElastic(drifts)) {
            return false;
        }
        Arrays.fill(increments, 0);
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            if (!relax(drifts)) {
                for (int s = 0; s < increments.length; s++) {
                    if (increments[s] != 0) {
                        springs[s].commit(drifts[s], increments[s]);
                        centres[s] = springs[s].centre();
                        reaches[s] = springs[s].reach();
                        plasticTravel += Math.abs(increments[s]);
                    }
                }
                return true;
            }
        }
        throw new AnalysisException("the yielding storeys found no equilibrium within a time step;"
                + " several very stiff storeys may be yielding together");
    }

    /** How much further a storey with this drift can move before it yields, m. */
    double yieldMargin(int storey, double drift) {
        return reaches[storey] - Math.abs(drift - centres[storey]);
    }

    double plasticDrift(int storey) {
        return springs[storey].plasticDrift();
    }

    /** The sum of the magnitudes of all increments so far, m. */
    double plasticTravel() {
        return plasticTravel;
    }

    /** A storey's plastic increment in the last step that had any, m. */
    double increment(int storey) {
        return increments[storey];
    }

    /** How many times a storey has been relaxed, which measures the work done. */
    long relaxations() {
        return relaxations;
    }

    private boolean isElastic(double[] drifts) {
        for (int s = 0; s < drifts.length; s++) {
            if (Math.abs(drifts[s] - centres[s]) > reaches[s]) {
                return false;
            }
        }
        return true;
    }

    /** Gives each storey in turn the increment that suits the others'. Returns whether any changed. */
    private boolean relax(double[] drifts) {
        boolean changed = false;
        for (int s = 0; s < drifts.length; s++) {
            if (increments[s] == 0 && Math.abs(drifts[s] - centres[s]) <= reaches[s]) {
                continue;
            }
            double[] column = influence[s];
            double diagonal = 1 - column[s];
            double increment = springs[s].increment(drifts[s], increments[s], column[s]);
            double change = increment - increments[s];
            if (Math.abs(change * diagonal) > TOLERANCE * yieldDrifts[s] + ROUNDING * Math.abs(drifts[s])) {
                increments[s] = increment;
                for (int t = 0; t < drifts.length; t++) {
                    drifts[t] += column[t] * change;
                }
                relaxations++;
                changed = true;
            }
        }
        return changed;
    }
}
