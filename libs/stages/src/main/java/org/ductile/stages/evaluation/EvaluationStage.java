package org.ductile.stages.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.EvaluationOptions;
import org.ductile.events.EvaluationResult;
import org.ductile.events.HistoryOptions;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.StageName;
import org.ductile.events.Structure;
import org.ductile.pipeline.Rounds;
import org.ductile.pipeline.SplitStage;
import org.ductile.stages.modes.Buildings;

/** Checks the building, with one round for each check. A hierarchy design gets its history first. */
public final class EvaluationStage extends Rounds {
    public EvaluationStage() {
        super(StageName.evaluation);
    }

    /** Whether the request asks for an evaluation, or has a design that may turn out to need a history. */
    public static boolean isNeeded(Request request) {
        return request.getEvaluation() != null || mayDesignByHistory(request);
    }

    /** Refuses an evaluation that lacks an input, or that the structure does not allow. */
    public static void check(Request request) {
        EvaluationOptions checks = Objects.requireNonNull(request.getEvaluation());
        if (checks.equals(EvaluationOptions.newBuilder().build())) {
            throw new InvalidInputException("evaluation", "names no check; give history, pushover, calibrate or ida");
        }
        if (checks.getPushover() != null) {
            new PushoverRound(checks.getPushover()).check(request);
        }
        if (checks.getHistory() != null) {
            new HistoryRound(checks.getHistory()).check(request);
        }
        if (checks.getCalibrate() != null) {
            new CalibrationRounds(checks.getCalibrate(), settings(checks)).check(request);
        }
        if (checks.getIda() != null) {
            new IdaRound(checks.getIda(), settings(checks)).check(request);
        }
    }

    /** The settings for the histories of calibration and incremental analysis. */
    private static HistoryOptions settings(EvaluationOptions checks) {
        return Objects.requireNonNullElseGet(
                checks.getHistory(), () -> HistoryOptions.newBuilder().build());
    }

    @Override
    protected List<SplitStage> rounds(Request request) {
        List<SplitStage> rounds = new ArrayList<>();
        if (mayDesignByHistory(request)) {
            rounds.add(new DesignHistoryRound());
        }
        EvaluationOptions checks = request.getEvaluation();
        if (checks != null && checks.getCalibrate() != null) {
            // First, so that its many visits do not carry the other checks' results.
            rounds.add(new CalibrationRounds(checks.getCalibrate(), settings(checks)));
        }
        if (checks != null && checks.getPushover() != null) {
            rounds.add(new PushoverRound(checks.getPushover()));
        }
        if (checks != null && checks.getHistory() != null) {
            rounds.add(new HistoryRound(checks.getHistory()));
            rounds.addAll(ObjectiveRound.of(request, checks.getHistory()));
        }
        if (checks != null && checks.getIda() != null) {
            rounds.add(new IdaRound(checks.getIda(), settings(checks)));
        }
        return rounds;
    }

    /** Calibration sizes a frame again as it gathers, and the other checks solve its modes. */
    @Override
    public boolean gathersSlowly(Job job) {
        Structure structure = job.getRequest().getStructure();
        EvaluationOptions checks = job.getRequest().getEvaluation();
        return structure != null
                && structure.getFrame() != null
                && (job.getLengthy() || (checks != null && checks.getCalibrate() != null));
    }

    /** The job's section, which each round adds its own part to. */
    static EvaluationResult section(Job job) {
        EvaluationResult section = job.getDraft().getEvaluation();
        if (section == null) {
            section = EvaluationResult.newBuilder().build();
            job.getDraft().setEvaluation(section);
        }
        return section;
    }

    private static boolean mayDesignByHistory(Request request) {
        DesignOptions design = request.getDesign();
        return design != null && design.getHierarchy() != null && request.getRecords() != null;
    }

    /** The job's request, with the designed structure in place of the given one if there is one. */
    static Request evaluated(Job job) {
        DesignResult design = job.getDraft().getDesign();
        Structure designed = design == null ? null : design.getStructure();
        return designed == null
                ? job.getRequest()
                : Request.newBuilder(job.getRequest()).setStructure(designed).build();
    }

    /** That request's structure. */
    static Structure structure(Job job) {
        return Buildings.required(evaluated(job), "evaluation");
    }

    /** Refuses a request without records, which the named check needs. */
    static void requireRecords(Request request, String field) {
        if (request.getRecords() == null) {
            throw new InvalidInputException("records", "are missing, and " + field + " needs them");
        }
    }
}
