package org.ductile.stages.design;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.design.codes.CodeForces;
import org.ductile.design.ductility.DuctilityTarget;
import org.ductile.design.spectrum.SpatialAnalysis;
import org.ductile.design.spectrum.SpatialAnalysis.Peaks;
import org.ductile.design.steel.SeismicDemand;
import org.ductile.events.Combination;
import org.ductile.events.DesignMode;
import org.ductile.events.DesignOptions;
import org.ductile.events.Job;
import org.ductile.events.LateralForceOptions;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.Request;
import org.ductile.events.ResponseSpectrumOptions;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.modes.Combinations;
import org.ductile.stages.modes.ModeResults;
import org.ductile.stages.spectra.DesignSpectra;
import org.ductile.stages.spectra.NewmarkHallSpectra;
import org.ductile.structure.Mode;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModes;

/** The job's design method, applied to a frame with other sections, along the shaking and across it. */
final class Earthquake {
    /** Closer to 1 than this, a mode's ductility says nothing about a_p. */
    private static final double ELASTIC = 1e-3;

    private final Request request;
    private final DesignOptions design;
    private final List<DesignMode> rows;
    private final SpatialModes given;
    private final List<Direction> directions;
    private final boolean hold;
    private final DoubleUnaryOperator spectrum;

    /** The job has its design forces. */
    Earthquake(Job job, boolean holdPeriods) {
        request = job.getRequest();
        design = Objects.requireNonNull(request.getDesign());
        rows = Objects.requireNonNull(job.getDraft().getDesign()).getModes();
        SpatialBuilding building = (SpatialBuilding) Buildings.of(request);
        given = ModeResults.spatial(job, building);
        directions = List.of(building.direction(), building.direction().across());
        hold = holdPeriods || lacksSpectrum(request);
        spectrum = NewmarkHallSpectra.inelastic(request)
                .or(() -> DesignSpectra.of(request))
                .<DoubleUnaryOperator>map(found -> found::psa)
                .orElseGet(this::suiteMean);
    }

    /** Whether the accelerations are known at the given frame's periods only. */
    static boolean lacksSpectrum(Request request) {
        return request.getSpectrum() == null
                && Objects.requireNonNull(request.getDesign()).getLateralForce() == null;
    }

    List<SeismicDemand> on(SpatialModes all) {
        SpatialModes modes = used(all);
        return directions.stream().map(direction -> shake(modes, direction)).toList();
    }

    /** The period of the given frame along the shaking (0) or across it (1), s. */
    double givenPeriod(int axis) {
        return period(given, directions.get(axis));
    }

    /** The smaller share of the mass that the modes in use hold along the two directions. */
    double massShare(SpatialModes all) {
        return directions.stream()
                        .mapToDouble(direction -> Mode.totalMass(used(all).along(direction)))
                        .min()
                        .orElseThrow()
                / all.model().floors().totalMass();
    }

    /** What a building code has against its own method for a frame with these modes. */
    List<String> warnings(SpatialModes all) {
        LateralForceOptions code = design.getLateralForce();
        return code == null
                ? List.of()
                : directions.stream()
                        .flatMap(direction ->
                                forces(code, period(hold ? given : used(all), direction)).warnings().stream())
                        .toList();
    }

    private CodeForces forces(LateralForceOptions code, double period) {
        return BuildingCodes.of(code, request)
                .forces(given.model().floors(), Objects.requireNonNullElse(code.getPeriod(), period));
    }

    private SpatialModes used(SpatialModes all) {
        return new SpatialModes(
                all.model(), all.modes().subList(0, given.modes().size()));
    }

    private SeismicDemand shake(SpatialModes modes, Direction direction) {
        double period = period(modes, direction);
        double shift = hold ? period(given, direction) / period : 1;
        LateralForceOptions code = design.getLateralForce();
        if (code != null) {
            CodeForces forces = forces(code, period * shift);
            Peaks peaks = analysis(modes, direction, Combination.cqc).push(direction, forces.floorForces());
            return new SeismicDemand(
                    peaks, Numbers.times(drifts(peaks), forces.amplification().drift()), period);
        }
        List<Mode> along = modes.along(direction);
        double[] psa = along.stream()
                .mapToDouble(mode -> spectrum.applyAsDouble(mode.period() * shift))
                .toArray();
        ResponseSpectrumOptions options = design.getResponseSpectrum();
        if (options != null) {
            Peaks peaks = analysis(modes, direction, options.getCombination())
                    .shake(direction, Numbers.times(psa, 1 / options.getReduction()), options.getEccentricity());
            double amplification = options.getReduction() * NewmarkHallSpectra.ductility(request);
            return new SeismicDemand(peaks, Numbers.times(drifts(peaks), amplification), period);
        }
        return ductile(modes, direction, psa, shift);
    }

    /** The modes share the ductility anew, since their energies change with the frame and the direction. */
    private SeismicDemand ductile(SpatialModes modes, Direction direction, double[] psa, double shift) {
        ModalDuctilityOptions options = Objects.requireNonNull(design.getModalDuctility());
        DuctilityTarget target = SelectedDuctility.target(options);
        List<Mode> along = modes.along(direction);
        double[] shares = new ModalDuctilityMethod(options).energy().ratios(along, psa);
        DoubleUnaryOperator slope = slope();
        double[] atYield = IntStream.range(0, psa.length)
                .mapToDouble(n -> psa[n]
                        / (1 + slope.applyAsDouble(along.get(n).period() * shift) * (target.ofMode(shares[n]) - 1)))
                .toArray();
        double[] atPeak = IntStream.range(0, psa.length)
                .mapToDouble(n -> atYield[n] * target.ofMode(shares[n]))
                .toArray();
        SpatialAnalysis analysis = analysis(modes, direction, options.getCombination());
        return new SeismicDemand(
                analysis.shake(direction, Numbers.times(atYield, 1 / options.getOverstrength()), 0),
                drifts(analysis.shake(direction, atPeak, 0)),
                period(modes, direction));
    }

    /** The slope of 1/a_p over the ductility, by period, through the modes that the design lets yield. */
    private DoubleUnaryOperator slope() {
        NavigableMap<Double, Double> slopes = new TreeMap<>();
        for (DesignMode row : rows) {
            double excess = Objects.requireNonNull(row.getDuctility()) - 1;
            if (excess > ELASTIC) {
                slopes.put(row.getPeriod(), (1 / Objects.requireNonNull(row.getAp()) - 1) / excess);
            }
        }
        return through(slopes);
    }

    private DoubleUnaryOperator suiteMean() {
        NavigableMap<Double, Double> psa = new TreeMap<>();
        rows.forEach(row -> psa.put(row.getPeriod(), row.getPsa()));
        return through(psa);
    }

    private static DoubleUnaryOperator through(NavigableMap<Double, Double> points) {
        double[] periods = Numbers.array(new ArrayList<>(points.keySet()));
        double[] values = Numbers.array(new ArrayList<>(points.values()));
        return period -> points.isEmpty() ? 0 : Numbers.interpolate(periods, values, period);
    }

    private SpatialAnalysis analysis(SpatialModes modes, Direction direction, Combination combination) {
        return new SpatialAnalysis(
                modes,
                direction,
                Combinations.rule(combination),
                Buildings.required(request, "design").getDamping());
    }

    private static double[] drifts(Peaks peaks) {
        return peaks.along().get(Quantity.DRIFTS);
    }

    private static double period(SpatialModes modes, Direction direction) {
        return Mode.heaviest(modes.along(direction)).period();
    }
}
