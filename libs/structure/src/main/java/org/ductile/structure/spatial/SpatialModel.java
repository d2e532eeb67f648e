package org.ductile.structure.spatial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ductile.structure.Floors;

/** An elastic building with three freedoms a floor, numbered floor by floor from the bottom. */
public interface SpatialModel {
    /** What a member is. */
    enum Kind {
        COLUMN,
        BEAM,
        BRACE,
        WALL
    }

    /** A member, with the storey of its top from 0, or −1 if that is not above the base. */
    record Label(String name, Kind kind, int storey) {
        /** As in "the column A1 in storey 2". */
        public String words() {
            return "the " + kind.name().toLowerCase(Locale.ROOT) + " " + name
                    + (storey < 0 ? " below the first storey" : " in storey " + (storey + 1));
        }
    }

    /**
     * An axial force past a member's strength.
     *
     * @param ratio the force over the strength
     * @param buckles whether it is in compression
     */
    record Overload(Label member, double ratio, boolean buckles) {}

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

    /** Whether its floors move along x alone. Their other freedoms keep their numbers, and stay at 0. */
    default boolean isPlanar() {
        return false;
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

    /** The members that gravity and these peak {@link #memberForces}, either way, take past their axial strength. */
    default List<Overload> overloads(double[] peakForces) {
        return List.of();
    }

    /** The floors' displacements under static forces at their freedoms; empty if the stiffness is singular. */
    default Optional<double[]> deflection(double[] forces) {
        return new FloorFreedoms(isPlanar()).solve(stiffness(), forces);
    }

    /** The mass of each freedom. */
    default double[] masses() {
        return diaphragms().stream()
                .flatMapToDouble(floor -> DoubleStream.of(floor.mass(), floor.mass(), floor.inertia()))
                .toArray();
    }
}
