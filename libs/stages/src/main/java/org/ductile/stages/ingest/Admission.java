package org.ductile.stages.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.contract.Constraints;
import org.ductile.contract.Problems;
import org.ductile.contract.RequestHash;
import org.ductile.core.Identifiers;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.Problem;
import org.ductile.events.Request;
import org.ductile.events.StageName;
import org.ductile.events.Suite;
import org.ductile.pipeline.Jobs;
import org.ductile.stages.cost.Budget;
import org.ductile.stages.cost.Cost;
import org.ductile.stages.design.DesignStage;
import org.ductile.stages.evaluation.EvaluationStage;
import org.ductile.stages.modes.ModesStage;
import org.ductile.stages.spectra.DesignSpectra;
import org.ductile.stages.spectra.SpectraStage;
import org.ductile.stages.suite.SuiteRules;
import org.ductile.stages.units.UnitSlips;
import org.ductile.stages.walls.WallProblem;

/** Checks a request, resolves its suite, estimates its cost and plans its way through the stages. */
public final class Admission {
    private Admission() {}

    /** A bad request comes back as a failed job. Throws only what the library throws. */
    public static Job admit(String id, Request request, RecordLibrary library, long deadline) {
        return admit(id, request, library, deadline, Budget.USUAL);
    }

    /** The same, with other limits on the cost. */
    public static Job admit(String id, Request request, RecordLibrary library, long deadline, Budget budget) {
        long start = System.nanoTime();
        String hash = RequestHash.of(request);
        try {
            check(request);
            Optional<Problem> tooCostly = budget.refusal(Cost.atLeast(request));
            if (tooCostly.isPresent()) {
                return Jobs.refused(id, hash, tooCostly.get());
            }
            Job job = Jobs.open(id, hash, request, deadline);
            DesignSpectra.of(request)
                    .ifPresent(
                            spectrum -> Jobs.warn(job, UnitSlips.ofSpectrum(spectrum, DesignSpectra.damping(request))));
            Suite suite = job.getRequest().getRecords();
            if (suite != null) {
                if (!suite.getFiles().isEmpty()) {
                    throw new InvalidInputException(
                            "records.files", "only the command line reads files; ingest them and give their ids");
                }
                SuiteResolver.resolve(suite, job, library);
                suite.setIds(List.of());
                suite.setInline(List.of());
                SpectraStage.checkSize(job);
            }
            Cost cost = Cost.of(request, job.getSuite());
            tooCostly = budget.refusal(cost);
            if (tooCostly.isPresent()) {
                return Jobs.refused(id, hash, tooCostly.get());
            }
            job.setLengthy(cost.total() > budget.small());
            job.setRemaining(plan(request));
            Jobs.charge(job, "record-ingest", (System.nanoTime() - start) / 1e9);
            return job;
        } catch (InvalidInputException e) {
            return Jobs.refused(id, hash, Problems.of(e));
        }
    }

    /** Everything that can be checked without the library. */
    public static void check(Request request) {
        Constraints.check(request);
        String id = request.getId();
        if (id != null) {
            Identifiers.check(id);
        }
        if (hasModes(request)) {
            ModesStage.check(request);
        } else if (request.getStructure() == null && request.getModes() != null) {
            throw new InvalidInputException("structure", "is missing, and modes needs it");
        }
        if (request.getRecords() != null) {
            SuiteRules.check(request.getRecords());
        }
        SpectraStage.check(request);
        if (request.getDesign() != null) {
            DesignStage.check(request);
        }
        if (request.getEvaluation() != null) {
            EvaluationStage.check(request);
        }
        if (request.getRecords() == null && plan(request).isEmpty()) {
            throw new InvalidInputException("the request asks for nothing; add spectra, modes, design or evaluation");
        }
    }

    /** Walls that are to be designed get their modes with the design. */
    private static boolean hasModes(Request request) {
        return request.getStructure() != null && !WallProblem.isPosed(request);
    }

    private static List<StageName> plan(Request request) {
        List<StageName> stages = new ArrayList<>();
        if (hasModes(request)) {
            stages.add(StageName.modes);
        }
        stages.addAll(new SpectraStage().visits(request));
        if (request.getDesign() != null) {
            stages.add(StageName.design);
        }
        if (EvaluationStage.isNeeded(request)) {
            stages.addAll(new EvaluationStage().visits(request));
        }
        return stages;
    }
}
