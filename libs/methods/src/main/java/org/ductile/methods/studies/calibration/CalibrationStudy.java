package org.ductile.methods.studies.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.events.CalibrateOptions;
import org.ductile.events.CalibrationResult;
import org.ductile.events.DesignResult;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.cost.Estimate;
import org.ductile.methods.cost.StructureSize;
import org.ductile.methods.design.DesignMethods;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.histories.HistoryRound;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.Sizable;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.studies.common.Evaluated;
import org.ductile.methods.studies.common.Study;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.Round;
import org.ductile.pipeline.SplitStage;

/**
 * Shakes one trial building a visit, and puts its visit back on the job until the {@link Calibration} ends.
 *
 * <p>The first visit only sets up the first trial. It has no tasks, unless a shear building has no strengths: then it
 * is an elastic history, whose mean shears over the ductility are the strengths to start from.
 */
public record CalibrationStudy(CalibrateOptions options, HistoryOptions settings) implements Study, SplitStage {
    static final String FIELD = "evaluation.calibrate";

    /** Tuning each storey's strength takes 3 to 16 rounds, however many it may. */
    private static final int STOREY_ROUNDS = 8;

    private static final int OTHER_ROUNDS = 12;

    @Override
    public void check(Request request) {
        Structures.yielding(request, FIELD);
        Evaluated.requireRecords(request, FIELD);
        if (options.getDuctility() == null
                && DesignMethods.of(request)
                        .filter(DesignMethod::selectsDuctility)
                        .isEmpty()) {
            throw new InvalidInputException(FIELD + ".ductility", "is missing, and no design selects one");
        }
        Tuning.of(Structures.of(request)).check(request);
    }

    @Override
    public void cost(Request request, Estimate estimate) {
        StructureKind kind = Structures.of(request);
        StructureSize size = kind.size();
        double round = size.setUp(estimate.motions())
                + size.histories(estimate.motions(), false)
                + (kind instanceof Sizable ? size.sizing() : 0);
        Integer most = options.getMaxRounds();
        estimate.add(
                FIELD,
                round
                        * (kind instanceof StoreyStrengths
                                ? Math.min(STOREY_ROUNDS, Objects.requireNonNullElse(most, STOREY_ROUNDS))
                                : Objects.requireNonNullElse(most, OTHER_ROUNDS)));
    }

    @Override
    public List<Round> rounds(Request request) {
        return List.of(new Round("calibrate", this));
    }

    @Override
    public boolean repeats() {
        return true;
    }

    /** Gathering sizes the members again. */
    @Override
    public boolean gathersSlowly(Job job) {
        return Structures.of(job.getRequest()) instanceof Sizable;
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
        Calibration calibration =
                new Calibration(job, options, target(job), Tuning.of(Structures.of(job.getRequest())));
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
            Jobs.repeat(job);
        }
    }

    private Structure start(Job job, List<Part> parts) {
        Structure structure = structure(job);
        if (!(Structures.of(structure) instanceof StoreyStrengths storeys) || storeys.hasStrengths()) {
            return structure;
        }
        HistoryPeaks elastic = history().summarise(trial(job), parts).getMean();
        if (elastic == null) {
            throw new AnalysisException("calibration has no strengths to start from, since even the elastic building"
                    + " passes the drift of collapse under a record; stiffen it, or give strengths");
        }
        Calibration.requireMotion(elastic);
        return storeys.withYieldShears(
                elastic.getStoreyShears().stream()
                        .map(shear -> shear / target(job))
                        .toList(),
                1);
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
        return Structures.of(structure) instanceof StoreyStrengths storeys && !storeys.hasStrengths();
    }

    private static boolean begun(Job job) {
        return job.getDraft().getEvaluation() != null
                && job.getDraft().getEvaluation().getCalibrated() != null;
    }

    /** The building that this visit shakes. */
    private static Structure structure(Job job) {
        if (!begun(job)) {
            return Evaluated.structure(job);
        }
        CalibrationResult calibrated =
                Objects.requireNonNull(Evaluated.section(job).getCalibrated());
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
