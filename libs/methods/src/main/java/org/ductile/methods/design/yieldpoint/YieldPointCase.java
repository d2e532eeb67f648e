package org.ductile.methods.design.yieldpoint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.yieldpoint.EquivalentSystem;
import org.ductile.events.DemandSource;
import org.ductile.events.DesignOptions;
import org.ductile.events.Job;
import org.ductile.events.Objective;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.events.YieldPointOptions;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.structures.Structures;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.jspecify.annotations.Nullable;

/**
 * A yield point design with its defaults filled in, the same for every stage that works on it.
 *
 * @param floors the structure's, or equal storeys
 * @param mode the structure's fundamental mode along the shaking
 */
record YieldPointCase(
        YieldPointOptions options,
        EquivalentSystem system,
        @Nullable Floors floors,
        @Nullable Mode mode) {
    static final String FIELD = "design.yieldPoint";

    private static final int CURVE_POINTS = 24;
    private static final int DUCTILITY_POINTS = 20;

    /** The largest ductility that the thesis plots. */
    private static final double PLOTTED_DUCTILITY = 8;

    static Optional<YieldPointOptions> options(Request request) {
        return Optional.ofNullable(request.getDesign()).map(DesignOptions::getYieldPoint);
    }

    /** Whether the request has a yield point design whose demand comes from records. */
    static boolean usesRecords(Request request) {
        return options(request)
                .filter(options -> options.getDemand() == null
                        ? request.getRecords() != null
                        : options.getDemand() == DemandSource.records)
                .isPresent();
    }

    /** The given objectives, or the three of the thesis's section 5.2. */
    static List<Objective> objectives(YieldPointOptions options) {
        return options.getObjectives().isEmpty()
                ? List.of(
                        new Objective("minor", 0.1, 0.002, 1.0),
                        new Objective("repairable", 0.2, 0.005, 1.0),
                        new Objective("irreparable", 0.3, 0.015, 2.0))
                : options.getObjectives();
    }

    /** Refuses a request from which {@link #of} could not find the building. */
    static void check(Request request, YieldPointOptions options) {
        Structure structure = request.getStructure();
        boolean hasFloors = structure != null
                && Structures.of(structure).building(0).floors().isPresent();
        boolean hasShape = structure != null && Structures.of(structure).hasShapes();
        boolean hasStoreys = options.getStoreys() != null;
        if (hasFloors && hasStoreys) {
            throw new InvalidInputException(FIELD + ".storeys", "is not used, since the structure has floors");
        }
        require("height", options.getHeight() != null || hasFloors, "a structure with heights");
        require("mass", options.getMass() != null || structure != null, "a structure");
        require(
                "participation",
                options.getParticipation() != null || hasShape || hasFloors || hasStoreys,
                "storeys, or a structure with floors");
        require(
                "massRatio",
                options.getMassRatio() != null || structure != null || hasStoreys,
                "storeys, or a structure");
    }

    private static void require(String field, boolean known, String otherwise) {
        if (!known) {
            throw new InvalidInputException(FIELD + "." + field, "is missing; give it, or " + otherwise);
        }
    }

    /** The job has its modes, if it has a structure. */
    static YieldPointCase of(Job job) {
        Request request = job.getRequest();
        YieldPointOptions options = options(request).orElseThrow();
        Building building = request.getStructure() == null ? null : Structures.building(request);
        Mode mode = building == null ? null : ModeResults.fundamental(job);
        Floors given = building == null ? null : building.floors().orElse(null);
        double height = requireNonNullElseGet(
                options.getHeight(), () -> requireNonNull(given).totalHeight());
        double mass = requireNonNullElseGet(
                options.getMass(), () -> requireNonNull(building).mass());
        Integer storeys = options.getStoreys();
        Floors floors = storeys == null
                ? given
                : new Floors(Numbers.filled(storeys, height / storeys), Numbers.filled(storeys, mass / storeys));
        double participation = requireNonNullElseGet(
                options.getParticipation(),
                () -> mode != null && mode.hasShape()
                        ? mode.participation() * mode.shape()[mode.shape().length - 1]
                        : EquivalentSystem.participationOf(
                                requireNonNull(floors).count()));
        double massRatio = requireNonNullElseGet(
                options.getMassRatio(),
                () -> mode != null
                        ? mode.effectiveMass() / requireNonNull(building).mass()
                        : EquivalentSystem.massRatioOf(requireNonNull(storeys)));
        if (!(participation > 0)) {
            throw new InvalidInputException(
                    FIELD + ".participation", "is missing, and the roof does not move with the fundamental mode");
        }
        return new YieldPointCase(options, new EquivalentSystem(height, mass, participation, massRatio), floors, mode);
    }

    List<Objective> objectives() {
        return objectives(options);
    }

    /** The oscillator's yield displacement, m. */
    double yieldDisplacement() {
        return system.displacement(options.getYieldDisplacement());
    }

    /** The ascending yield displacements of the curves, m: the design's, those where branches meet, and a grid. */
    double[] yieldDisplacements() {
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(yieldDisplacement()),
                        objectives().stream()
                                .mapToDouble(one -> system.displacementAtDrift(one.getDrift()) / one.getDuctility()))
                .sorted()
                .toArray();
        double[] grid = Numbers.geometric(marks[0] / 5, 2 * marks[marks.length - 1], CURVE_POINTS);
        return DoubleStream.concat(Arrays.stream(marks), Arrays.stream(grid))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The ascending ductilities to solve: a grid from 1, and exactly those that the objectives allow. */
    double[] ductilities() {
        double[] limits = objectives().stream()
                .flatMapToDouble(one -> DoubleStream.of(
                        one.getDuctility(),
                        Math.min(one.getDuctility(), system.displacementAtDrift(one.getDrift()) / yieldDisplacement())))
                .filter(mu -> mu > 1)
                .toArray();
        double largest =
                Math.max(PLOTTED_DUCTILITY, 1.25 * Arrays.stream(limits).max().orElse(1));
        return DoubleStream.concat(
                        Arrays.stream(limits), Arrays.stream(Numbers.geometric(1, largest, DUCTILITY_POINTS)))
                .sorted()
                .distinct()
                .toArray();
    }
}
