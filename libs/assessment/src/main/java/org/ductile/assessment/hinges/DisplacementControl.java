package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.assessment.iteration.AndersonMixing;
import org.ductile.assessment.iteration.AndersonMixing.Iterate;
import org.ductile.core.AnalysisException;
import org.ductile.structure.Vectors;

/**
 * Nonlinear static analysis under displacement control (Batoz and Dhatt 1979). The building is in equilibrium under
 * gravity and a multiple of one lateral load, which is found from the displacement that it must cause. So the path goes
 * on past the peak, and a sudden loss of strength is a drop at one displacement.
 *
 * <p>It iterates on the initial stiffness, first with {@link AndersonMixing} and, if that fails, without. The hinges
 * are committed only in equilibrium.
 */
public final class DisplacementControl {
    private static final double TOLERANCE = 1e-6;
    /** In m/s². The tolerance is never on less than the sway that this causes. */
    private static final double SMALL_ACCELERATION = 0.1;

    private static final double HINGE_TOLERANCE = 1e-8;
    private static final double TOLERATED_OVERLOAD = 1e-3;
    private static final AndersonMixing MIXING = new AndersonMixing(8, 0);
    private static final int MIXED_ITERATIONS = 40;
    private static final double DIVERGENCE = 1e6;
    private static final int ITERATIONS = 3000;
    private static final int MOST_REDISTRIBUTIONS = 2000;

    private final HingeStates states;
    private final double[] omegas;
    private final double[] underGravity;
    private final double[] control;
    private final double leastEnergy;

    /** The elastic coordinates under a unit of the lateral load. */
    private double[] unitResponse;

    private double[] coordinates;
    private double loadFactor;
    private double[] lastIncrement;
    private double lastStep;
    private boolean collapsed;

    /**
     * Applies gravity.
     *
     * @param load the lateral load's modal forces
     * @param control the displacement that is prescribed, for a unit of each mode
     */
    public DisplacementControl(HingedModel model, double[] load, double[] control) {
        this(model, new HingeStates(model, HINGE_TOLERANCE), load, control);
    }

    private DisplacementControl(HingedModel model, HingeStates states, double[] load, double[] control) {
        this.states = states;
        this.control = control.clone();
        omegas = model.basis().omegas();
        leastEnergy = model.basis().floors().totalMass() * Math.pow(SMALL_ACCELERATION / omegas[0], 2);
        unitResponse = new double[omegas.length];
        coordinates = new double[omegas.length];
        lastIncrement = new double[omegas.length];
        if (!equilibrate(0, coordinates)) {
            throw new AnalysisException("the building finds no balance under gravity alone"
                    + model.mostBent().map(text -> ": " + text).orElse(""));
        }
        underGravity = coordinates.clone();
        unitResponse = model.basis().staticResponse(load);
    }

    /** Brings fresh states into balance under gravity, and returns the modal coordinates. */
    public static double[] underGravity(HingedModel model, HingeStates states) {
        double[] none = new double[model.gravityLoads().length];
        return new DisplacementControl(model, states, none, none).underGravity;
    }

    public HingeStates states() {
        return states;
    }

    /** The multiple of the lateral load. */
    public double loadFactor() {
        return loadFactor;
    }

    /** The modal coordinates, from the state under gravity. */
    public double[] coordinates() {
        double[] moved = coordinates.clone();
        Vectors.add(moved, -1, underGravity);
        return moved;
    }

    /** The prescribed displacement for a unit of the load, while all is elastic. */
    private double flexibility() {
        return Vectors.dot(control, unitResponse);
    }

    /** About how much further the prescribed displacement can go before a hinge yields. */
    public double elasticRange() {
        return flexibility() * states.firstYieldFactor(unitResponse);
    }

    /** Moves to a prescribed displacement from the state under gravity. Returns whether it found equilibrium. */
    public boolean moveTo(double displacement) {
        double target = displacement + Vectors.dot(control, underGravity);
        double[] before = coordinates;
        double step = target - Vectors.dot(control, before);
        double share = lastStep > 0 ? Math.min(2, step / lastStep) : 0;
        double[] predictor = before.clone();
        Vectors.add(predictor, share, lastIncrement);
        states.scaleIncrements(share);
        lastStep = 0;
        if (!equilibrate(target, predictor)) {
            return false;
        }
        lastIncrement = coordinates.clone();
        Vectors.add(lastIncrement, -1, before);
        lastStep = step;
        return true;
    }

    /** Whether the last move failed because only a load from the other side could hold the building up. */
    public boolean hasCollapsed() {
        return collapsed;
    }

    /** Hinges that a step has weakened hand their load on, at the same displacement, until none is overloaded. */
    private boolean equilibrate(double target, double[] predictor) {
        for (int round = 0; round < MOST_REDISTRIBUTIONS; round++) {
            if (!iterate(target, round == 0 ? predictor : coordinates, true) && !iterate(target, coordinates, false)) {
                return false;
            }
            states.commit();
            if (states.overload() <= TOLERATED_OVERLOAD) {
                return true;
            }
            states.scaleIncrements(0);
        }
        return false;
    }

    /** Works in ω x, whose square is energy. */
    private boolean iterate(double target, double[] start, boolean mixed) {
        List<Iterate> iterates = new ArrayList<>();
        double[] trial = start;
        double firstEnergy = 0;
        collapsed = false;
        for (int iteration = 0; iteration < (mixed ? MIXED_ITERATIONS : ITERATIONS); iteration++) {
            if (!states.trial(trial)) {
                break;
            }
            double[] image = new double[omegas.length];
            Arrays.setAll(image, n -> states.load(n) / (omegas[n] * omegas[n]));
            double trialFactor = flexibility() == 0 ? 0 : (target - Vectors.dot(control, image)) / flexibility();
            Vectors.add(image, trialFactor, unitResponse);
            double[] residual = new double[omegas.length];
            for (int n = 0; n < omegas.length; n++) {
                residual[n] = omegas[n] * (image[n] - trial[n]);
                image[n] *= omegas[n];
            }
            double energy = Vectors.dot(image, image) + leastEnergy;
            firstEnergy = iteration == 0 ? energy : firstEnergy;
            collapsed = !mixed && trialFactor < -Math.abs(loadFactor) && iteration > MIXED_ITERATIONS;
            if (collapsed || !(energy < DIVERGENCE * firstEnergy)) {
                break;
            }
            if (Vectors.dot(residual, residual) <= TOLERANCE * TOLERANCE * energy) {
                coordinates = trial;
                loadFactor = trialFactor;
                return true;
            }
            if (mixed) {
                iterates.add(new Iterate(image, residual));
            }
            double[] next = mixed ? MIXING.mix(iterates).value() : image;
            trial = new double[omegas.length];
            Arrays.setAll(trial, n -> next[n] / omegas[n]);
        }
        states.revert();
        return false;
    }
}
