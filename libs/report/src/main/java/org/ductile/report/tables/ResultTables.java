package org.ductile.report.tables;

import java.util.ArrayList;
import java.util.List;
import org.ductile.events.EvaluationResult;
import org.ductile.events.Result;

/** The tables of a result, in the order of the stages. */
public final class ResultTables {
    private ResultTables() {}

    public static List<Table> of(Result result) {
        List<Table> tables = new ArrayList<>();
        if (!result.getRecords().isEmpty()) {
            tables.add(RecordTables.suite(result.getRecords()));
        }
        if (!result.getModes().isEmpty()) {
            tables.add(ModeTables.of(result.getModes()));
        }
        if (result.getSpectra() != null) {
            tables.addAll(SpectraTables.mean(result.getSpectra()));
        }
        if (result.getDesign() != null) {
            tables.addAll(DesignTables.of(result.getDesign()));
        }
        if (result.getEvaluation() != null) {
            tables.addAll(of(result.getEvaluation()));
        }
        return tables;
    }

    private static List<Table> of(EvaluationResult evaluation) {
        List<Table> tables = new ArrayList<>();
        if (evaluation.getPushover() != null) {
            tables.addAll(PushoverTables.of(evaluation.getPushover()));
        }
        if (evaluation.getHistory() != null) {
            tables.addAll(HistoryTables.of(evaluation.getHistory()));
        }
        tables.addAll(YieldPointTables.of(evaluation.getObjectives()));
        if (evaluation.getCalibrated() != null) {
            tables.addAll(CalibrationTables.of(evaluation.getCalibrated()));
        }
        if (evaluation.getIda() != null) {
            tables.addAll(IdaTables.of(evaluation.getIda()));
        }
        return tables;
    }
}
