package org.ductile.structure.spatial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.structure.Floors;
import org.ductile.structure.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * One rigid floor on walls that resist only in their own planes.
 *
 * @param height m
 */
public record WallPlan(Diaphragm floor, double height, List<Wall> walls) implements SpatialModel {
    /** Position in m, stiffness in kN/m, and strength in kN, which is infinite for an elastic wall. */
    public record Wall(double x, double y, Direction direction, double stiffness, double strength) {}

    /** A wall's displacement for a unit of each of the floor's freedoms. */
    public double[] movement(Wall wall) {
        return floor.movement(
                wall.x(), wall.y(), wall.direction().cos(), wall.direction().sin());
    }

    @Override
    public Floors floors() {
        return new Floors(new double[] {height}, new double[] {floor.mass()});
    }

    @Override
    public List<Diaphragm> diaphragms() {
        return List.of(floor);
    }

    @Override
    public double[][] stiffness() {
        DMatrixRMaj matrix = new DMatrixRMaj(Diaphragm.FREEDOMS, Diaphragm.FREEDOMS);
        for (Wall wall : walls) {
            DMatrixRMaj movement = Vectors.column(movement(wall));
            VectorVectorMult_DDRM.rank1Update(wall.stiffness(), matrix, movement, movement);
        }
        return matrix.get2DData();
    }

    @Override
    public DoubleSummaryStatistics span(int storey, Direction direction) {
        return walls.stream()
                .mapToDouble(wall -> direction.along(wall.x(), wall.y()))
                .summaryStatistics();
    }

    /** The walls' extent, or that of a square floor with this inertia where the walls stand closer together. */
    @Override
    public double extent(int level, Direction direction) {
        return Math.max(SpatialModel.super.extent(level, direction), Math.sqrt(6 * floor.inertia() / floor.mass()));
    }

    @Override
    public List<Label> labels() {
        return IntStream.rangeClosed(1, walls.size())
                .mapToObj(number -> new Label("" + number, Kind.WALL, 0))
                .toList();
    }

    @Override
    public double[] memberForces(double[] displacements) {
        return walls.stream()
                .flatMapToDouble(wall -> {
                    double shear = wall.stiffness() * Vectors.dot(movement(wall), displacements);
                    return DoubleStream.of(0, 0, shear * height, 0, 0, 0, shear, 0);
                })
                .toArray();
    }
}
