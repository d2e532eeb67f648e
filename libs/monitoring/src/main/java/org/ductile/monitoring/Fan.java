package org.ductile.monitoring;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.events.EnergyBalance;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.HistoryPeaks;
import org.ductile.methods.histories.BuildingHistory.Run;

/**
 * Searches half a turn for a motion's worst direction. Eight directions miss the peak of a linear response by at most
 * 1 - cos 11.25 degrees, or 1.9%. A yielding one has narrower peaks, so the spacing is then halved twice around the
 * directions that are near the worst.
 */
final class Fan {
    private static final int DIRECTIONS = 8;

    /** For each halving, the share of the worst drift from which a direction gets neighbours. */
    private static final double[] NEAR_WORST = {0.9, 0.97};

    /** Half a turn, in the finest spacing. */
    private static final int STEPS = DIRECTIONS << NEAR_WORST.length;

    /** The share of the input energy above which hysteresis is no rounding error. */
    private static final double DISSIPATED = 1e-3;

    /** A motion in the building's axes, and what it does. */
    record Trial(PlanMotion motion, Run run) {}

    private record Tried(int step, Trial trial) {
        HistoryPeaks peaks() {
            return trial.run().peaks();
        }

        double drift() {
            return Stream.concat(peaks().getDrifts().stream(), peaks().getCrossDrifts().stream())
                    .reduce(0.0, Math::max);
        }
    }

    private final Function<PlanMotion, Run> history;
    private final boolean parallel;

    /** Slow histories run in parallel. */
    Fan(Function<PlanMotion, Run> history, boolean parallel) {
        this.history = history;
        this.parallel = parallel;
    }

    /** Starts from the motion's x axis. */
    List<Trial> search(PlanMotion motion) {
        int spacing = STEPS / DIRECTIONS;
        List<Tried> tried = run(motion, IntStream.range(0, DIRECTIONS).map(i -> i * (STEPS / DIRECTIONS)));
        if (tried.stream().anyMatch(one -> yields(one.peaks()))
                && tried.stream().noneMatch(one -> one.peaks().getOutcome() == HistoryOutcome.collapsed)) {
            for (double share : NEAR_WORST) {
                spacing /= 2;
                tried = Stream.concat(tried.stream(), run(motion, neighbours(tried, share, spacing)).stream())
                        .toList();
            }
        }
        return tried.stream().map(Tried::trial).toList();
    }

    private static IntStream neighbours(List<Tried> tried, double share, int spacing) {
        double worst = tried.stream().mapToDouble(Tried::drift).max().orElseThrow();
        return tried.stream()
                .filter(one -> one.drift() >= share * worst)
                .flatMapToInt(one -> IntStream.of(one.step() - spacing, one.step() + spacing))
                .map(step -> Math.floorMod(step, STEPS))
                .distinct();
    }

    private List<Tried> run(PlanMotion motion, IntStream steps) {
        List<Integer> all = steps.boxed().toList();
        return (parallel ? all.parallelStream() : all.stream())
                .map(step -> {
                    PlanMotion turned = motion.inAxes(180.0 * step / STEPS);
                    return new Tried(step, new Trial(turned, history.apply(turned)));
                })
                .toList();
    }

    private static boolean yields(HistoryPeaks peaks) {
        EnergyBalance energy = peaks.getEnergy();
        return peaks.getDuctilities().stream().anyMatch(ductility -> ductility > 1)
                || (energy != null && energy.getHysteretic() > DISSIPATED * energy.getInput());
    }
}
