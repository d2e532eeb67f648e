package org.ductile.report.tables;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;
import static org.ductile.core.units.Measure.MOMENT;
import static org.ductile.core.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.events.EstimateErrors;
import org.ductile.events.HingeReport;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Traces;
import org.jspecify.annotations.Nullable;

/** Tables of response histories. */
public final class HistoryTables {
    private HistoryTables() {}

    public static List<Table> of(HistoryResult history) {
        List<Table> tables = new ArrayList<>();
        tables.add(byRecord(history.getRecords()));
        if (history.getMean() != null) {
            tables.add(byStorey(history, history.getMean()));
            if (!history.getMean().getWallDisplacements().isEmpty()) {
                tables.add(byWall(history.getMean()).percentNote("Performance index", history.getPerformanceIndex()));
            }
        }
        for (int i = 0; i < history.getRecords().size(); i++) {
            HistoryPeaks peaks = history.getRecords().get(i);
            if (peaks.getTraces() != null) {
                tables.add(traces(peaks, i + 1));
            }
        }
        if (history.getSpectrumError() != null) {
            tables.add(errors(history, history.getSpectrumError()));
        }
        return tables;
    }

    private static Table byRecord(List<HistoryPeaks> records) {
        return new Table("history-records", "Response history: peaks by record")
                .column("record", "", records, HistoryPeaks::getName)
                .column("roof", DISPLACEMENT, records, HistoryPeaks::getRoofDisplacement)
                .column("base shear", FORCE, records, HistoryPeaks::getBaseShear)
                .column("worst drift", "%", records, peaks -> worst(peaks.getDrifts(), 100))
                .column("worst edge drift", "%", records, peaks -> worst(peaks.getEdgeDrifts(), 100))
                .column("worst ductility", "", records, peaks -> worst(peaks.getDuctilities(), 1))
                .column("residual drift", "%", records, peaks -> worst(peaks.getResidualDrifts(), 100))
                .column("hinge rotation", "rad", records, peaks -> rotation(peaks.getHinges()))
                .column("outcome", "", records, peaks -> switch (peaks.getOutcome()) {
                    case completed -> null;
                    case collapsed -> "collapsed";
                    case notConverged -> "not converged";
                });
    }

    private static @Nullable Double rotation(@Nullable HingeReport hinges) {
        return hinges == null
                ? null
                : Math.max(
                        hinges.getBeams().getMaxRotation(), hinges.getColumns().getMaxRotation());
    }

    private static Table byWall(HistoryPeaks mean) {
        return new Table("history-walls", "Response history: mean peaks by wall")
                .numbered("wall", mean.getWallDisplacements().size())
                .column("displacement", DISPLACEMENT, mean.getWallDisplacements())
                .column("ductility", "", mean.getDuctilities());
    }

    private static Table traces(HistoryPeaks peaks, int number) {
        Traces traces = Objects.requireNonNull(peaks.getTraces());
        return new Table("history-traces-" + number, "Response history under " + peaks.getName())
                .column("time", "s", traces.getTimes())
                .column("roof", DISPLACEMENT, traces.getRoofDisplacements())
                .column("base shear", FORCE, traces.getBaseShears())
                .printing(IntStream.empty());
    }

    private static Table byStorey(HistoryResult history, HistoryPeaks mean) {
        int storeys = mean.getDrifts().size();
        boolean walls = !mean.getWallDisplacements().isEmpty();
        return new Table("history-storeys", "Response history: mean peaks by storey")
                .numbered("storey", storeys)
                .column("floor force", FORCE, mean.getFloorForces())
                .column("shear", FORCE, mean.getStoreyShears())
                .column("overturning", MOMENT, mean.getOverturningMoments())
                .column("displacement", DISPLACEMENT, mean.getDisplacements())
                .percent("drift", mean.getDrifts())
                .percent("edge drift", mean.getEdgeDrifts())
                .percent("residual", mean.getResidualDrifts())
                .column("acceleration", "g", mean.getFloorAccelerations())
                .column("achieved ductility", "", walls ? List.of() : mean.getDuctilities())
                .column("selected", "", Collections.nCopies(storeys, history.getSelectedDuctility()))
                .note(
                        "Achieved ductility of the worst " + (walls ? "wall" : "storey"),
                        history.getAchievedDuctility(),
                        NUMBER);
    }

    private static Table errors(HistoryResult history, EstimateErrors errors) {
        return new Table("history-errors", "Response history: error of the spectrum estimate")
                .numbered("storey", errors.getDrifts().size())
                .percent("floor force", errors.getFloorForces())
                .percent("shear", errors.getStoreyShears())
                .percent("overturning", errors.getOverturningMoments())
                .percent("displacement", errors.getDisplacements())
                .percent("drift", errors.getDrifts())
                .note("The estimate combines modal peaks from the suite's mean spectrum by " + history.getCombination()
                        + ". Below 0 it is too low.");
    }

    private static @Nullable Double worst(List<Double> values, double factor) {
        return values.isEmpty() ? null : factor * Collections.max(values);
    }
}
