package org.ductile.methods.sizing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.steel.Candidates;
import org.ductile.design.steel.Rules;
import org.ductile.design.steel.Sizing;
import org.ductile.events.DesignResult;
import org.ductile.events.Grouping;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.SizingOptions;
import org.ductile.events.Structure;
import org.ductile.methods.design.DesignMethods;
import org.ductile.methods.design.common.SizingMethod;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.Sizable;
import org.ductile.structure.section.Section;

/** Maps {@code design.sizing} to {@link Sizing}. */
public final class Resizing {
    private static final String PATH = "design.sizing";

    private Resizing() {}

    /**
     * The request's frame, sized as the design does, with each storey's seismic member forces times its factor. The job
     * needs its design, and is not changed. Without {@code design.sizing} the default options hold.
     *
     * @throws org.ductile.core.AnalysisException if no section on offer is enough
     */
    public static Structure resize(Job job, double[] storeyFactors) {
        Sizable given = sizable(job.getRequest());
        Sizing sizing = new Sizing(given.elastic(), rules(job.getRequest()));
        return given.withSections(
                sizing.size(loads(job)::on, storeyFactors).trial().frame());
    }

    /** The weight of a frame's beams and columns, t. */
    public static double steelWeight(Structure structure) {
        return Sizing.weight(
                Structures.of(structure).as(Sizable.class).orElseThrow().elastic());
    }

    /** The request's design method, if it gives the forces that members can be sized for. */
    public static Optional<SizingMethod> method(Request request) {
        return DesignMethods.of(request).filter(SizingMethod.class::isInstance).map(SizingMethod.class::cast);
    }

    /** Refuses a request whose members cannot be sized. */
    public static void check(Request request) {
        Sizable given = sizable(request);
        if (method(request).isEmpty()) {
            throw new InvalidInputException(PATH, "needs the method modalDuctility, responseSpectrum or lateralForce");
        }
        Rules rules = rules(request);
        given.checkSizing(rules.beams());
        given.checkSizing(rules.columns());
    }

    /** Adds the sizing and the sized frame to the job's design. */
    public static void apply(Job job) {
        Sizable given = sizable(job.getRequest());
        SeismicLoads loads = loads(job);
        Sizing sizing = new Sizing(given.elastic(), rules(job.getRequest()));
        Sizing.Outcome outcome =
                sizing.size(loads::on, Numbers.filled(given.elastic().floors().count(), 1));
        DesignResult design = Objects.requireNonNull(job.getDraft().getDesign());
        design.setSizing(new SizingResults(job, sizing, outcome, loads).report());
        design.setStructure(given.withSections(outcome.trial().frame()));
    }

    static SizingOptions options(Request request) {
        return Objects.requireNonNullElseGet(
                Objects.requireNonNull(request.getDesign()).getSizing(),
                () -> SizingOptions.newBuilder().build());
    }

    private static Sizable sizable(Request request) {
        return Structures.of(Structures.required(request, PATH))
                .as(Sizable.class)
                .orElseThrow(() -> new InvalidInputException(PATH, "needs structure.frame"));
    }

    private static SeismicLoads loads(Job job) {
        Request request = job.getRequest();
        return new SeismicLoads(
                job, method(request).orElseThrow(), options(request).getHoldPeriods());
    }

    private static Rules rules(Request request) {
        SizingOptions options = options(request);
        return new Rules(
                candidates("beams", options.getBeams()),
                candidates("columns", options.getColumns()),
                options.getGrouping() == Grouping.position,
                Objects.requireNonNullElse(options.getDriftLimit(), Double.POSITIVE_INFINITY),
                options.getExpectedYield(),
                options.getOmega(),
                options.getStrongColumn(),
                Objects.requireNonNullElse(
                        options.getVertical(),
                        0.2 * method(request).orElseThrow().sds(request)));
    }

    private static List<Section> candidates(String field, List<String> names) {
        try {
            return Candidates.of(names);
        } catch (InvalidInputException e) {
            throw e.within(PATH + "." + field);
        }
    }
}
