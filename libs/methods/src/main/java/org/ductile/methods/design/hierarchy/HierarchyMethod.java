package org.ductile.methods.design.hierarchy;

import java.util.ArrayList;
import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.design.simplified.CodeTypeForces;
import org.ductile.design.simplified.Hierarchy;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.ResponseSpectrumOptions;
import org.ductile.methods.cost.Estimate;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.design.responsespectrum.ResponseSpectrumMethod;
import org.ductile.methods.design.simplified.SimplifiedCase;
import org.ductile.methods.design.simplified.SimplifiedSpectrumMethod;
import org.ductile.methods.structures.Structures;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.Round;

/** Maps {@code design.hierarchy} to the analysis that {@link Hierarchy} chooses. */
public final class HierarchyMethod implements DesignMethod {
    @Override
    public void check(Request request) {
        SimplifiedCase.check(request, "design.hierarchy");
    }

    @Override
    public void cost(Request request, Estimate estimate) {
        estimate.add("design", Structures.of(request).size().histories(estimate.motions(), true));
    }

    @Override
    public List<Round> evaluationRounds(Request request) {
        return request.getRecords() == null ? List.of() : List.of(new Round("hierarchy", new DesignHistoryRound()));
    }

    /** Where the choice is a history, the forces are the spectrum's until the evaluation stage replaces them. */
    @Override
    public DesignResult design(Job job) {
        SimplifiedCase given = SimplifiedCase.of(job);
        Hierarchy hierarchy = choose(given);
        List<String> reasons = new ArrayList<>(hierarchy.reasons());
        DesignResult result = switch (hierarchy.analysis()) {
            case CODE_TYPE -> codeType(given, reasons);
            case SIMPLIFIED_SPECTRUM -> SimplifiedSpectrumMethod.design(given);
            case RESPONSE_SPECTRUM -> allModes(job);
            case HISTORY -> history(job);
        };
        result.setReasons(reasons);
        return result;
    }

    private static Hierarchy choose(SimplifiedCase given) {
        return Hierarchy.choose(given.building(), given.ranges(), given.isShearBeam());
    }

    private static DesignResult codeType(SimplifiedCase given, List<String> reasons) {
        CodeTypeForces forces = CodeTypeForces.of(
                given.floors(),
                given.building().flexibility().orElseThrow(),
                given.spectrum().psa(given.ranges().fundamental().period()));
        reasons.add("The base shear is the whole weight times the spectrum. Spreading it by the deflected shape instead"
                + " of a straight line changed the storey shears by at most "
                + Numbers.text(100 * forces.largestChange()) + "%.");
        return given.result("lateralForce", forces.response());
    }

    private static DesignResult allModes(Job job) {
        return new ResponseSpectrumMethod(ResponseSpectrumOptions.newBuilder().build()).design(job);
    }

    private static DesignResult history(Job job) {
        DesignResult result = allModes(job);
        result.setMethod("history");
        if (job.getRequest().getRecords() == null) {
            Jobs.warn(
                    job,
                    "This building needs response history analysis, but there are no records. These are the"
                            + " spectrum's forces, which can be off by more than 15%. Add records.");
        }
        return result;
    }
}
