package org.ductile.stages.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ductile.core.AnalysisException;
import org.ductile.core.Numbers;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordInfo;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.evaluation.BuildingHistory;
import org.ductile.stages.json.Finite;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.spectra.Horizontals;
import org.jspecify.annotations.Nullable;

/**
 * The worst that a recording does to a building whose bearing is not known. A planar model takes each horizontal in
 * turn. A frame or a wall plan takes both at once, and again turned by 90 degrees.
 */
final class Demand {
    private final List<BuildingHistory.Run> runs = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final BuildingHistory alongX;

    Demand(MonitoredBuilding building, List<RecordInfo> channels, List<Accelerogram> motions) {
        alongX = new BuildingHistory(BuildingRules.request(building, 0));
        if (!Buildings.isSpatial(building.getStructure())) {
            motions.forEach(motion -> runs.add(alongX.under(motion, null)));
        } else {
            List<BuildingHistory> bearings = List.of(alongX, new BuildingHistory(BuildingRules.request(building, 90)));
            if (motions.size() == 2 && Horizontals.arePair(channels.get(0), channels.get(1))) {
                Horizontals pair = Horizontals.of(channels.get(0), motions.get(0), channels.get(1), motions.get(1));
                bearings.forEach(history -> runs.add(history.under(pair.first(), pair.second())));
            } else {
                bearings.forEach(history -> motions.forEach(motion -> runs.add(history.under(motion, null))));
                if (motions.size() > 1) {
                    warnings.add(
                            "The channels are not a pair at right angles with one time step, so each acted alone.");
                }
            }
        }
        runs.forEach(run -> warnings.addAll(run.warnings()));
        if (ended(HistoryOutcome.collapsed)) {
            warnings.add("The model collapses; the drifts are those at which the history stopped.");
        } else if (ended(HistoryOutcome.notConverged)) {
            throw new AnalysisException("the history did not converge");
        }
        runs.forEach(run -> Finite.require(run.peaks()));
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
