package org.ductile.assessment.hinges;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ductile.structure.Eigenmode;

/**
 * A building whose only nonlinearity is slip in rigid-plastic hinges, in the coordinates x of its elastic modes.
 *
 * <p>With slips p, the hinges carry q₀ + B x − S p, and the modes resist with ω² x − Bᵀ p. The elastic stiffness is
 * thus factorised once. A column of S is found when its hinge first yields. Thread-safe.
 */
public final class HingedModel {
    private final ModalBasis basis;
    private final Rows rows;
    private final double[] gravity;
    private final double[][] coupling;
    private final Parts parts;
    private final AtomicReferenceArray<double[]> reliefs;

    /** What the hinges mean to one kind of building. */
    interface Parts {
        /** The deformations that ductility is measured in, for a unit of each mode. */
        double[][] deformations();

        /** Their yield values; infinite for what cannot yield. */
        double[] yieldValues();

        /** The member ends that have yielded. */
        default List<YieldedHinge> yielded(HingeStates states) {
            return List.of();
        }

        /** The largest compression that any column has had, over its strength. */
        default double columnLoad(HingeStates states) {
            return 0;
        }
    }

    HingedModel(ModalBasis basis, Rows rows, double[] swayForces, Parts parts) {
        this.basis = basis;
        this.rows = rows;
        this.parts = parts;
        gravity = basis.modalForces(swayForces);
        coupling =
                basis.modes().stream().map(Eigenmode::shape).map(rows.elastic()).toArray(double[][]::new);
        reliefs = new AtomicReferenceArray<>(rows.initial().length);
    }

    public ModalBasis basis() {
        return basis;
    }

    public boolean canYield() {
        return !rows.hinges().isEmpty();
    }

    /** The number of forces that each step follows. */
    public int size() {
        return rows.initial().length;
    }

    /** For a unit of each mode: each storey's drift, or each wall's displacement, m. Callers do not change it. */
    public double[][] deformations() {
        return parts.deformations();
    }

    /** The gauges' magnitudes over their yield values; empty if nothing can yield. */
    public double[] ductilities(double[] deformations) {
        double[] ductilities = new double[canYield() ? deformations.length : 0];
        for (int i = 0; i < ductilities.length; i++) {
            ductilities[i] = Math.abs(deformations[i]) / parts.yieldValues()[i];
        }
        return ductilities;
    }

    /** A frame's member ends that have yielded. */
    public List<YieldedHinge> yielded(HingeStates states) {
        return parts.yielded(states);
    }

    /** The largest compression that any of a frame's columns has had, over its compressive strength. */
    public double columnLoad(HingeStates states) {
        return parts.columnLoad(states);
    }

    Rows rows() {
        return rows;
    }

    /** The modal forces with which gravity makes the building sway. */
    double[] gravity() {
        return gravity;
    }

    /** B, by mode and then by row. */
    double[][] coupling() {
        return coupling;
    }

    /** A column of S. */
    double[] relief(int row) {
        double[] column = reliefs.get(row);
        if (column == null) {
            column = rows.relief().apply(row);
            reliefs.set(row, column);
        }
        return column;
    }
}
