package org.ductile.assessment.history;

import java.util.Arrays;

/**
 * Modal superposition through one record: the state of each mode, and the peaks of their sums so far.
 *
 * <p>Between two samples a sum leaves its chord by no more than the modes leave theirs, weighted by magnitude. Only
 * where that could pass the peak is the sum formed at the points between, so no peak at a point is missed.
 */
final class ModalSuperposition {
    private final double[][] unitResponses;
    private final ModalStep[] steps;
    private final int points;

    /** By mode: the pseudo-acceleration at each point of the last interval, both ends included. */
    private final double[][] histories;

    private final double[] rates;
    private final double[] modalPeaks;
    private final double[] before;
    private final double[] after;
    private final double[] chordBound;
    private final double[] between;
    private final double[] peaks;

    /** {@code unitResponses} holds, by mode, its weight in each sum. A step goes from one point to the next. */
    ModalSuperposition(double[][] unitResponses, ModalStep[] steps, int points) {
        this.unitResponses = unitResponses;
        this.steps = steps;
        this.points = points;
        histories = new double[steps.length][points + 1];
        rates = new double[steps.length];
        modalPeaks = new double[steps.length];
        between = new double[points];
        before = new double[unitResponses[0].length];
        after = new double[before.length];
        chordBound = new double[before.length];
        peaks = new double[before.length];
    }

    /** Moves on by one sample, under the ground acceleration at each point from this sample to the next. */
    void advance(double[] ground) {
        System.arraycopy(after, 0, before, 0, after.length);
        Arrays.fill(after, 0);
        Arrays.fill(chordBound, 0);
        for (int mode = 0; mode < steps.length; mode++) {
            double chordDistance = advance(mode, ground);
            double end = histories[mode][points];
            double[] weights = unitResponses[mode];
            for (int i = 0; i < weights.length; i++) {
                after[i] += weights[i] * end;
                chordBound[i] += Math.abs(weights[i]) * chordDistance;
            }
        }
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(after[i]));
            if (Math.max(Math.abs(before[i]), Math.abs(after[i])) + chordBound[i] > peaks[i]) {
                searchBetween(i);
            }
        }
    }

    /** Returns the mode's largest distance from its chord. */
    private double advance(int mode, double[] ground) {
        ModalStep step = steps[mode];
        double[] history = histories[mode];
        double rate = rates[mode];
        history[0] = history[points];
        for (int j = 0; j < points; j++) {
            history[j + 1] = step.value().at(history[j], rate, ground[j], ground[j + 1]);
            rate = step.rate().at(history[j], rate, ground[j], ground[j + 1]);
        }
        rates[mode] = rate;
        double slope = (history[points] - history[0]) / points;
        double chordDistance = 0;
        double peak = modalPeaks[mode];
        for (int j = 1; j <= points; j++) {
            chordDistance = Math.max(chordDistance, Math.abs(history[j] - history[0] - j * slope));
            peak = Math.max(peak, Math.abs(history[j]));
        }
        modalPeaks[mode] = peak;
        return chordDistance;
    }

    private void searchBetween(int sum) {
        Arrays.fill(between, 0);
        for (int mode = 0; mode < steps.length; mode++) {
            double weight = unitResponses[mode][sum];
            double[] history = histories[mode];
            for (int j = 0; j < points; j++) {
                between[j] += weight * history[j];
            }
        }
        for (double value : between) {
            peaks[sum] = Math.max(peaks[sum], Math.abs(value));
        }
    }

    double modalPeak(int mode) {
        return modalPeaks[mode];
    }

    double[] peaks() {
        return peaks.clone();
    }
}
