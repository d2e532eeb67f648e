package org.ductile.assessment.history;

import static org.ductile.core.Numbers.text;

import java.util.Arrays;
import org.ductile.core.AnalysisException;
import org.ductile.core.Cancellation;
import org.ductile.core.Units;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;

/**
 * Nonlinear response history of a shear building, without P-delta or loss of strength. Safe for several threads.
 *
 * <p>The building starts at rest, and runs on after the record for its first period, and for further ones while
 * yielding still raises a peak. The whole analysis is repeated with half the time step until no peak moves by more than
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

    private final ModalSystem system;
    private final double workLimit;

    public ShearHistory(ShearBuilding building, Damping damping, double dampingRatio) {
        this(building, damping, dampingRatio, WORK_LIMIT);
    }

    ShearHistory(ShearBuilding building, Damping damping, double dampingRatio, double workLimit) {
        this.system = ModalSystem.of(building, damping, dampingRatio);
        this.workLimit = workLimit;
    }

    /**
     * The peaks under a motion. Check {@link Peaks#converged}.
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
        int halvings = 0;
        do {
            halvings++;
            NewmarkIntegrator finer = run(motion, substeps << halvings);
            error = change(last.peaks(), finer.peaks());
            spent += finer.work();
            last = finer;
        } while (error > TOLERANCE && halvings < MAX_HALVINGS && spent + 2 * last.work() <= workLimit);
        if (!(error <= UNUSABLE)) {
            throw new AnalysisException("the history did not converge: a peak still moved by " + text(100 * error)
                    + "% when the time step was halved to " + text(motion.dt() / (substeps << halvings))
                    + " s; check for very stiff storeys with little damping");
        }
        return peaks(last.peaks(), error);
    }

    private int firstSubsteps(double dt) {
        double step = Math.min(
                system.period(0) / STEPS_IN_FIRST_PERIOD, system.period(system.size() - 1) / STEPS_IN_LAST_PERIOD);
        return (int) Math.ceil(dt / Math.max(step, FINEST_FIRST_STEP));
    }

    private NewmarkIntegrator run(Accelerogram motion, int substeps) {
        double step = motion.dt() / substeps;
        NewmarkIntegrator integrator = new NewmarkIntegrator(system, step, motion.at(0) * Units.G);
        for (int i = 0; i < motion.length(); i++) {
            Cancellation.check();
            double start = motion.at(i) * Units.G;
            double rise = (motion.at(i + 1) * Units.G - start) / substeps;
            for (int part = 1; part <= substeps; part++) {
                advance(integrator, start + rise * part);
            }
        }
        long stepsInPeriod = (long) Math.ceil(system.period(0) / step);
        boolean growing = true;
        while (growing) {
            double[] before = integrator.peaks();
            boolean yielded = false;
            for (long i = 0; i < stepsInPeriod; i++) {
                yielded |= advance(integrator, 0);
            }
            growing = yielded && change(before, integrator.peaks()) > 0;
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

    private Peaks peaks(double[] raw, double error) {
        ShearBuilding building = system.building();
        Floors floors = building.floors().orElseThrow();
        double[] ratios = new double[system.size()];
        double[] shears = new double[system.size()];
        Arrays.setAll(ratios, i -> raw[i] / floors.height(i));
        Arrays.setAll(shears, i -> building.backboneShear(i, raw[i]));
        return new Peaks(raw[system.size()], ratios, shears, error);
    }
}
