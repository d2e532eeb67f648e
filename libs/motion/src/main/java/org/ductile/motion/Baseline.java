package org.ductile.motion;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.ductile.core.Numbers;

/** Least-squares corrections of a baseline. They change the accelerations in place. */
final class Baseline {
    /** The powers of time from 2 to 6. */
    private static final int TERMS = 5;

    private Baseline() {}

    static void removeTrend(double[] samples) {
        double mean = Numbers.mean(samples);
        double middle = (samples.length - 1) / 2.0;
        double moment = 0;
        double inertia = 0;
        for (int i = 0; i < samples.length; i++) {
            moment += (i - middle) * (samples[i] - mean);
            inertia += (i - middle) * (i - middle);
        }
        for (int i = 0; i < samples.length; i++) {
            samples[i] -= mean + moment / inertia * (i - middle);
        }
    }

    /** Fits the displacement by a sixth-degree polynomial from rest, and subtracts its second derivative. */
    static void removeDrift(double[] samples) {
        double dx = 1.0 / (samples.length - 1);
        double[] powerSums = new double[2 * TERMS - 1];
        double[] moments = new double[TERMS];
        double velocity = 0;
        double displacement = 0;
        for (int i = 1; i < samples.length; i++) {
            double next = velocity + (samples[i - 1] + samples[i]) * dx / 2;
            displacement += (velocity + next) * dx / 2;
            velocity = next;
            double x = i * dx;
            double power = x * x;
            for (int k = 0; k < powerSums.length; k++, power *= x) {
                powerSums[k] += power * x * x;
                if (k < TERMS) {
                    moments[k] += power * displacement;
                }
            }
        }
        double[][] gram = new double[TERMS][TERMS];
        for (int k = 0; k < TERMS; k++) {
            System.arraycopy(powerSums, k, gram[k], 0, TERMS);
        }
        // Not EJML, whose QR rounds differently: a record's id is a hash of these samples, so it would change.
        double[] fit = new QRDecomposition(new Array2DRowRealMatrix(gram))
                .getSolver()
                .solve(new ArrayRealVector(moments))
                .toArray();
        for (int i = 0; i < samples.length; i++) {
            double curvature = 0;
            for (int k = TERMS - 1; k >= 0; k--) {
                curvature = curvature * i * dx + (k + 2) * (k + 1) * fit[k];
            }
            samples[i] -= curvature;
        }
    }
}
