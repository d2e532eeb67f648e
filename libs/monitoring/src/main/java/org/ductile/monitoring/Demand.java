package org.ductile.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ductile.contract.Finite;
import org.ductile.core.AnalysisException;
import org.ductile.core.Numbers;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.MonitoredBuilding;
import org.ductile.methods.histories.BuildingHistory;
import org.ductile.methods.structures.Structures;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/**
 * The worst that a recording does to a building. A pair of horizontals is turned to the building's axes where its
 * bearing and their azimuths are known, and is otherwise tried in a fan of directions. A planar model takes what acts
 * along x. A lone horizontal acts in full along each axis, since nothing is known of the motion across it.
 */
final class Demand {
    private final List<BuildingHistory.Run> runs = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final BuildingHistory alongX;

    Demand(MonitoredBuilding building, Shaking shaking) {
        alongX = new BuildingHistory(BuildingRules.request(building, 0));
        boolean spatial = Structures.of(building.getStructure()).isSpatial();
        Double bearing = building.getBearing();
        Function<PlanMotion, BuildingHistory.Run> history =
                motion -> alongX.under(motion.x(), spatial ? motion.y() : null);
        Fan fan = new Fan(history, spatial);
        List<Fan.Trial> trials = new ArrayList<>();
        for (Shaking.Pair pair : shaking.pairs()) {
            if (bearing != null && pair.isOriented()) {
                PlanMotion motion = pair.towards(bearing);
                trials.add(new Fan.Trial(motion, history.apply(motion)));
            } else {
                trials.addAll(fan.search(pair.principal()));
                if (spatial && !pair.isOriented()) {
                    // Nothing says on which side of the first channel the second lies.
                    trials.addAll(fan.search(pair.principal().mirrored()));
                }
                if (bearing != null) {
                    warnings.add("The channels' azimuths are not known, so the worst direction was taken.");
                }
            }
        }
        trials.forEach(trial -> runs.add(trial.run()));
        shaking.lone().forEach(motion -> runs.add(alongX.under(motion, null)));
        if (spatial) {
            addRunsAlongY(new BuildingHistory(BuildingRules.request(building, 90)), trials, shaking.lone());
        }
        if (!shaking.lone().isEmpty() && shaking.motions().size() > 1) {
            warnings.add("Channels that are not a pair at right angles with one time step acted alone,"
                    + " so the drift may be too low.");
        }
        runs.forEach(run -> warnings.addAll(run.warnings()));
        if (ended(HistoryOutcome.collapsed)) {
            warnings.add("The model collapses; the drifts are those at which the history stopped.");
        } else if (ended(HistoryOutcome.notConverged)) {
            throw new AnalysisException("the history did not converge");
        }
        runs.forEach(run -> Finite.require(run.peaks()));
    }

    /** A run gives ductilities and stability along its own direction only, so the worst for y is also seen from y. */
    private void addRunsAlongY(BuildingHistory alongY, List<Fan.Trial> trials, List<Accelerogram> lone) {
        lone.forEach(motion -> runs.add(alongY.under(motion, null)));
        trials.stream()
                .max(Comparator.comparingDouble(
                        trial -> trial.run().peaks().getCrossDrifts().stream().reduce(0.0, Math::max)))
                .map(trial -> trial.motion().inAxes(90))
                .ifPresent(motion -> runs.add(alongY.under(motion.x(), motion.y())));
    }

    boolean ended(HistoryOutcome outcome) {
        return runs.stream().anyMatch(run -> run.peaks().getOutcome() == outcome);
    }

    /** Each storey's largest, along either axis. */
    List<Double> drifts() {
        double[] largest = new double[runs.get(0).peaks().getDrifts().size()];
        for (BuildingHistory.Run run : runs) {
            for (List<Double> drifts :
                    List.of(run.peaks().getDrifts(), run.peaks().getCrossDrifts())) {
                for (int storey = 0; storey < drifts.size(); storey++) {
                    largest[storey] = Math.max(largest[storey], drifts.get(storey));
                }
            }
        }
        return Numbers.list(largest);
    }

    @Nullable
    Double ductility() {
        return runs.stream()
                .filter(run -> alongX.canYield())
                .flatMap(run -> run.peaks().getDuctilities().stream())
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    double firstPeriod() {
        return alongX.firstPeriod();
    }

    Set<String> warnings() {
        return warnings;
    }
}
