package org.ductile.assessment.history;

import java.util.Arrays;
import org.ductile.core.AnalysisException;
import org.ductile.structure.ShearBuilding;

/**
 * The return mapping of a shear building: every storey's plastic drift, and the increment that one time step adds.
 *
 * <p>A storey with drift d and plastic drift p carries k·(d − (1 − α)·p), and d − p stays within ± its yield drift.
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
    private final double[] plasticDrifts;
    private final double[] increments;
    private long relaxations;

    /** {@code influence[s][t]} is the drift that a unit increment of storey s adds to storey t within one step. */
    StoreyReturnMapping(ShearBuilding building, double[][] influence) {
        this.influence = influence;
        this.yieldDrifts = new double[influence.length];
        Arrays.setAll(yieldDrifts, building::yieldDrift);
        this.plasticDrifts = new double[influence.length];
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
                    plasticDrifts[s] += increments[s];
                }
                return true;
            }
        }
        throw new AnalysisException("the yielding storeys found no equilibrium within a time step;"
                + " several very stiff storeys may be yielding together");
    }

    /** How much further a storey with this drift can move before it yields, m. */
    double yieldMargin(int storey, double drift) {
        return yieldDrifts[storey] - Math.abs(drift - plasticDrifts[storey]);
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
            if (Math.abs(drifts[s] - plasticDrifts[s]) > yieldDrifts[s]) {
                return false;
            }
        }
        return true;
    }

    /** Gives each storey in turn the increment that suits the others'. Returns whether any changed. */
    private boolean relax(double[] drifts) {
        boolean changed = false;
        for (int s = 0; s < drifts.length; s++) {
            double[] column = influence[s];
            double diagonal = 1 - column[s];
            double trial = drifts[s] - plasticDrifts[s] - column[s] * increments[s];
            double excess = Math.abs(trial) - yieldDrifts[s];
            double increment = excess > 0 ? Math.copySign(excess, trial) / diagonal : 0;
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
