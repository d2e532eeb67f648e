package org.ductile.motion;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ductile.core.Hashes;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;

/**
 * One component of ground acceleration, in g, at a constant step. It is linear between samples, and falls to zero one
 * step after the last. Immutable.
 */
public final class Accelerogram {
    public static final int MAX_SAMPLES = 2_000_000;
    private static final double MIN_STEP = 1e-4;
    private static final double MAX_STEP = 1;

    private final double dt;
    private final double[] samples;
    private final double pga;

    /** Copies {@code samples}. */
    public Accelerogram(double dt, double[] samples) {
        if (!(dt >= MIN_STEP && dt <= MAX_STEP)) {
            throw new InvalidInputException(
                    "dt", "the time step must be from 0.0001 to 1 s, but is " + Numbers.text(dt));
        }
        if (samples.length < 2 || samples.length > MAX_SAMPLES) {
            throw new InvalidInputException(
                    "values", "a record has from 2 to " + MAX_SAMPLES + " samples, but this has " + samples.length);
        }
        this.dt = dt;
        this.samples = new double[samples.length];
        for (int i = 0; i < samples.length; i++) {
            if (!Double.isFinite(samples[i])) {
                throw new InvalidInputException("values", "sample " + (i + 1) + " is " + samples[i]);
            }
            // Adding zero turns -0.0 into 0.0, so that equal motions have equal hashes.
            this.samples[i] = samples[i] + 0.0;
        }
        this.pga = Numbers.peak(samples);
    }

    /** The time step, s. */
    public double dt() {
        return dt;
    }

    public int length() {
        return samples.length;
    }

    /** The acceleration at a sample, g; zero past the last. */
    public double at(int index) {
        return index < samples.length ? samples[index] : 0;
    }

    /** Fills {@code into} with the accelerations, g, from a sample on, at {@code substeps} points a step. */
    public void interpolate(int first, int substeps, double[] into) {
        if (first >= samples.length) {
            Arrays.fill(into, 0);
            return;
        }
        if (substeps == 1 && first + into.length <= samples.length) {
            System.arraycopy(samples, first, into, 0, into.length);
            return;
        }
        double share = 1.0 / substeps;
        for (int sample = first, i = 0; i < into.length; sample++) {
            double start = at(sample);
            double slope = (at(sample + 1) - start) * share;
            for (int j = 0; j < substeps && i < into.length; j++) {
                into[i++] = start + j * slope;
            }
        }
    }

    /** A copy of the samples, g. */
    public double[] samples() {
        return samples.clone();
    }

    /** The peak ground acceleration, g. */
    public double pga() {
        return pga;
    }

    public Accelerogram scaled(double factor) {
        return factor == 1 ? this : new Accelerogram(dt, Numbers.times(samples, factor));
    }

    /** SHA-256 of the step and then the samples, as big-endian IEEE 754 doubles, in hexadecimal. */
    public String contentHash() {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (samples.length + 1));
        bytes.asDoubleBuffer().put(dt).put(samples);
        return Hashes.sha256(bytes.array());
    }
}
