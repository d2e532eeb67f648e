package org.ductile.benchmarks;

import java.util.Arrays;
import org.ductile.motion.Accelerogram;

/**
 * Constant-ductility strengths by a method that shares nothing with the product's: Newmark's average acceleration in
 * double precision, at 400 or more steps a period, through the whole record, with strengths 0.5% apart.
 */
record NewmarkStrengths(Accelerogram motion, double period, double damping, double hardening) {
    private static final int STEPS_A_PERIOD = 400;
    private static final int FREE_PERIODS = 3;
    private static final double RATIO = 1.005;
    private static final int AT_ONCE = 32;
    /** A strength, g, that no record reaches. */
    private static final double ELASTIC = 1000;

    /** The largest strength, g, that gives each of the ascending ductilities. */
    double[] largest(double[] ductilities) {
        double[] found = new double[ductilities.length];
        double stronger = peaks(new double[] {ELASTIC})[0];
        double before = 1;
        int next = 0;
        while (next < found.length) {
            double top = stronger;
            double[] strengths = new double[AT_ONCE];
            Arrays.setAll(strengths, i -> top / Math.pow(RATIO, i + 1));
            double[] peaks = peaks(strengths);
            for (int i = 0; i < AT_ONCE; i++) {
                double ductility = peaks[i] / strengths[i];
                for (; next < found.length && ductility >= ductilities[next]; next++) {
                    found[next] =
                            stronger + (strengths[i] - stronger) * (ductilities[next] - before) / (ductility - before);
                }
                stronger = strengths[i];
                before = ductility;
            }
        }
        return found;
    }

    /** For each strength, the peak displacement times ω², g. A step is solved exactly: elastically, then corrected. */
    private double[] peaks(double[] strengths) {
        double omega = 2 * Math.PI / period;
        double k = omega * omega;
        double c = 2 * damping * omega;
        int substeps = (int) Math.ceil(STEPS_A_PERIOD * motion.dt() / period);
        double h = motion.dt() / substeps;
        double elastic = 1 / (4 / (h * h) + 2 * c / h + k);
        double plastic = (1 - hardening) / (4 / (h * h) + 2 * c / h + hardening * k);
        double twoByH = 2 / h;
        double[] u = new double[strengths.length];
        double[] v = new double[strengths.length];
        double[] spring = new double[strengths.length];
        double[] peaks = new double[strengths.length];
        for (int sample = 0; sample < motion.length() + FREE_PERIODS * period / motion.dt(); sample++) {
            double slope = (motion.at(sample + 1) - motion.at(sample)) / substeps;
            for (int j = 0; j < substeps; j++) {
                double loadAtBothEnds = -(2 * motion.at(sample) + (2 * j + 1) * slope);
                for (int n = 0; n < strengths.length; n++) {
                    double force = hardening * k * u[n] + (1 - hardening) * spring[n];
                    double move = (loadAtBothEnds - 2 * force + 2 * twoByH * v[n]) * elastic;
                    double trial = spring[n] + k * move;
                    spring[n] = Math.abs(trial) > strengths[n] ? Math.copySign(strengths[n], trial) : trial;
                    move += (trial - spring[n]) * plastic;
                    u[n] += move;
                    v[n] = twoByH * move - v[n];
                    if (Math.abs(k * u[n]) > peaks[n]) {
                        peaks[n] = Math.abs(k * u[n]);
                    }
                }
            }
        }
        return peaks;
    }
}
