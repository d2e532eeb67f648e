package org.ductile.assessment.hinges;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ductile.structure.Eigenmode;

/**
 * A building whose only nonlinearity is in rigid-plastic hinges, by the force analogy method (Wong and Yang 1999), in
 * the coordinates x of its elastic modes.
 *
 * <p>With plastic deformations p, the hinges carry q₀ + B x − S p, and the modes resist with ω² x − Bᵀ p. The elastic
 * stiffness is thus factorised once. A column of the influence matrix S is found when its hinge first yields.
 * Thread-safe.
 */
public final class HingedModel {
    private final ModalBasis basis;
    private final HingeEquations equations;
    private final double[] gravityLoads;
    private final double[][] coupling;
    private final Demands demands;
    private final AtomicReferenceArray<double[]> influences;

    /** The demands by which one kind of building is rated. */
    interface Demands {
        /** The deformations that ductility is measured in, for a unit of each mode. */
        double[][] deformations();

        /** Their yield values; infinite for what cannot yield. */
        double[] yieldValues();

        /** The axial rows whose peaks it needs. */
        default List<AxialStrains.Gauge> gauges() {
            return List.of();
        }

        default MemberDemands members(HingeStates states) {
            return MemberDemands.NONE;
        }

        /** The ductilities of the deformations, with those replaced that members give instead. */
        default double[] rated(double[] ductilities, MemberDemands members) {
            return ductilities;
        }

        /** The member that these forces bend most, in words, if they pass its strength. */
        default Optional<String> mostBent(double[] forces) {
            return Optional.empty();
        }
    }

    HingedModel(ModalBasis basis, HingeEquations equations, double[] swayForces, Demands demands) {
        this.basis = basis;
        this.equations = equations;
        this.demands = demands;
        gravityLoads = basis.modalForces(swayForces);
        coupling = basis.modes().stream()
                .map(Eigenmode::shape)
                .map(equations.elasticForces())
                .toArray(double[][]::new);
        influences = new AtomicReferenceArray<>(equations.gravityForces().length);
    }

    public ModalBasis basis() {
        return basis;
    }

    public boolean canYield() {
        return !equations.hinges().isEmpty();
    }

    /** The number of forces that each step follows. */
    public int size() {
        return equations.gravityForces().length;
    }

    /** For a unit of each mode: each storey's drift, or each wall's displacement, m. Callers do not change it. */
    public double[][] deformations() {
        return demands.deformations();
    }

    /** The deformations' magnitudes over their yield values, or a braced storey's worst brace's; empty if nothing can yield. */
    public double[] ductilities(double[] deformations, MemberDemands members) {
        double[] ductilities = new double[canYield() ? deformations.length : 0];
        for (int i = 0; i < ductilities.length; i++) {
            ductilities[i] = Math.abs(deformations[i]) / demands.yieldValues()[i];
        }
        return demands.rated(ductilities, members);
    }

    /** Empty for a building of springs. */
    public MemberDemands members(HingeStates states) {
        return demands.members(states);
    }

    List<AxialStrains.Gauge> gauges() {
        return demands.gauges();
    }

    /** Under gravity, while all is elastic. */
    Optional<String> mostBent() {
        return demands.mostBent(equations.gravityForces());
    }

    HingeEquations equations() {
        return equations;
    }

    /** The modal forces with which gravity makes the building sway. */
    double[] gravityLoads() {
        return gravityLoads;
    }

    /** B, by mode and then by row. */
    double[][] coupling() {
        return coupling;
    }

    /** A column of S. */
    double[] influence(int row) {
        double[] column = influences.get(row);
        if (column == null) {
            column = equations.influence().apply(row);
            influences.set(row, column);
        }
        return column;
    }
}
