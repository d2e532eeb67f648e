package org.ductile.methods.design.walls;

import static org.ductile.core.Numbers.list;
import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.design.walls.Demand;
import org.ductile.design.walls.Estimate;
import org.ductile.design.walls.ModalCurve;
import org.ductile.design.walls.ModalPushoverDesign;
import org.ductile.design.walls.Oscillator;
import org.ductile.design.walls.PriestleyDesign;
import org.ductile.design.walls.SuiteDemand;
import org.ductile.events.LimitState;
import org.ductile.events.LimitStateDesign;
import org.ductile.events.WallDesignResult;
import org.ductile.events.WallMode;
import org.ductile.events.WallVariant;
import org.jspecify.annotations.Nullable;

/**
 * Step 16: designs for each limit state, takes the largest strength, and analyses the other states at that strength.
 *
 * @param shaking the demand at a factor on the request's shaking
 */
record LimitStates(WallProblem problem, DoubleFunction<Demand> shaking, Consumer<String> warn) {
    private record Solved(String name, double[] limits, Demand demand, ModalPushoverDesign method, Estimate needed) {}

    private static final double TOLERATED_INDEX = 0.02;

    WallDesignResult solve() {
        List<Solved> states = problem.states().stream().map(this::solve).toList();
        Solved governing = states.get(0);
        for (Solved state : states) {
            governing = state.needed.factor() > governing.needed.factor() ? state : governing;
        }
        double factor = governing.needed.factor();
        return new WallDesignResult(
                problem.options.getVariant(),
                governing.method.periodAt(factor),
                problem.layout.strengthEccentricity(),
                governing.name,
                states.stream().map(state -> report(state, factor)).toList());
    }

    private Solved solve(LimitState state) {
        double[] limits = problem.limits(state);
        Demand demand = shaking.apply(state.getFactor());
        try {
            ModalPushoverDesign method = new ModalPushoverDesign(problem.layout, limits, demand.damping());
            Estimate needed = switch (problem.options.getVariant()) {
                case iterative, history -> method.iterative(peak(demand));
                case direct -> method.direct(demand);
                case priestley -> new PriestleyDesign(problem.layout).design(limits, demand);
            };
            return new Solved(state.getName(), limits, demand, method, needed);
        } catch (AnalysisException e) {
            throw new AnalysisException("in the limit state " + state.getName() + ", " + e.getMessage());
        }
    }

    private ToDoubleFunction<Oscillator> peak(Demand demand) {
        return problem.options.getVariant() == WallVariant.history
                ? ((SuiteDemand) demand)::fromHistories
                : ModalPushoverDesign.spectra(demand, problem.options.getModalHardening());
    }

    private LimitStateDesign report(Solved state, double factor) {
        Estimate estimate =
                state.needed.factor() == factor ? state.needed : state.method.analyse(factor, peak(state.demand));
        double index = estimate.usage(state.limits) - 1;
        if (index > TOLERATED_INDEX) {
            warn.accept("In the limit state " + state.name + ", a designed wall is expected to pass its limit by "
                    + text(100 * index) + "%. Check the design with the variant history.");
        }
        List<WallMode> modes = new ArrayList<>();
        for (ModalCurve curve : state.method.curves()) {
            Double peak = estimate.modes().length == 0 ? null : estimate.modes()[modes.size()];
            WallMode mode = mode(curve, state.limits, factor, peak);
            modes.add(mode);
            if (peak != null && peak > curve.reversal()) {
                warn.accept(
                        "In the limit state " + state.name + ", the pushover of the mode at " + text(mode.getPeriod())
                                + " s reverses at " + text(100 * curve.reversal() / peak)
                                + "% of its displacement: a wall yields and"
                                + " turns the centre of mass back. The mode goes on as before that point; check the design with"
                                + " evaluation.history.");
            }
        }
        return LimitStateDesign.newBuilder()
                .setName(state.name)
                .setBaseShear(state.needed.factor() * problem.layout.baseShear())
                .setBaselineBaseShear(baseline(state))
                .setPerformanceIndex(index)
                .setLimitDisplacements(list(state.limits))
                .setWallDisplacements(list(estimate.walls()))
                .setRoofDisplacement(estimate.centre())
                .setModes(modes)
                .build();
    }

    private @Nullable Double baseline(Solved state) {
        try {
            return new PriestleyDesign(problem.layout)
                            .design(state.limits, state.demand)
                            .factor()
                    * problem.layout.baseShear();
        } catch (AnalysisException | InvalidInputException e) {
            warn.accept("The limit state " + state.name + " has no baseline: the damped spectrum does not reach the"
                    + " displacement of Priestley's design.");
            return null;
        }
    }

    private WallMode mode(ModalCurve curve, double[] limits, double factor, @Nullable Double peak) {
        double massRatio = curve.mode().massRatio();
        double[] corners = curve.corners(Math.min(curve.reversal(), curve.reach(limits)));
        WallMode mode = WallMode.newBuilder()
                .setPeriod(curve.mode().period() / Math.sqrt(factor))
                .setMassRatio(massRatio)
                .setDisplacement(peak)
                .setRoofDisplacements(
                        Arrays.stream(corners).mapToObj(d -> massRatio * d).toList())
                .setBaseShears(Arrays.stream(corners)
                        .mapToObj(d -> factor * massRatio * problem.plan.getMass() * curve.acceleration(d))
                        .toList())
                .build();
        Oscillator oscillator = curve.oscillator(limits);
        if (Double.isFinite(oscillator.yieldDisplacement())) {
            mode.setYieldDisplacement(oscillator.yieldDisplacement());
            mode.setHardening(oscillator.hardening());
        }
        return mode;
    }
}
