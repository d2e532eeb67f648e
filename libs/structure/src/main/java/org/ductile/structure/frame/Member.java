package org.ductile.structure.frame;

import org.ductile.structure.Vectors;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.SpatialModel.Label;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * An Euler-Bernoulli member in its six basic deformations: stretch, twist, and the rotations of its start and end from
 * the chord, in the web's plane and then across it. Their basic forces are the axial force, the torque and four end
 * moments. A column starts at its foot. In a beam, a sagging load turns the start negative and the end positive.
 *
 * @param length m
 * @param startJoint the joint at its start, or −1 at the base
 * @param freedoms the frame's freedoms that move it, with −1 for a fixed one
 * @param compatibility each basic deformation for a unit of each of those freedoms
 * @param rigidities EA/L, GJ/L, and EI/L about the strong and the weak axis
 * @param load a beam's share of a floor load of 1 kN/m²
 */
public record Member(
        Label label,
        Section section,
        double length,
        int startJoint,
        int endJoint,
        int[] freedoms,
        DMatrixRMaj compatibility,
        double[] rigidities,
        SpanLoad load) {
    public static final int BASICS = 6;
    public static final int AXIAL = 0;
    static final int TWIST = 1;
    /** The start's rotation in the web's plane; the end's follows it. */
    public static final int STRONG = 2;

    public static final int WEAK = 4;

    /** The basic deformations for displacements of all the frame's freedoms. */
    public double[] deformations(double[] displacements) {
        double[] own = new double[freedoms.length];
        for (int j = 0; j < own.length; j++) {
            own[j] = freedoms[j] < 0 ? 0 : displacements[freedoms[j]];
        }
        return CommonOps_DDRM.mult(compatibility, Vectors.column(own), null).data;
    }

    /** The elastic basic forces of basic deformations. */
    public double[] forces(double[] basic) {
        return new double[] {
            rigidities[0] * basic[AXIAL],
            rigidities[1] * basic[TWIST],
            rigidities[2] * (4 * basic[STRONG] + 2 * basic[STRONG + 1]),
            rigidities[2] * (2 * basic[STRONG] + 4 * basic[STRONG + 1]),
            rigidities[3] * (4 * basic[WEAK] + 2 * basic[WEAK + 1]),
            rigidities[3] * (2 * basic[WEAK] + 4 * basic[WEAK + 1])
        };
    }

    /** The forces at its own {@link #freedoms} that hold basic forces in balance. */
    public double[] nodal(double[] basicForces) {
        return CommonOps_DDRM.multTransA(compatibility, Vectors.column(basicForces), null).data;
    }

    /** Adds a multiple of forces at its own freedoms to loads at all the frame's. */
    public void scatter(double[] nodal, double factor, double[] loads) {
        for (int j = 0; j < freedoms.length; j++) {
            if (freedoms[j] >= 0) {
                loads[freedoms[j]] += factor * nodal[j];
            }
        }
    }
}
