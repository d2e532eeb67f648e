package org.ductile.methods.histories;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.Request;
import org.ductile.events.SuiteRecord;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.methods.structures.common.HistoryAnalysis.Outcome;
import org.ductile.methods.structures.common.MemberStructure;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.methods.studies.common.Evaluated;
import org.ductile.methods.suite.Horizontals;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;

/** Shakes the building, the designed one if there is one, with each record. */
public record HistoryRound(HistoryOptions options) implements SplitStage {
    /** A mean ductility may pass its target by this factor without a warning. */
    public static final double TOLERATED_OVERSHOOT = 1.1;

    /** A low building takes milliseconds a record, less than a task's trip through the broker. */
    private static final int MOST_RECORDS_PER_TASK = 16;

    private static final int FEWEST_RECORDS_PER_TASK = 2;
    private static final int STOREY_RECORDS_PER_TASK = 100;

    public void check(Request request) {
        StructureKind kind = Structures.of(Structures.required(request, "evaluation"));
        if (!options.getLinear() && (kind.isSpatial() || kind instanceof MemberStructure)) {
            Structures.yielding(request, "evaluation.history");
            if (options.getComponents() > 1 && !kind.isSpatial()) {
                throw new InvalidInputException(
                        "evaluation.history.components", "must be 1, since the structure is planar");
            }
        } else {
            refuseHingeOptions(!options.getLinear() && kind.hasPdelta() && kind instanceof Yielding);
        }
        if (!kind.hasShapes()) {
            throw new InvalidInputException("structure.modal.shapes", "are missing, and evaluation.history needs them");
        }
        Evaluated.requireRecords(request, "evaluation.history");
    }

    private void refuseHingeOptions(boolean canCollapse) {
        HistoryOptions usual = HistoryOptions.newBuilder().build();
        for (String field : List.of("components", "collapseDrift", "traces")) {
            boolean isCollapse = field.equals("collapseDrift");
            if (!options.get(field).equals(usual.get(field)) && !(isCollapse && canCollapse)) {
                throw new InvalidInputException(
                        "evaluation.history." + field,
                        "is only for the nonlinear history of a frame, a model or a wallPlan"
                                + (isCollapse ? ", or of a shear building with pDelta" : ""));
            }
        }
    }

    @Override
    public int recordsPerTask(Job job) {
        StructureKind kind = Structures.of(Evaluated.structure(job));
        if (!options.getLinear() && kind.size().isCondensed()) {
            return FEWEST_RECORDS_PER_TASK * options.getComponents();
        }
        int storeys = kind.building(0).floors().orElseThrow().count();
        return options.getComponents()
                * Math.max(FEWEST_RECORDS_PER_TASK, Math.min(MOST_RECORDS_PER_TASK, STOREY_RECORDS_PER_TASK / storeys));
    }

    @Override
    public List<Integer> order(Job job) {
        if (options.getComponents() == 1) {
            return SplitStage.super.order(job);
        }
        List<Integer> paired = Horizontals.order(job);
        Set<Integer> partnered = Set.copyOf(paired);
        for (int place = 0; place < job.getSuite().size(); place++) {
            if (!partnered.contains(place)) {
                throw new InvalidInputException(
                        "evaluation.history.components",
                        "is 2, but " + job.getDraft().getRecords().get(place).getName() + " has no partner in the"
                                + " suite: the other horizontal of its recording, at right angles and with its time step");
            }
        }
        return paired;
    }

    /** Of several failures it throws the first record's, every time. */
    @Override
    public void work(Job share, RecordSource source, Part part) {
        HistoryAnalysis.Solver solver = Histories.of(share, options).prepare();
        List<SuiteRecord> records = share.getDraft().getRecords();
        List<Supplier<Outcome>> runs = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int place = 0; place < records.size(); place += options.getComponents()) {
            if (options.getComponents() == 1) {
                Accelerogram motion = source.scaled(share, place);
                runs.add(() -> solver.under(motion, null));
                names.add(records.get(place).getName());
            } else {
                Horizontals pair = Horizontals.at(share, place, source);
                runs.add(() -> solver.under(pair.first(), pair.second()));
                names.add(records.get(place).getName() + " + "
                        + records.get(place + 1).getName());
            }
        }
        List<CompletableFuture<Outcome>> outcomes = runs.parallelStream()
                .map(run -> CompletableFuture.supplyAsync(run, Runnable::run))
                .toList();
        List<HistoryPeaks> histories = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Outcome outcome = join(name, outcomes.get(i));
            outcome.peaks().setId(records.get(i * options.getComponents()).getId());
            outcome.peaks().setName(name);
            histories.add(outcome.peaks());
            outcome.doubts().forEach(doubt -> warnings.add("Under " + name + " " + doubt));
        }
        part.setHistories(histories);
        part.setWarnings(warnings);
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        Evaluated.section(job).setHistory(summarise(job, parts));
    }

    public HistoryResult summarise(Job job, List<Part> parts) {
        List<HistoryPeaks> peaks =
                parts.stream().flatMap(part -> part.getHistories().stream()).toList();
        if (peaks.isEmpty()) {
            throw new InvalidInputException("records", "hold no record, and a response history needs one");
        }
        HistoryAnalysis analysis = Histories.of(job, options);
        if (!analysis.canYield() && !options.getLinear()) {
            Jobs.warn(job, "The building has no strengths, given or designed, so its history is elastic.");
        }

        return new HistorySummary(job, analysis, peaks).summarise();
    }

    private static Outcome join(String name, CompletableFuture<Outcome> outcome) {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof AnalysisException failure) {
                throw new AnalysisException("under " + name + ", " + failure.getMessage());
            }
            throw e;
        }
    }
}
