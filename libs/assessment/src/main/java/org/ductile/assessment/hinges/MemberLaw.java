package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.structure.model.AxialStrength;
import org.ductile.structure.section.Section;

/**
 * How one member yields, given what it carries under gravity.
 *
 * @param yieldRotations by axis, rad
 */
record MemberLaw(MemberHinges rows, double[] yieldRotations, Backbone backbone) {
    /** Keeps the yield rotation of a squashed column above 0. */
    private static final double LEAST_SHARE = 0.05;

    /** The compression is in kN. */
    static MemberLaw of(MemberHinges rows, double compression) {
        Section section = rows.element().section();
        double fy = rows.element().member().material().yieldStress();
        AxialStrength strength = rows.strength();
        double share = rows.isColumn() ? Math.max(LEAST_SHARE, 1 - Math.abs(compression) / strength.yieldLoad()) : 1;
        double[] yieldRotations = new double[rows.axes()];
        Arrays.setAll(yieldRotations, axis -> share * rows.plasticMoment(axis) / rows.stiffness(axis));
        return new MemberLaw(
                rows,
                yieldRotations,
                rows.isColumn()
                        ? Backbone.ofColumn(section, fy, compression / strength.buckling())
                        : Backbone.ofBeam(section, fy));
    }

    /** With {@code degrading}, one for each end; otherwise one for each axis of each end. A brace has one in its core. */
    List<Hinge> hinges(boolean degrading) {
        if (rows.isRestrainedBrace()) {
            return List.of(new Hinge(rows.axialRow(), 1, new double[] {rows.axialYieldDeformation()}, null, -1));
        }
        List<Hinge> hinges = new ArrayList<>();
        double[] yieldDeformation = new double[rows.axes()];
        Arrays.setAll(yieldDeformation, axis -> yieldRotations[axis] * rows.plasticMoment(axis));
        for (int end : rows.ends()) {
            if (degrading) {
                hinges.add(new Hinge(rows.row(end, 0), rows.axes(), yieldDeformation, backbone, rows.axialRow()));
            }
            for (int axis = 0; !degrading && axis < rows.axes(); axis++) {
                hinges.add(new Hinge(rows.row(end, axis), 1, new double[] {yieldDeformation[axis]}, null, -1));
            }
        }
        return hinges;
    }

    /**
     * Sets its rows' gains in force for a unit of plastic deformation. The share is of 6EI/L in a hinge by itself, but
     * of EA/L in a brace as a whole, whose elastic stretch goes on in series.
     */
    void setHardening(double share, double[] gains) {
        if (rows.isRestrainedBrace()) {
            gains[rows.axialRow()] = share / (1 - share) / rows.axialYieldDeformation();
        }
        for (int end : rows.ends()) {
            for (int axis = 0; axis < rows.axes(); axis++) {
                gains[rows.row(end, axis)] = share * rows.stiffness(axis) / Math.pow(rows.plasticMoment(axis), 2);
            }
        }
    }
}
