package org.ductile.assessment.hinges;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ductile.structure.Vectors;

/**
 * The history of a model's hinges in one analysis: {@link #trial} any number of times, then {@link #commit}.
 *
 * <p>Strengths follow the axial forces and rotations of the last committed step, which keeps each trial convex.
 */
public final class HingeStates {
    private final HingedModel model;
    private final Hinge[] hinges;
    private final ActiveSet active;
    private final double tolerance;

    /** By hinge, in plain arrays because every trial reads them all. */
    private final int[] firstRows;

    private final int[] axes;
    /** The hinges that an axial force weakens. */
    private final int[] squashable;

    /** By row. {@code held} is q₀ − S p, and {@code unslipped} the forces before the trial's own slips. */
    private final double[] held;

    private final double[] unslipped;
    private final double[] trialForces;
    private final double[] forces;
    private final double[] leastForces;
    private final double[] slips;
    private final double[] peakSlips;
    private final double[] hardening;
    private final double[] centres;

    /** By hinge: its largest rotation over its yield rotation, the strength that this leaves, and its yield force. */
    private final double[] peakRotations;

    private final double[] strengths;
    private final double[] radii;

    /** By mode: Bᵀ p. */
    private final double[] loads;

    private final double[] trialLoads;
    private double work;

    /** The tolerance is on forces over their strengths. */
    public HingeStates(HingedModel model, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        hinges = model.rows().hinges().toArray(Hinge[]::new);
        firstRows = Arrays.stream(hinges).mapToInt(Hinge::row).toArray();
        axes = Arrays.stream(hinges).mapToInt(Hinge::axes).toArray();
        squashable = IntStream.range(0, hinges.length)
                .filter(i -> hinges[i].axialRow() >= 0)
                .toArray();
        active = new ActiveSet(model, hinges);
        held = model.rows().initial().clone();
        forces = held.clone();
        leastForces = held.clone();
        hardening = model.rows().hardening().clone();
        unslipped = new double[held.length];
        trialForces = new double[held.length];
        slips = new double[held.length];
        peakSlips = new double[held.length];
        centres = new double[held.length];
        peakRotations = new double[hinges.length];
        strengths = new double[hinges.length];
        Arrays.fill(strengths, 1);
        radii = new double[hinges.length];
        Arrays.setAll(radii, this::radius);
        loads = new double[model.gravity().length];
        trialLoads = new double[loads.length];
    }

    /** Finds the slips for modal coordinates. Returns whether it converged. */
    public boolean trial(double[] coordinates) {
        System.arraycopy(held, 0, unslipped, 0, held.length);
        Vectors.accumulate(unslipped, model.coupling(), coordinates);
        do {
            if (!active.solve(unslipped, centres, hardening, radii, tolerance)) {
                return false;
            }
            System.arraycopy(unslipped, 0, trialForces, 0, held.length);
            for (int i = 0; i < active.size; i++) {
                if (active.slips[i] != 0) {
                    Vectors.add(trialForces, -active.slips[i], model.relief(active.rows[i]));
                }
            }
        } while (activateOverloaded());
        for (int mode = 0; mode < loads.length; mode++) {
            double[] coupling = model.coupling()[mode];
            double load = loads[mode];
            for (int i = 0; i < active.size; i++) {
                load += coupling[active.rows[i]] * active.slips[i];
            }
            trialLoads[mode] = load;
        }
        return true;
    }

    /** The modal force of gravity and the slips in the last trial. The mode resists with ω² x less this. */
    public double load(int mode) {
        return model.gravity()[mode] + trialLoads[mode];
    }

    /** Accepts the last trial. */
    public void commit() {
        active.prune();
        for (int i = 0; i < active.size; i++) {
            int row = active.rows[i];
            work += active.slips[i] * (forces[row] + trialForces[row]) / 2;
            slips[row] += active.slips[i];
        }
        for (int place = 0; place < active.count(); place++) {
            wear(active.member(place));
        }
        if (active.size > 0) {
            for (int row = 0; row < held.length; row++) {
                held[row] += trialForces[row] - unslipped[row];
            }
        }
        System.arraycopy(trialLoads, 0, loads, 0, loads.length);
        System.arraycopy(trialForces, 0, forces, 0, forces.length);
        for (int row = 0; row < forces.length; row++) {
            leastForces[row] = Math.min(leastForces[row], forces[row]);
        }
        for (int i : squashable) {
            radii[i] = radius(i);
        }
    }

