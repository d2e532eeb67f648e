package org.ductile.structure.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.Deflection;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Mode;
import org.ductile.structure.Vectors;

/**
 * The modes of a building with rigid floors, and how the ground excites them.
 *
 * <p>Any mix of modes with one period is a mode too. Such modes are turned so that the first takes all of their mass
 * along x, the next all along y, and the next all in rotation.
 *
 * @param modes longest period first, with unit modal masses; repeated periods are equal to the bit
 */
public record SpatialModes(SpatialModel model, List<Eigenmode> modes) {
    private static final double REPEATED = 1e-6;
    private static final double NOISE = 1e-7;

    public static SpatialModes solve(SpatialModel model) {
        List<Eigenmode> raw = raw(model);
        List<Eigenmode> aligned = new ArrayList<>();
        for (int from = 0, to = 1; from < raw.size(); from = to++) {
            while (to < raw.size() && raw.get(to).omega() < raw.get(from).omega() * (1 + REPEATED)) {
                to++;
            }
            aligned.addAll(align(raw.subList(from, to), model));
        }
        return new SpatialModes(model, List.copyOf(aligned));
    }

    /** The floors' movement for a unit movement of the ground along a direction. */
    public static double[] influence(SpatialModel model, Direction direction) {
        return model.diaphragms().stream()
                .flatMapToDouble(floor -> DoubleStream.of(direction.cos(), direction.sin(), 0))
                .toArray();
    }

    /** Those for x, for y, and for a turn about the building's centre of mass. */
    public static List<double[]> influences(SpatialModel model) {
        List<Diaphragm> floors = model.diaphragms();
        double mass = model.floors().totalMass();
        double x =
                floors.stream().mapToDouble(floor -> floor.mass() * floor.x()).sum() / mass;
        double y =
                floors.stream().mapToDouble(floor -> floor.mass() * floor.y()).sum() / mass;
        double[] turn = floors.stream()
                .flatMapToDouble(floor -> DoubleStream.of(y - floor.y(), floor.x() - x, 1))
                .toArray();
        return List.of(influence(model, Direction.of(0)), influence(model, Direction.of(90)), turn);
    }

    /**
     * Γφ of each mode for shaking along a direction. Modes of one period move as one, so the most excited of them
     * stands for all and the others are zero. No design then depends on how the plan lies in the axes.
     */
    public List<double[]> excited(Direction direction) {
        double[] masses = model.masses();
        double[] influence = influence(model, direction);
        double[] factors = modes.stream()
                .mapToDouble(mode -> mode.participation(masses, influence))
                .toArray();
        List<double[]> shapes =
                modes.stream().map(mode -> new double[masses.length]).toList();
        for (int n = 0; n < factors.length; n++) {
            double omega = modes.get(n).omega();
            int leader = IntStream.range(0, factors.length)
                    .filter(other -> modes.get(other).omega() == omega)
                    .boxed()
                    .max(Comparator.comparingDouble(other -> (float) Math.abs(factors[other])))
                    .orElseThrow();
            if (Math.abs(factors[n]) > NOISE * Math.sqrt(model.floors().totalMass())) {
                Vectors.add(shapes.get(leader), factors[n], modes.get(n).shape());
            }
        }
        return shapes;
    }

    /** The modes as shaking along a direction sees them. */
    public List<Mode> along(Direction direction) {
        List<double[]> excited = excited(direction);
        StoreyDrifts drifts = new StoreyDrifts(model, direction);
        return IntStream.range(0, modes.size())
                .mapToObj(n -> {
                    Deflection shape = drifts.of(excited.get(n));
                    double mass = Arrays.stream(model.floors().inertiaForces(shape.displacements()))
                            .sum();
                    return new Mode(modes.get(n).period(), mass, 1, shape);
                })
                .toList();
    }

    private static List<Eigenmode> raw(SpatialModel model) {
        double[][] stiffness = model.stiffness();
        try {
            return new FloorFreedoms(model.isPlanar()).modes(model.masses(), stiffness);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "the building is a mechanism, or unstable under its weight: nothing holds " + weakest(model));
        }
    }

    /** Shifted to be definite, the matrix keeps its modes, and the first shows what is loose. */
    private static String weakest(SpatialModel model) {
        double[] masses = model.masses();
        double[][] stiffness = model.stiffness();
        double shift = 0;
        for (int i = 0; i < masses.length; i++) {
            for (int j = 0; j < masses.length; j++) {
                shift += Math.abs(stiffness[i][j]) / Math.sqrt(masses[i] * masses[j]);
            }
        }
        double[][] shifted = Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < masses.length; i++) {
            shifted[i][i] += 2 * shift * masses[i];
        }
        return StoreyDrifts.largest(
                model.diaphragms(),
                new FloorFreedoms(model.isPlanar())
                        .modes(masses, shifted)
                        .get(0)
                        .shape());
    }

    /** Gram-Schmidt on the cluster's share of each influence, and then on its own vectors. */
    private static List<Eigenmode> align(List<Eigenmode> cluster, SpatialModel model) {
        if (cluster.size() == 1) {
            return cluster;
        }
        double[] masses = model.masses();
        List<double[]> seeds = new ArrayList<>(influences(model));
        cluster.forEach(mode -> seeds.add(mode.shape()));
        List<Eigenmode> aligned = new ArrayList<>();
        for (double[] seed : seeds) {
            double[] shape = new double[masses.length];
            cluster.forEach(mode -> Vectors.add(shape, mode.participation(masses, seed), mode.shape()));
            aligned.forEach(mode -> Vectors.add(shape, -mode.participation(masses, shape), mode.shape()));
            double size = norm(shape, masses);
            if (aligned.size() < cluster.size() && size > 10 * NOISE * norm(seed, masses)) {
                aligned.add(new Eigenmode(
                        cluster.get(0).omega(),
                        Arrays.stream(shape).map(x -> x / size).toArray()));
            }
        }
        return aligned;
    }

    private static double norm(double[] shape, double[] masses) {
        return Math.sqrt(Vectors.dot(shape, masses, shape));
    }
}
