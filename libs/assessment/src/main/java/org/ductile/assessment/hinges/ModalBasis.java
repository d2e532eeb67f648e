package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ductile.structure.Deflection;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Floors;
import org.ductile.structure.Vectors;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModes;
import org.ductile.structure.spatial.StoreyDrifts;

/**
 * A building's elastic modes, each of unit mass, as the coordinates of a nonlinear analysis. Each list or table has an
 * entry for a unit of each mode; callers do not change them.
 *
 * @param along the shapes along the shaking
 * @param across the shapes at right angles to it
 * @param rotations the floors' rotations, rad
 * @param gyrationRadii each floor's radius of gyration, m
 * @param arms as in {@link StoreyDrifts#arms}, along the shaking; empty for a planar building
 */
public record ModalBasis(
        Floors floors,
        List<Eigenmode> modes,
        List<Deflection> along,
        List<Deflection> across,
        double[][] rotations,
        double[] gyrationRadii,
        double[] arms) {
    private static final double UNEXCITED = 1e-8;

    /**
     * The modes of one period, as the shaking excites them together.
     *
     * @param coordinates the modal coordinates for a unit displacement of its oscillator, which are Γ
     * @param mass its effective mass, t
     */
    public record ExcitedMode(double omega, double[] coordinates, double mass) {
        public double period() {
            return 2 * Math.PI / omega;
        }
    }

    public static ModalBasis planar(Floors floors, List<Eigenmode> modes) {
        double[] none = new double[floors.count()];
        return new ModalBasis(
                floors,
                modes,
                shapes(modes, Deflection::planar),
                shapes(modes, shape -> Deflection.planar(none)),
                table(modes, shape -> none),
                none,
                new double[0]);
    }

    static ModalBasis of(SpatialBuilding building) {
        List<Eigenmode> modes = SpatialModes.solve(building.model()).modes();
        List<Diaphragm> floors = building.model().diaphragms();
        StoreyDrifts drifts = new StoreyDrifts(building.model(), building.direction());
        return new ModalBasis(
                building.model().floors(),
                modes,
                shapes(modes, drifts::of),
                shapes(
                        modes,
                        new StoreyDrifts(building.model(), building.direction().across())::of),
                table(
                        modes,
                        shape -> IntStream.range(0, floors.size())
                                .mapToDouble(floor -> shape[Diaphragm.FREEDOMS * floor + 2])
                                .toArray()),
                floors.stream()
                        .mapToDouble(floor -> Math.sqrt(floor.inertia() / floor.mass()))
                        .toArray(),
                drifts.arms());
    }

    private static List<Deflection> shapes(List<Eigenmode> modes, Function<double[], Deflection> ofShape) {
        return modes.stream().map(Eigenmode::shape).map(ofShape).toList();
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
        return along.stream().mapToDouble(Deflection::roof).toArray();
    }

    /** The shape along the shaking at these modal coordinates. */
    public Deflection at(double[] coordinates) {
        return Deflection.combine(along, coordinates);
    }

    /** Each mode's Γ for shaking along the direction. */
    public double[] participations() {
        return modalLoads(floors.masses());
    }

    /** The modal forces of floor forces along the shaking. */
    public double[] modalLoads(double[] floorForces) {
        return along.stream()
                .mapToDouble(shape -> Vectors.dot(shape.displacements(), floorForces))
                .toArray();
    }

    /** The modal coordinates of the elastic building under floor forces along the shaking. */
    public double[] deflectedBy(double[] floorForces) {
        return staticResponse(modalLoads(floorForces));
    }

    /** The same under modal forces. */
    public double[] staticResponse(double[] modalForces) {
        double[] omegas = omegas();
        double[] coordinates = new double[omegas.length];
        Arrays.setAll(coordinates, n -> modalForces[n] / (omegas[n] * omegas[n]));
        return coordinates;
    }

    /** The modal forces of forces at all the floors' freedoms. */
    double[] modalForces(double[] forces) {
        return modes.stream()
                .mapToDouble(mode -> Vectors.dot(mode.shape(), forces))
                .toArray();
    }

    /** What the shaking excites, the largest effective mass first. */
    public List<ExcitedMode> excited() {
        double[] gammas = participations();
        double[] omegas = omegas();
        List<ExcitedMode> excited = new ArrayList<>();
        for (int from = 0, to = 1; from < omegas.length; from = to++) {
            while (to < omegas.length && omegas[to] == omegas[from]) {
                to++;
            }
            double[] coordinates = new double[omegas.length];
            System.arraycopy(gammas, from, coordinates, from, to - from);
            double mass = Vectors.dot(coordinates, coordinates);
            if (mass > UNEXCITED * floors.totalMass()) {
                excited.add(new ExcitedMode(omegas[from], coordinates, mass));
            }
        }
        excited.sort(Comparator.comparingDouble(ExcitedMode::mass).reversed());
        return excited;
    }
}
