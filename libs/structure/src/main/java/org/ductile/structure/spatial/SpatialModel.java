package org.ductile.structure.spatial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ductile.structure.Floors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** An elastic building with three freedoms a floor, numbered floor by floor from the bottom. */
public interface SpatialModel {
    /** What a member is. */
    enum Kind {
        COLUMN,
        BEAM,
        WALL
    }

    /** A member, with its storey from 0. */
    record Label(String name, Kind kind, int storey) {}

    /** The order of a member's values in {@link #memberForces}, in kN and kN m. */
    enum Force {
        AXIAL,
        TORSION,
        MOMENT_START,
        MOMENT_END,
        WEAK_MOMENT_START,
        WEAK_MOMENT_END,
        SHEAR,
        WEAK_SHEAR;

        public static final int COUNT = 8;

        /** This force of a member, out of those of all members. */
        @SuppressWarnings("EnumOrdinal")
        public double of(double[] forces, int member) {
            return forces[COUNT * member + ordinal()];
        }
    }

    Floors floors();

    List<Diaphragm> diaphragms();

    /** The stiffness over the floors' freedoms. May take seconds the first time; callers do not change it. */
    double[][] stiffness();

    /** Where a storey's columns or walls stand along a direction, m. */
    DoubleSummaryStatistics span(int storey, Direction direction);

    /** A floor's extent along a direction, m. */
    default double extent(int floor, Direction direction) {
        DoubleSummaryStatistics span = span(floor, direction);
        return span.getMax() - span.getMin();
    }

    List<Label> labels();

    /** The {@link Force forces} of each member in turn, for displacements of the floors. */
    double[] memberForces(double[] displacements);

    /** The floors' displacements under static forces at their freedoms; empty if the stiffness is singular. */
    default Optional<double[]> deflection(double[] forces) {
        return solve(stiffness(), forces);
    }

    /** The same for any stiffness. */
    static Optional<double[]> solve(double[][] stiffness, double[] forces) {
        DMatrixRMaj displacements = new DMatrixRMaj(forces.length, 1);
        return CommonOps_DDRM.solve(new DMatrixRMaj(stiffness), new DMatrixRMaj(forces), displacements)
                ? Optional.of(displacements.getData())
                : Optional.empty();
    }

    /** The mass of each freedom. */
    default double[] masses() {
        return diaphragms().stream()
                .flatMapToDouble(floor -> DoubleStream.of(floor.mass(), floor.mass(), floor.inertia()))
                .toArray();
    }
}
