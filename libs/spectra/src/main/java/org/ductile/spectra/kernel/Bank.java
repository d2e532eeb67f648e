package org.ductile.spectra.kernel;

import java.util.Arrays;

/**
 * The state of a kernel's oscillators, one a lane. Each lane measures lengths in its own yield displacement, so all
 * yield at ±1 and differ only in the factor on the load. Kernels change the arrays in place.
 *
 * <p>A peak-oriented lane is turned round whenever its force changes sign: its gain, displacement and increment change
 * sign too, and its two peaks change places. So its force is positive, and it has one reloading line to remember.
 */
public final class Bank {
    /** The factor on the load. */
    public final float[] gain;

    public final float[] displacement;
    /** The change of the displacement over the last step. */
    public final float[] increment;
    /** The stretch of the elastoplastic spring, from −1 to 1; or the whole force of a peak-oriented one. */
    public final float[] stretch;
    /** The largest magnitude of the displacement, which is the ductility. */
    public final float[] peakDisplacement;
    /** The largest magnitude of the total acceleration, times the step squared. */
    public final float[] peakAcceleration;

    /** How many lanes still matter, from the first on. A kernel may leave the others behind. */
    public int used;

    /** Of a peak-oriented lane: the farthest displacements so far, from 1 up, on the side of its force and the other. */
    final float[] peakAhead;

    final float[] peakBehind;
    /** Minus the slope of its reloading line, which ends on the backbone at the peak ahead. */
    final float[] reloading;

    public Bank(int lanes) {
        used = lanes;
        gain = new float[lanes];
        displacement = new float[lanes];
        increment = new float[lanes];
        stretch = new float[lanes];
        peakDisplacement = new float[lanes];
        peakAcceleration = new float[lanes];
        peakAhead = filled(lanes, 1);
        peakBehind = filled(lanes, 1);
        reloading = filled(lanes, -1);
    }

    private static float[] filled(int lanes, float value) {
        float[] values = new float[lanes];
        Arrays.fill(values, value);
        return values;
    }

    /** Sets the peak displacements of peak-oriented lanes. */
    void mergePeaks() {
        for (int lane = 0; lane < gain.length; lane++) {
            peakDisplacement[lane] = peakAhead[lane] > peakBehind[lane] ? peakAhead[lane] : peakBehind[lane];
        }
    }
}
