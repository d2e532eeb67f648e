package org.ductile.methods.structures.shear;

import static org.ductile.core.Numbers.array;
import static org.ductile.core.Numbers.list;
import static org.ductile.core.Numbers.text;

import java.util.Arrays;
import java.util.List;
import org.ductile.assessment.history.Peaks;
import org.ductile.assessment.history.ShearHistory;
import org.ductile.events.Combination;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.Stability;

/** The history of a shear building whose storeys may yield. */
record ShearAnalysis(ShearBuilding building, HistoryOptions options, double ratio) implements HistoryAnalysis {
    @Override
    public Solver prepare() {
        ShearHistory history = new ShearHistory(building, HistoryAnalysis.damping(options), ratio)
                .collapsingAt(showsCollapse() ? options.getCollapseDrift() : Double.POSITIVE_INFINITY);
        return Solver.ofOneMotion(motion -> outcome(history.under(motion)));
    }

    private Outcome outcome(Peaks peaks) {
        return new Outcome(
                HistoryPeaks.newBuilder()
                        .setOutcome(peaks.collapsed() ? HistoryOutcome.collapsed : HistoryOutcome.completed)
                        .setRoofDisplacement(peaks.roofDisplacement())
                        .setBaseShear(peaks.storeyShears()[0])
                        .setStoreyShears(list(peaks.storeyShears()))
                        .setDrifts(list(peaks.driftRatios()))
                        .setDuctilities(list(building.ductilities(peaks.driftRatios())))
                        .build(),
                peaks.converged()
                        ? List.of()
                        : List.of("the history did not fully converge: a peak still moved by "
                                + text(100 * peaks.stepError()) + "% at the finest time step."));
    }

    @Override
    public boolean canYield() {
        return building.canYield();
    }

    /** Without P-delta nothing makes a storey fall, however far it drifts. */
    @Override
    public boolean showsCollapse() {
        return building.hasPdelta();
    }

    @Override
    public Stability stability(HistoryPeaks peaks) {
        Floors floors = building.floors().orElseThrow();
        double[] drifts = array(peaks.getDrifts());
        double[] shears = new double[drifts.length];
        Arrays.setAll(shears, i -> building.backboneShear(i, drifts[i] * floors.height(i)));
        return Stability.worst(floors, drifts, shears);
    }

    @Override
    public void complete(Job job, HistoryResult result) {
        if (options.getCombination() != Combination.cqc) {
            Jobs.warn(job, "evaluation.history.combination is not used: only linear: true gives a spectrum estimate.");
        }
    }
}
