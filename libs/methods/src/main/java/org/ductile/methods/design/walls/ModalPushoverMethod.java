package org.ductile.methods.design.walls;

import java.util.List;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.WallDesignOptions;
import org.ductile.events.WallVariant;
import org.ductile.methods.cost.Estimate;
import org.ductile.methods.design.common.DesignHysteresis;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.pipeline.Round;

/** Modal displacement-based design of a wall plan. */
public record ModalPushoverMethod(WallDesignOptions options) implements DesignMethod {
    /** Trials in the search for the strength of walls, for each limit state. */
    private static final int TRIALS = 30;

    private static final List<Double> USUAL_PERIODS = List.of(1.0, 0.5, 0.25);

    @Override
    public void check(Request request) {
        WallProblem.check(request);
    }

    @Override
    public boolean findsStiffness() {
        return true;
    }

    /** A trial shakes an oscillator for each mode. Only constant-ductility spectra scan its strengths. */
    @Override
    public void cost(Request request, Estimate estimate) {
        boolean scans = options.getVariant() == WallVariant.iterative || options.getVariant() == WallVariant.direct;
        double trial = estimate.oscillators(USUAL_PERIODS, scans ? 1 : 0, DesignHysteresis.of(request));
        estimate.add(
                WallProblem.FIELD,
                trial * TRIALS * Math.max(1, options.getLimitStates().size()));
    }

    @Override
    public List<Round> spectraRounds(Request request, Oscillators oscillators) {
        return List.of(new Round("modalPushover", new WallRound()));
    }

    @Override
    public DesignResult design(Job job) {
        if (options.getVariant() == WallVariant.priestley) {
            DesignHysteresis.checkSubstitute(job, "Priestley's equivalent damping, a fit for concrete walls,");
        } else {
            DesignHysteresis.checkOscillators(job);
        }
        return new WallDesign(job).design();
    }
}
