package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ductile.core.Vectors;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Floors;
import org.ductile.structure.SpatialBuilding;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.SpatialModes;

/**
 * How the elastic modes move the floors' centres of mass. Each table holds a value a floor for a unit of each mode;
 * callers do not change them.
 *
 * @param along displacements along the shaking, m
 * @param across displacements at right angles to it, m
 * @param turn rotations, rad
 * @param radii each floor's radius of gyration, m
 */
public record Sway(
        Floors floors, List<Eigenmode> modes, double[][] along, double[][] across, double[][] turn, double[] radii) {
    private static final double UNEXCITED = 1e-8;

    /**
     * The modes of one period, as the shaking excites them together.
     *
     * @param coordinates the modal coordinates for a unit displacement of its oscillator, which are Γ
     * @param mass its effective mass, t
     */
    public record Excited(double omega, double[] coordinates, double mass) {
        public double period() {
            return 2 * Math.PI / omega;
        }
    }

    static Sway planar(Floors floors, List<Eigenmode> modes) {
        double[][] none = new double[modes.size()][floors.count()];
        return new Sway(floors, modes, table(modes, shape -> shape), none, none, new double[floors.count()]);
    }

    static Sway of(SpatialBuilding building) {
        List<Eigenmode> modes = SpatialModes.solve(building.model()).modes();
        List<Diaphragm> floors = building.model().diaphragms();
        return new Sway(
                building.model().floors(),
                modes,
                table(modes, building.direction()::project),
                table(modes, building.direction().across()::project),
                table(
                        modes,
                        shape -> IntStream.range(0, floors.size())
                                .mapToDouble(floor -> shape[Diaphragm.FREEDOMS * floor + 2])
                                .toArray()),
                floors.stream()
                        .mapToDouble(floor -> Math.sqrt(floor.inertia() / floor.mass()))
                        .toArray());
    }

    static double[][] table(List<Eigenmode> modes, UnaryOperator<double[]> ofShape) {
        return modes.stream().map(Eigenmode::shape).map(ofShape).toArray(double[][]::new);
    }

    public double[] omegas() {
        return modes.stream().mapToDouble(Eigenmode::omega).toArray();
    }

    public double height() {
        return floors.totalHeight();
    }

    /** The roof's displacement along the shaking for a unit of each mode. */
    public double[] roof() {
        return Arrays.stream(along)
                .mapToDouble(shape -> shape[shape.length - 1])
                .toArray();
    }

    /** Each mode's Γ for shaking along the direction. */
    public double[] participations() {
        return modalLoads(floors.masses());
    }

    /** The modal forces of floor forces along the shaking. */
    public double[] modalLoads(double[] floorForces) {
        return Arrays.stream(along)
                .mapToDouble(shape -> Vectors.dot(shape, floorForces))
                .toArray();
    }

    /** The modal coordinates of the elastic building under floor forces along the shaking. */
    public double[] deflectedBy(double[] floorForces) {
        double[] omegas = omegas();
        double[] coordinates = modalLoads(floorForces);
        Arrays.setAll(coordinates, n -> coordinates[n] / (omegas[n] * omegas[n]));
        return coordinates;
    }

    /** The modal forces of forces at all the floors' freedoms. */
    double[] modalForces(double[] forces) {
        return modes.stream()
                .mapToDouble(mode -> Vectors.dot(mode.shape(), forces))
                .toArray();
    }

    /** What the shaking excites, the largest effective mass first. */
    public List<Excited> excited() {
        double[] gammas = participations();
        double[] omegas = omegas();
        List<Excited> excited = new ArrayList<>();
        for (int from = 0, to = 1; from < omegas.length; from = to++) {
            while (to < omegas.length && omegas[to] == omegas[from]) {
                to++;
            }
            double[] coordinates = new double[omegas.length];
            System.arraycopy(gammas, from, coordinates, from, to - from);
            double mass = Vectors.dot(coordinates, coordinates);
            if (mass > UNEXCITED * floors.totalMass()) {
                excited.add(new Excited(omegas[from], coordinates, mass));
            }
        }
        excited.sort(Comparator.comparingDouble(Excited::mass).reversed());
        return excited;
    }
}
