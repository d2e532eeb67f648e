package org.ductile.assessment.calibration;

import java.util.Arrays;

/**
 * A building that the suite has shaken.
 *
 * @param factors on the strengths that the search began with
 * @param ductilities mean peaks; empty if the building collapsed or a history did not converge
 */
public record Trial(double[] factors, double[] ductilities) {
    boolean stands() {
        return ductilities.length > 0;
    }

    /** The largest ductility; infinite if there is none. */
    public double worst() {
        return Arrays.stream(ductilities).max().orElse(Double.POSITIVE_INFINITY);
    }
}
