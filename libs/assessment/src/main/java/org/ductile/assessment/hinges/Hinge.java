package org.ductile.assessment.hinges;

import org.jspecify.annotations.Nullable;

/**
 * A yield surface over one row of a {@link HingedModel}, or a circle over two.
 *
 * @param row the first
 * @param axes the number of rows
 * @param yieldDeformation in each row, the plastic deformation that counts as one yield rotation
 * @param backbone how it loses strength, if it does
 * @param axialRow the row of the axial force over the squash load that weakens it, or −1
 */
record Hinge(
        int row,
        int axes,
        double[] yieldDeformation,
        @Nullable Backbone backbone,
        int axialRow) {
    private static final double INTERACTION = 1.18;

    /** The share of the plastic moment that these forces leave (ASCE 41-13, Eq. 9-4). */
    double axialFactor(double[] forces) {
        return axialRow < 0 ? 1 : Math.max(0, Math.min(1, INTERACTION * (1 - Math.abs(forces[axialRow]))));
    }
}
