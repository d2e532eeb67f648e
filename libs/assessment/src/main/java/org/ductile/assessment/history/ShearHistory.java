package org.ductile.assessment.history;

import static org.ductile.core.Numbers.text;

import java.util.Arrays;
import org.ductile.core.AnalysisException;
import org.ductile.core.Cancellation;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;

/**
 * Nonlinear response history of a shear building. Safe for several threads.
 *
 * <p>The building starts at rest, and runs on after the record for its first period, and for further ones while
 * yielding still raises a peak, or may yet do so. The whole analysis is repeated with half the time step until no peak moves by more than
 * 0.2%. Work is counted in operations, not time, so that every machine gives the same outcome.
 */
public final class ShearHistory {
    /** The change of a peak, from one time step to its half, that counts as converged. */
    static final double TOLERANCE = 0.002;

    /** Peaks that still move by more than this at the finest step are no answer at all. */
    private static final double UNUSABLE = 0.05;

    private static final int STEPS_IN_FIRST_PERIOD = 80;
    private static final int STEPS_IN_LAST_PERIOD = 10;

    /** A stiff storey does not bring the first try below this step, s. It mostly follows its load statically. */
    private static final double FINEST_FIRST_STEP = 0.001;

    private static final int MAX_HALVINGS = 7;

    /** Multiplications for one record: of the order of ten seconds. */
    private static final double WORK_LIMIT = 3e10;

    /** Plastic flow in one period of free vibration, over the largest peak, below which a building is at rest. */
    private static final double AT_REST = 1e-3;

    /** The step is at most this share of the time in which a storey without stiffness falls over by a factor of e. */
    private static final double STEP_IN_FALL = 0.2;

    private final ModalSystem system;
    private final double collapseDrift;
    private final double workLimit;

    public ShearHistory(ShearBuilding building, Damping damping, double dampingRatio) {
        this(building, damping, dampingRatio, WORK_LIMIT);
    }

    ShearHistory(ShearBuilding building, Damping damping, double dampingRatio, double workLimit) {
        this(ModalSystem.of(building, damping, dampingRatio), Double.POSITIVE_INFINITY, workLimit);
    }

    private ShearHistory(ModalSystem system, double collapseDrift, double workLimit) {
        this.system = system;
        this.collapseDrift = collapseDrift;
        this.workLimit = workLimit;
    }

    /** The same history, but ended by a storey whose drift over its height passes a limit, as P-delta needs. */
    public ShearHistory collapsingAt(double drift) {
        return new ShearHistory(system, drift, workLimit);
    }

    /**
     * The peaks under a motion. Check {@link Peaks#converged} and {@link Peaks#collapsed}.
     *
     * @throws AnalysisException if no usable answer can be had within the limit of work
     */
    public Peaks under(Accelerogram motion) {
        int substeps = firstSubsteps(motion.dt());
        double duration = motion.length() * motion.dt() + system.period(0);
        // The first try and its half take three times the steps of the first.
        if (3 * duration / motion.dt() * substeps * NewmarkIntegrator.workPerStep(system.size()) > workLimit) {
            throw new AnalysisException("the history is too long: " + system.size() + " storeys for " + text(duration)
                    + " s, the first period included, in steps of " + text(motion.dt() / substeps / 2)
                    + " s; trim or resample the record, and check the building's units");
        }
        NewmarkIntegrator last = run(motion, substeps);
        double spent = last.work();
        double error;
        NewmarkIntegrator coarser;
        int halvings = 0;
        do {
            halvings++;
            NewmarkIntegrator finer = run(motion, substeps << halvings);
            error = last.hasCollapsed() && finer.hasCollapsed() ? 0 : change(last.peaks(), finer.peaks());
            coarser = last;
            spent += finer.work();
            last = finer;
        } while (error > TOLERANCE && halvings < MAX_HALVINGS && spent + 2 * last.work() <= workLimit);
        if (!(error <= TOLERANCE) && coarser.hasCollapsed() != last.hasCollapsed()) {
            // Too near collapse to tell, which counts as collapse.
            return peaks(last.hasCollapsed() ? last : coarser, error);
        }
        if (!(error <= UNUSABLE)) {
            throw new AnalysisException("the history did not converge: a peak still moved by " + text(100 * error)
                    + "% when the time step was halved to " + text(motion.dt() / (substeps << halvings))
                    + " s; check for very stiff storeys with little damping");
        }
        return peaks(last, error);
    }

    private int firstSubsteps(double dt) {
        double step = Math.min(
                system.period(0) / STEPS_IN_FIRST_PERIOD, system.period(system.size() - 1) / STEPS_IN_LAST_PERIOD);
        double[] masses = system.building().floors().orElseThrow().masses();
        for (int i = 0; i < masses.length; i++) {
            double inverseMass = 1 / masses[i] + (i == 0 ? 0 : 1 / masses[i - 1]);
            step = Math.min(step, STEP_IN_FALL / Math.sqrt(system.building().geometricStiffness(i) * inverseMass));
        }
        return (int) Math.ceil(dt / Math.max(step, FINEST_FIRST_STEP));
    }

    private NewmarkIntegrator run(Accelerogram motion, int substeps) {
        double step = motion.dt() / substeps;
        NewmarkIntegrator integrator = new NewmarkIntegrator(system, step, motion.at(0) * Units.G, collapseDrift);
        for (int i = 0; i < motion.length() && !integrator.hasCollapsed(); i++) {
            Cancellation.check();
            double start = motion.at(i) * Units.G;
            double rise = (motion.at(i + 1) * Units.G - start) / substeps;
            for (int part = 1; part <= substeps && !integrator.hasCollapsed(); part++) {
                advance(integrator, start + rise * part);
            }
        }
        long stepsInPeriod = (long) Math.ceil(system.period(0) / step);
        // A storey that is softer than at first, or falls over, can take many periods to come back to its peak.
        boolean softens = system.building().hasPdelta() || system.building().rule() == HysteresisRule.PEAK_ORIENTED;
        boolean growing = true;
        while (growing && !integrator.hasCollapsed()) {
            Cancellation.check();
            double[] before = integrator.peaks();
            double travel = integrator.plasticTravel();
            boolean yielded = false;
            for (long i = 0; i < stepsInPeriod && !integrator.hasCollapsed(); i++) {
                yielded |= advance(integrator, 0);
            }
            growing = (yielded && change(before, integrator.peaks()) > 0)
                    || (softens && integrator.plasticTravel() - travel > AT_REST * Numbers.peak(before));
        }
        return integrator;
    }

    private boolean advance(NewmarkIntegrator integrator, double ground) {
        if (integrator.work() > workLimit) {
            throw new AnalysisException("the history passed its limit of work before the building stopped yielding;"
                    + " check for storeys that are very weak, or very stiff and yielding");
        }
        return integrator.advance(ground);
    }

    /** The largest relative change; NaN if a peak is. */
    private static double change(double[] before, double[] after) {
        double largest = 0;
        for (int i = 0; i < before.length; i++) {
            double difference = Math.abs(after[i] - before[i]);
            largest = Math.max(largest, difference == 0 ? 0 : difference / Math.max(before[i], after[i]));
        }
        return largest;
    }

    private Peaks peaks(NewmarkIntegrator run, double error) {
        double[] raw = run.peaks();
        Floors floors = system.building().floors().orElseThrow();
        double[] ratios = new double[system.size()];
        double[] shears = new double[system.size()];
        Arrays.setAll(ratios, i -> raw[i] / floors.height(i));
        Arrays.setAll(shears, run::peakShear);
        return new Peaks(raw[system.size()], ratios, shears, error, run.hasCollapsed());
    }
}
