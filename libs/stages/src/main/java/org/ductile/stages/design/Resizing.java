package org.ductile.stages.design;

import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.steel.Candidates;
import org.ductile.design.steel.Rules;
import org.ductile.design.steel.Sizing;
import org.ductile.events.Asce7Options;
import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.FrameStructure;
import org.ductile.events.Grouping;
import org.ductile.events.Job;
import org.ductile.events.LateralForceOptions;
import org.ductile.events.Request;
import org.ductile.events.SizingOptions;
import org.ductile.events.Spectrum;
import org.ductile.events.Structure;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.modes.Frames;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.section.Section;
import org.jspecify.annotations.Nullable;

/** Maps {@code design.sizing} to {@link Sizing}. */
public final class Resizing {
    private static final String PATH = "design.sizing";

    private Resizing() {}

    /**
     * The request's frame, sized as the design does, with each storey's seismic member forces times its factor. The
     * job needs its design, and is not changed. Without {@code design.sizing} the default options hold.
     *
     * @throws org.ductile.core.AnalysisException if no section on offer is enough
     */
    public static Structure resize(Job job, double[] storeyFactors) {
        Request request = job.getRequest();
        check(request);
        Structure structure = Buildings.required(request, PATH);
        Earthquake earthquake = new Earthquake(job, options(request).getHoldPeriods());
        return SizedFrames.of(
                structure,
                sizing(request).size(earthquake::on, storeyFactors).trial().frame());
    }

    /** The weight of a frame's beams and columns, t. */
    public static double steelWeight(Structure structure) {
        return Sizing.weight(frame(structure));
    }

    /** Whether a design's method gives the forces that members can be sized for. */
    public static boolean hasMemberForces(@Nullable DesignOptions design) {
        return design != null
                && (design.getModalDuctility() != null
                        || design.getResponseSpectrum() != null
                        || design.getLateralForce() != null);
    }

    /** Refuses a request whose members cannot be sized. */
    public static void check(Request request) {
        FrameStructure frame = Buildings.required(request, PATH).getFrame();
        if (frame == null) {
            throw new InvalidInputException(PATH, "needs structure.frame");
        }

        if (!hasMemberForces(request.getDesign())) {
            throw new InvalidInputException(PATH, "needs the method modalDuctility, responseSpectrum or lateralForce");
        }
        Rules rules = rules(request);
        SizedFrames.requireUnshadowed(frame, rules.beams());
        SizedFrames.requireUnshadowed(frame, rules.columns());
    }

    /** Adds the sizing and the sized frame to the job's design. */
    static void apply(Job job) {
        Request request = job.getRequest();
        Structure structure = Buildings.required(request, PATH);
        double[] ones = Numbers.filled(frame(structure).storeys().size(), 1);
        Earthquake earthquake = new Earthquake(job, options(request).getHoldPeriods());
        Sizing sizing = sizing(request);
        Sizing.Outcome outcome = sizing.size(earthquake::on, ones);
        DesignResult design = Objects.requireNonNull(job.getDraft().getDesign());
        design.setSizing(new SizingResults(job, sizing, outcome, earthquake).report());
        design.setStructure(SizedFrames.of(structure, outcome.trial().frame()));
    }

    static SizingOptions options(Request request) {
        return Objects.requireNonNullElseGet(
                Objects.requireNonNull(request.getDesign()).getSizing(),
                () -> SizingOptions.newBuilder().build());
    }

    private static Sizing sizing(Request request) {
        return new Sizing(frame(Buildings.required(request, PATH)), rules(request));
    }

    private static Frame frame(Structure structure) {
        return Frames.of(Objects.requireNonNull(structure.getFrame()));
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
                Objects.requireNonNullElse(options.getVertical(), 0.2 * sds(request)));
    }

    private static double sds(Request request) {
        LateralForceOptions code = Objects.requireNonNull(request.getDesign()).getLateralForce();
        Asce7Options own = code == null ? null : code.getAsce7();
        if (own != null && own.getSds() != null) {
            return own.getSds();
        }
        Spectrum spectrum = request.getSpectrum();
        return (code != null && own == null) || spectrum == null || spectrum.getAsce7() == null
                ? 0
                : spectrum.getAsce7().getSds();
    }

    private static List<Section> candidates(String field, List<String> names) {
        try {
            return Candidates.of(names);
        } catch (InvalidInputException e) {
            throw e.within(PATH + "." + field);
        }
    }
}
