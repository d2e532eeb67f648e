package org.ductile.report.page;

import java.util.ArrayList;
import java.util.List;
import org.ductile.events.DesignResult;
import org.ductile.events.EvaluationResult;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Structure;
import org.ductile.report.figures.CalibrationPlots;
import org.ductile.report.figures.DesignPlots;
import org.ductile.report.figures.Figure;
import org.ductile.report.figures.HistoryPlots;
import org.ductile.report.figures.IdaPlots;
import org.ductile.report.figures.ModePlots;
import org.ductile.report.figures.Plot;
import org.ductile.report.figures.PushoverPlots;
import org.ductile.report.figures.SpectraPlots;
import org.ductile.report.figures.WallPlans;
import org.ductile.report.tables.CalibrationTables;
import org.ductile.report.tables.DesignTables;
import org.ductile.report.tables.HistoryTables;
import org.ductile.report.tables.IdaTables;
import org.ductile.report.tables.ModeTables;
import org.ductile.report.tables.PushoverTables;
import org.ductile.report.tables.SpectraTables;
import org.ductile.report.tables.Table;
import org.ductile.report.tables.YieldPointTables;
import org.jspecify.annotations.Nullable;

/** One part of a result: its figures, then its tables. */
record Chapter(String title, List<? extends Figure> figures, List<Table> tables) {
    /** The parts that the result has, in the order of the stages. */
    static List<Chapter> of(@Nullable Request request, Result result) {
        if (result.getError() != null) {
            return List.of();
        }
        List<Chapter> chapters = new ArrayList<>();
        Structure structure = request == null ? null : request.getStructure();
        chapters.add(new Chapter(
                "Ground motion",
                SpectraPlots.of(request, result),
                result.getSpectra() == null ? List.of() : SpectraTables.mean(result.getSpectra())));
        if (request != null && structure != null && structure.getWallPlan() != null) {
            chapters.add(new Chapter(
                    "Plan", List.of(WallPlans.of(structure.getWallPlan(), request.getDirection())), List.of()));
        }
        if (!result.getModes().isEmpty()) {
            chapters.add(
                    new Chapter("Modes", ModePlots.of(result.getModes()), List.of(ModeTables.of(result.getModes()))));
        }
        DesignResult design = result.getDesign();
        if (design != null) {
            chapters.add(new Chapter("Design", DesignPlots.of(design), DesignTables.of(design)));
        }
        EvaluationResult check = result.getEvaluation();
        if (check != null) {
            if (check.getPushover() != null) {
                chapters.add(new Chapter(
                        "Pushover",
                        PushoverPlots.of(check.getPushover(), structure),
                        PushoverTables.of(check.getPushover())));
            }
            if (check.getHistory() != null) {
                chapters.add(new Chapter(
                        "Response history",
                        HistoryPlots.of(check.getHistory(), design),
                        HistoryTables.of(check.getHistory())));
            }
            chapters.add(new Chapter(
                    "Objectives",
                    List.of(HistoryPlots.objectives(check.getObjectives())),
                    YieldPointTables.of(check.getObjectives())));
            if (check.getCalibrated() != null) {
                chapters.add(new Chapter(
                        "Calibration",
                        CalibrationPlots.of(check.getCalibrated()),
                        CalibrationTables.of(check.getCalibrated())));
            }
            if (check.getIda() != null) {
                chapters.add(new Chapter("Fragility", IdaPlots.of(check.getIda()), IdaTables.of(check.getIda())));
            }
        }
        return chapters;
    }

    List<? extends Figure> drawn() {
        return figures.stream()
                .filter(figure -> !(figure instanceof Plot plot && plot.series.isEmpty()))
                .toList();
    }
}
