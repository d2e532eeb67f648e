package org.ductile.assessment.history;

import java.util.Arrays;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.history.HingePeaks.Outcome;
import org.ductile.core.AnalysisException;
import org.ductile.core.Cancellation;
import org.ductile.core.Numbers;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/**
 * The nonlinear response history of a {@link HingedModel}, by central differences on its elastic modes. The step is
 * explicit in the floors, so a loss of strength or a negative stiffness needs no iteration. Thread-safe.
 */
public final class HingeHistory {
    private static final int STEPS_A_LONGEST_PERIOD = 200;
    private static final int STEPS_A_SHORTEST_PERIOD = 16;
    private static final int MOST_FREE_PERIODS = 100;
    /** Of the peak drift, in one period of free vibration. */
    private static final double AT_REST = 1e-3;

    private static final double TOLERATED_IMBALANCE = 0.01;
    private static final double MOST_OPERATIONS = 3e11;
    private static final int OPERATIONS_A_STEP = 200;

    private final HingedModel model;
    private final double[] dampings;
    private final double collapseDrift;
    private final double longestStep;
    private final double period;

    /** A storey whose drift over its height passes {@code collapseDrift} has collapsed. */
    public HingeHistory(HingedModel model, Damping damping, double ratio, double collapseDrift) {
        this.model = model;
        this.collapseDrift = collapseDrift;
        double[] omegas = model.basis().omegas();
        dampings = damping.coefficients(ratio, omegas);
        period = 2 * Math.PI / omegas[0];
        longestStep = Math.min(
                period / STEPS_A_LONGEST_PERIOD, 2 * Math.PI / omegas[omegas.length - 1] / STEPS_A_SHORTEST_PERIOD);
    }

    /** Under a motion along the direction, and perhaps one across it with the same time step. */
    public HingePeaks under(Accelerogram along, @Nullable Accelerogram across, boolean traced) {
        int substeps = (int) Math.ceil(along.dt() / longestStep - 1e-9);
        int samples = Math.max(along.length(), across == null ? 0 : across.length());
        double step = along.dt() / substeps;
        double steps = (double) samples * substeps + period / step;
        if (steps * (dampings.length * (model.size() + 2.0 * dampings.length) + OPERATIONS_A_STEP) > MOST_OPERATIONS) {
            throw new AnalysisException(
                    "the history would take " + Numbers.text(steps) + " steps of " + Numbers.text(step)
                            + " s, which is too much work; shorten the record, or soften the stiffest part");
        }
        CentralDifference integrator = new CentralDifference(model, dampings, step, collapseDrift, traced);
        Outcome outcome = Outcome.COMPLETED;
        for (int sample = 0; sample < samples && outcome == Outcome.COMPLETED; sample++) {
            for (int j = 0; j < substeps && outcome == Outcome.COMPLETED; j++) {
                Cancellation.check();
                double share = (double) j / substeps;
                outcome = integrator.step(at(along, sample, share), at(across, sample, share));
            }
        }
        if (outcome == Outcome.COMPLETED) {
            outcome = freeVibration(integrator, (long) Math.ceil(period / step));
        }
        if (outcome == Outcome.COMPLETED && !(Math.abs(integrator.energy().imbalance()) <= TOLERATED_IMBALANCE)) {
            outcome = Outcome.NOT_CONVERGED;
        }
        return integrator.peaks(outcome);
    }

    /** Free vibration, a period at a time, until yielding no longer moves the position of rest. */
    private static Outcome freeVibration(CentralDifference integrator, long stepsAPeriod) {
        for (int periods = 0; periods < MOST_FREE_PERIODS; periods++) {
            Cancellation.check();
            double[] moved = integrator.residualDrifts();
            for (long i = 0; i < stepsAPeriod; i++) {
                Outcome outcome = integrator.step(0, 0);
                if (outcome != Outcome.COMPLETED) {
                    return outcome;
                }
            }
            double[] after = integrator.residualDrifts();
            Arrays.setAll(moved, i -> after[i] - moved[i]);
            if (Numbers.peak(moved) <= AT_REST * integrator.peakDrift()) {
                return Outcome.COMPLETED;
            }
        }
        return Outcome.NOT_CONVERGED;
    }

    private static double at(@Nullable Accelerogram motion, int sample, double share) {
        return motion == null ? 0 : motion.at(sample) + share * (motion.at(sample + 1) - motion.at(sample));
    }
}
