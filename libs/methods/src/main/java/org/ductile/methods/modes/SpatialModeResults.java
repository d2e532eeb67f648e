package org.ductile.methods.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.events.ByDirection;
import org.ductile.events.ModeResult;
import org.ductile.events.ModeShape;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Floors;
import org.ductile.structure.Vectors;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.FloorFreedoms;
import org.ductile.structure.spatial.SpatialModel;
import org.ductile.structure.spatial.SpatialModes;

/** The modes of a building with rigid floors, as a result holds them, and back. */
final class SpatialModeResults {
    private static final double NEGLIGIBLE_MASS = 1e-9;

    private SpatialModeResults() {}

    static ModeResult of(Eigenmode mode, SpatialModel model) {
        double[] masses = model.masses();
        List<double[]> influences = SpatialModes.influences(model);
        double[] factors = influences.stream()
                .mapToDouble(influence -> mode.participation(masses, influence))
                .toArray();
        double[] effective =
                Arrays.stream(factors).map(factor -> factor * factor).toArray();
        double[] ratios = IntStream.range(0, factors.length)
                .mapToDouble(k -> effective[k] / Vectors.dot(influences.get(k), masses, influences.get(k)))
                .toArray();
        double unit = unit(mode.shape(), masses);
        double[] shape = Numbers.times(mode.shape(), 1 / unit);
        ModeResult result = ModeResult.newBuilder()
                .setPeriod(mode.period())
                .setMassRatio(byDirection(ratios))
                .setEffectiveMass(byDirection(effective))
                .setParticipation(byDirection(Numbers.times(factors, unit)))
                .setShape(new ModeShape(component(shape, 0), component(shape, 1), component(shape, 2)))
                .build();
        result.setEffectiveHeight(new ByDirection(
                ratios[0] > NEGLIGIBLE_MASS ? height(Direction.of(0).project(shape), model.floors()) : 0,
                ratios[1] > NEGLIGIBLE_MASS ? height(Direction.of(90).project(shape), model.floors()) : 0,
                null));
        return model.isPlanar() ? alongX(result) : result;
    }

    private static ModeResult alongX(ModeResult result) {
        for (ByDirection values : Arrays.asList(
                result.getMassRatio(),
                result.getEffectiveMass(),
                result.getParticipation(),
                result.getEffectiveHeight())) {
            Objects.requireNonNull(values).setY(null);
            values.setRotation(null);
        }
        result.setShape(ModeShape.newBuilder()
                .setX(Objects.requireNonNull(result.getShape()).getX())
                .build());
        return result;
    }

    /** The reported modes again, without solving anything. */
    static SpatialModes modes(List<ModeResult> results, SpatialModel model) {
        double[] masses = model.masses();
        return new SpatialModes(
                model,
                results.stream()
                        .map(result -> {
                            ModeShape given = Objects.requireNonNull(result.getShape());
                            List<List<Double>> parts = List.of(given.getX(), given.getY(), given.getRotation());
                            double[] shape = model.isPlanar()
                                    ? new FloorFreedoms(true).extend(Numbers.array(given.getX()))
                                    : IntStream.range(0, masses.length)
                                            .mapToDouble(i -> parts.get(i % Diaphragm.FREEDOMS)
                                                    .get(i / Diaphragm.FREEDOMS))
                                            .toArray();
                            return new Eigenmode(
                                    2 * Math.PI / result.getPeriod(),
                                    Numbers.times(shape, 1 / Math.sqrt(Vectors.dot(shape, masses, shape))));
                        })
                        .toList());
    }

    /** The roof's largest movement, with a rotation measured at the radius of gyration; or any floor's if it is still. */
    private static double unit(double[] shape, double[] masses) {
        double[] movements = IntStream.range(0, shape.length)
                .mapToDouble(i -> shape[i] * Math.sqrt(masses[i] / masses[i - i % Diaphragm.FREEDOMS]))
                .toArray();
        double[] roof = Arrays.copyOfRange(movements, shape.length - Diaphragm.FREEDOMS, shape.length);
        double[] among = Numbers.peak(roof) > 1e-10 * Numbers.peak(movements) ? roof : movements;
        double peak = Numbers.peak(among);
        return Arrays.stream(among)
                .filter(value -> Math.abs(value) == peak)
                .findFirst()
                .orElseThrow();
    }

    private static double height(double[] shape, Floors floors) {
        double[] forces = floors.inertiaForces(shape);
        return floors.overturningMoments(forces)[0] / floors.carried(forces)[0];
    }

    private static List<Double> component(double[] shape, int freedom) {
        return IntStream.range(0, shape.length / Diaphragm.FREEDOMS)
                .mapToObj(floor -> shape[Diaphragm.FREEDOMS * floor + freedom])
                .toList();
    }

    private static ByDirection byDirection(double[] values) {
        return new ByDirection(values[0], values[1], values[2]);
    }
}
