package org.ductile.assessment.pushover;

import java.util.ArrayList;
import java.util.List;
import org.ductile.assessment.hinges.DisplacementControl;
import org.ductile.assessment.hinges.HingeStates;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.core.AnalysisException;
import org.ductile.core.Cancellation;
import org.ductile.core.Numbers;
import org.ductile.structure.Vectors;

/** Pushes a building's roof along the shaking, after gravity, with lateral forces in a fixed pattern. */
public final class Pushover {
    /** Over the building's height. */
    private static final double LONGEST_STEP = 5e-4;

    private static final double SHORTEST_STEP = 1e-7;
    private static final int STEPS_A_DOUBLING = 25;
    private static final int MOST_HALVINGS = 5;
    /** Of the peak base shear. */
    private static final double NOTHING_LEFT = 0.01;

    /** Why the curve ends where it does. */
    public enum Outcome {
        COMPLETED,
        COLLAPSED,
        NOT_CONVERGED
    }

    private final DisplacementControl analysis;
    private final double unitShear;
    private final double height;
    private final double firstYield;
    private final List<Double> displacements = new ArrayList<>(List.of(0.0));
    private final List<Double> shears = new ArrayList<>(List.of(0.0));
    private Outcome outcome = Outcome.COMPLETED;
    private double peakShear;

    /** The pattern is given by its modal forces. It is turned round if it moves the roof backwards. */
    public Pushover(HingedModel model, double[] pattern) {
        double[] roof = model.basis().roof();
        double reach = Vectors.dot(roof, model.basis().staticResponse(pattern));
        if (reach == 0) {
            throw new AnalysisException("the pushover's forces do not move the roof");
        }
        analysis = new DisplacementControl(model, Numbers.times(pattern, Math.signum(reach)), roof);
        unitShear = Math.abs(Vectors.dot(model.basis().participations(), pattern));
        height = model.basis().height();
        firstYield = analysis.elasticRange();
    }

    /** Pushes on to a roof displacement, m, unless the curve ends before. Returns whether it got there. */
    public boolean to(double target) {
        while (outcome == Outcome.COMPLETED && displacement() < target) {
            Cancellation.check();
            double now = displacement();
            double shortest = SHORTEST_STEP * height;
            double step = now + shortest < firstYield
                    ? firstYield - now
                    : Math.max(shortest, Math.min(now / STEPS_A_DOUBLING, LONGEST_STEP * height));
            advance(now + 1.1 * step >= target ? target : now + step);
        }
        return displacement() >= target;
    }

    private void advance(double wanted) {
        double next = wanted;
        for (int halvings = 0; !analysis.moveTo(next); halvings++) {
            if (halvings == MOST_HALVINGS) {
                outcome = analysis.hasCollapsed() ? Outcome.COLLAPSED : Outcome.NOT_CONVERGED;
                return;
            }
            next = (displacement() + next) / 2;
        }
        double shear = analysis.loadFactor() * unitShear;
        displacements.add(next);
        shears.add(Math.max(0, shear));
        peakShear = Math.max(peakShear, shear);
        if (shear <= NOTHING_LEFT * peakShear) {
            outcome = Outcome.COLLAPSED;
        }
    }

    public Outcome outcome() {
        return outcome;
    }

    public Curve curve() {
        if (displacements.size() < 2 || peakShear <= 0) {
            throw new AnalysisException("the building takes no lateral load on top of gravity");
        }
        return new Curve(Numbers.array(displacements), Numbers.array(shears));
    }

    /** The roof displacement that it has reached, m. */
    public double displacement() {
        return displacements.get(displacements.size() - 1);
    }

    /** The modal coordinates there, from the state under gravity. */
    public double[] coordinates() {
        return analysis.coordinates();
    }

    public HingeStates states() {
        return analysis.states();
    }
}