    /** Scales the slips that the next trial starts from, which are those of the last. */
    void expect(double share) {
        for (int i = 0; i < active.size; i++) {
            active.slips[i] *= share;
        }
    }

    /** Starts the next trial from no slip, since the last may have run away. */
    void forget() {
        Arrays.fill(active.slips, 0);
        active.prune();
    }

    /** The most by which a committed force passes what its hinge can now carry, over its first strength. */
    double overload() {
        double overload = 0;
        for (int i = 0; i < hinges.length; i++) {
            overload = Math.max(overload, Math.sqrt(squaredDemand(i, forces)) - radii[i]);
        }
        return overload;
    }

    /** About the multiple of a modal displacement that first yields a hinge; infinite if none does. */
    double reserve(double[] coordinates) {
        double[] change = Vectors.combine(model.coupling(), coordinates);
        double reserve = Double.POSITIVE_INFINITY;
        for (int i = 0; i < hinges.length; i++) {
            for (int row = hinges[i].row(); row < hinges[i].row() + hinges[i].axes(); row++) {
                if (change[row] != 0) {
                    double room = radii[i] - Math.signum(change[row]) * (forces[row] - centres[row]);
                    reserve = Math.min(reserve, Math.max(0, room) / Math.abs(change[row]));
                }
            }
        }
        return reserve;
    }

    /** The work done on the hinges, kN m. */
    public double work() {
        return work;
    }

    /** The elastic energy less the work of gravity at the committed coordinates, kN m, up to a constant. */
    public double strainEnergy(double[] coordinates) {
        double[] omegas = model.basis().omegas();
        double energy = -(Vectors.dot(slips, model.rows().initial()) + Vectors.dot(slips, held)) / 2;
        for (int n = 0; n < omegas.length; n++) {
            energy += coordinates[n] * (omegas[n] * omegas[n] * coordinates[n] / 2 - model.gravity()[n] - loads[n]);
        }
        return energy;
    }

    /** A row's slip, in magnitude, when its hinge had turned furthest. */
    double peakSlip(int row) {
        return peakSlips[row];
    }

    double leastForce(int row) {
        return leastForces[row];
    }

    private boolean activateOverloaded() {
        boolean grown = false;
        for (int i = nextOverloaded(0); i < hinges.length; i = nextOverloaded(i + 1)) {
            grown |= active.add(i);
        }
        return grown;
    }

    /** A loop of its own, which stores nothing, so that the compiler keeps the arrays in registers. */
    private int nextOverloaded(int from) {
        for (int i = from; i < radii.length; i++) {
            double limit = radii[i] + tolerance;
            if (squaredDemand(i, trialForces) > limit * limit) {
                return i;
            }
        }
        return hinges.length;
    }

    private double squaredDemand(int hinge, double[] of) {
        int row = firstRows[hinge];
        double first = of[row] - centres[row];
        double second = axes[hinge] == 1 ? 0 : of[row + 1] - centres[row + 1];
        return first * first + second * second;
    }

    private double radius(int hinge) {
        return strengths[hinge] * hinges[hinge].axialFactor(forces);
    }

    private void wear(int index) {
        Hinge hinge = hinges[index];
        double squares = 0;
        for (int axis = 0; axis < hinge.axes(); axis++) {
            double multiple = slips[hinge.row() + axis] / hinge.yieldSlip()[axis];
            squares += multiple * multiple;
        }
        boolean furthest = Math.sqrt(squares) > peakRotations[index];
        peakRotations[index] = Math.max(peakRotations[index], Math.sqrt(squares));
        Backbone decay = hinge.decay();
        strengths[index] = decay == null ? 1 : decay.strengthLeft(peakRotations[index]);
        radii[index] = radius(index);
        double left = decay == null ? 1 : decay.hardeningLeft(peakRotations[index]);
        for (int row = hinge.row(); row < hinge.row() + hinge.axes(); row++) {
            peakSlips[row] = furthest ? Math.abs(slips[row]) : peakSlips[row];
            hardening[row] = left * model.rows().hardening()[row];
            centres[row] = hardening[row] * slips[row];
        }
    }
}
