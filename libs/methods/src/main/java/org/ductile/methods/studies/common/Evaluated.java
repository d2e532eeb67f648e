package org.ductile.methods.studies.common;

import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.events.DesignResult;
import org.ductile.events.EvaluationResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.MemberStructure;

/** What a job's studies look at, and where they write. */
public final class Evaluated {
    private Evaluated() {}

    /** The job's section, which each round adds its own part to. */
    public static EvaluationResult section(Job job) {
        EvaluationResult section = job.getDraft().getEvaluation();
        if (section == null) {
            section = EvaluationResult.newBuilder()
                    .setBraces(Structures.of(structure(job))
                            .as(MemberStructure.class)
                            .map(MemberStructure::braces)
                            .orElse(List.of()))
                    .build();
            job.getDraft().setEvaluation(section);
        }
        return section;
    }

    /** The job's request, with the designed structure in place of the given one if there is one. */
    public static Request request(Job job) {
        DesignResult design = job.getDraft().getDesign();
        Structure designed = design == null ? null : design.getStructure();
        return designed == null
                ? job.getRequest()
                : Request.newBuilder(job.getRequest()).setStructure(designed).build();
    }

    /** That request's structure. */
    public static Structure structure(Job job) {
        return Structures.required(request(job), "evaluation");
    }

    /** Refuses a request without records, which the named check needs. */
    public static void requireRecords(Request request, String field) {
        if (request.getRecords() == null) {
            throw new InvalidInputException("records", "are missing, and " + field + " needs them");
        }
    }
}
