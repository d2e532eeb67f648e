package org.ductile.stages.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.events.CalibrateOptions;
import org.ductile.events.CalibrationResult;
import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.Request;
import org.ductile.events.StageName;
import org.ductile.events.Structure;
import org.ductile.events.Wall;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;
import org.ductile.stages.design.Resizing;
import org.ductile.stages.modes.Buildings;

/**
 * Shakes one trial building a visit, and puts its visit back on the job until the {@link Calibration} ends.
 *
 * <p>The first visit only sets up the first trial. It has no tasks, unless a shear building has no strengths: then it
 * is an elastic history, whose mean shears over the ductility are the strengths to start from.
 */
record CalibrationRounds(CalibrateOptions options, HistoryOptions settings) implements SplitStage {
    private static final String FIELD = "evaluation.calibrate";

    void check(Request request) {
        Hinged.check(request, FIELD);
        EvaluationStage.requireRecords(request, FIELD);
        DesignOptions design = request.getDesign();
        if (options.getDuctility() == null && (design == null || design.getModalDuctility() == null)) {
            throw new InvalidInputException(FIELD + ".ductility", "is missing, and no design selects one");
        }
        Structure structure = Buildings.required(request, "evaluation");
        if (structure.getFrame() != null) {
            if (!Resizing.hasMemberForces(design)) {
                throw new InvalidInputException(
                        "design",
                        "must be modalDuctility, responseSpectrum or lateralForce, since " + FIELD
                                + " resizes a frame for its forces");
            }
            Resizing.check(request);
        }
        if (design == null) {
            checkWalls(structure);
        }
    }

    private static void checkWalls(Structure structure) {
        List<Wall> walls = structure.getWallPlan() == null ? List.of() : Tunable.walls(structure);
        for (int i = 0; i < walls.size(); i++) {
            if (walls.get(i).getStrength() == null) {
                throw new InvalidInputException(
                        "structure.wallPlan.walls[" + i + "].strength",
                        "is missing, and " + FIELD + " scales all walls' strengths by one factor");
            }
        }
    }

    @Override
    public int recordsPerTask(Job job) {
        return begun(job) || lacksStrengths(structure(job)) ? history().recordsPerTask(job) : 0;
    }

    @Override
    public List<Integer> order(Job job) {
        return history().order(job);
    }

    /** Only the warnings of the building that is finally chosen belong in the result. */
    @Override
    public void work(Job share, RecordSource records, Part part) {
        history().work(trial(share), records, part);
        part.setTrialWarnings(part.getWarnings());
        part.setWarnings(List.of());
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        Calibration calibration = new Calibration(job, options, target(job), Tunable.of(structure(job)));
        boolean again = true;
        if (begun(job)) {
            Job trial = trial(job);
            HistoryPeaks mean = history().summarise(trial, parts).getMean();
            List<String> warnings = new ArrayList<>(trial.getDraft().getWarnings());
            parts.forEach(part -> warnings.addAll(part.getTrialWarnings()));
            again = calibration.advance(mean, warnings);
        } else {
            calibration.begin(start(job, parts));
        }
        if (again) {
            List<StageName> remaining = new ArrayList<>(job.getRemaining());
            remaining.add(0, StageName.evaluation);
            job.setRemaining(remaining);
        }
    }

    private Structure start(Job job, List<Part> parts) {
        Structure structure = Structure.newBuilder(structure(job)).build();
        checkWalls(structure);
        if (lacksStrengths(structure)) {
            HistoryPeaks elastic = Objects.requireNonNull(
                    history().summarise(trial(job), parts).getMean());
            Calibration.requireMotion(elastic);
            Objects.requireNonNull(structure.getShear())
                    .setStrengths(elastic.getStoreyShears().stream()
                            .map(shear -> shear / target(job))
                            .toList());
        }
        return structure;
    }

    private double target(Job job) {
        DesignResult design = job.getDraft().getDesign();
        return options.getDuctility() != null
                ? options.getDuctility()
                : Objects.requireNonNull(Objects.requireNonNull(design).getDuctility());
    }

    private HistoryRound history() {
        return new HistoryRound(HistoryOptions.newBuilder()
                .setDamping(settings.getDamping())
                .setComponents(settings.getComponents())
                .setCollapseDrift(settings.getCollapseDrift())
                .build());
    }

    static boolean lacksStrengths(Structure structure) {
        return structure.getShear() != null
                && structure.getShear().getStrengths().isEmpty();
    }

    private static boolean begun(Job job) {
        return job.getDraft().getEvaluation() != null
                && job.getDraft().getEvaluation().getCalibrated() != null;
    }

    /** The building that this visit shakes. */
    private static Structure structure(Job job) {
        if (!begun(job)) {
            return EvaluationStage.structure(job);
        }
        CalibrationResult calibrated =
                Objects.requireNonNull(EvaluationStage.section(job).getCalibrated());
        return calibrated.getStructure();
    }

    /** A copy of the job that has that building, and neither a design nor warnings. */
    private static Job trial(Job job) {
        Job trial = Job.newBuilder(job).build();
        trial.getRequest().setStructure(structure(job));
        trial.getDraft().setDesign(null);
        trial.getDraft().setWarnings(List.of());
        return trial;
    }
}
