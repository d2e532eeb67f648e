package org.ductile.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.core.Numbers;
import org.ductile.core.Units;

/** Signs in the samples that an instrument or its telemetry failed. */
public final class Quality {
    /** Below this many steps of the digitiser, flat stretches come from rounding. */
    private static final double FINE = 100;

    private static final int PLATEAU = 3;
    private static final double NEAR_PEAK = 0.02;
    private static final int EDGE = 3;
    private static final int GAP_SAMPLES = 20;
    private static final double GAP_SECONDS = 0.2;

    private static final int SPIKE_WIDTH = 3;
    /** Smaller spikes, as a share of the largest swing, change no peak. */
    private static final double SPIKE_SHARE = 0.25;
    /** In real records, no sample leaps out and back by twice the largest step around it. */
    private static final double SPIKE_LEAP = 3;
    /** A leap this far above the steps around it is a spike even with other spikes among them. */
    private static final double SURE_LEAP = 10;

    private static final int STEPS_OF_OTHERS = 6;
    private static final double SPIKE_SECONDS = 0.5;
    private static final int FEWEST_AROUND = 10;
    private static final int MOST_AROUND = 100;

    private static final int PARTS = 5;
    private static final double DRIFT = 0.35;
    /** The mean velocity over the PGV. Simulated motions wander, but reach 0.07 at most. */
    private static final double RUNAWAY = 0.08;
    /** The last part's velocity over the PGV. After a fling the ground is displaced, but at rest. */
    private static final double STILL_MOVING = 0.15;

    private static final int FEWEST_TURNS = 20;
    private static final double SHORTEST_DRIFT = 5;
    private static final double OFFSET = 0.05;
    private static final int SAMPLES_TO_JUDGE = 500;

    private Quality() {}

    /** Warnings for a motion that has not been filtered since it was read. */
    public static List<String> warnings(Accelerogram motion) {
        double[] samples = motion.samples();
        double mean = Numbers.mean(samples);
        double resolution = Double.POSITIVE_INFINITY;
        double highest = samples[0];
        double lowest = samples[0];
        for (int i = 1; i < samples.length; i++) {
            if (samples[i] != samples[i - 1]) {
                resolution = Math.min(resolution, Math.abs(samples[i] - samples[i - 1]));
            }
            highest = Math.max(highest, samples[i]);
            lowest = Math.min(lowest, samples[i]);
        }
        double swing = Math.max(highest - mean, mean - lowest);
        List<String> warnings = new ArrayList<>();
        if (swing < FINE * resolution) {
            return warnings;
        }
        for (double extreme : new double[] {highest, lowest}) {
            double reach = Math.abs(extreme - mean);
            if (reach > swing / 2 && isPlateau(samples, extreme, NEAR_PEAK * reach)) {
                warnings.add("it seems clipped at " + Numbers.text(extreme) + " g, so its true peaks may be higher");
                break;
            }
        }
        int gap =
                gap(samples, Math.max(GAP_SAMPLES, GAP_SECONDS / motion.dt()), Math.max(swing / FINE, 10 * resolution));
        if (gap >= 0) {
            warnings.add("its samples stand still from " + Numbers.text(gap * motion.dt())
                    + " s, in the midst of shaking, which looks like a filled gap");
        }
        spikes(samples, motion.dt(), SPIKE_SHARE * swing).ifPresent(warnings::add);
        return warnings;
    }

    /**
     * What is wrong with the baseline of a motion that will not be filtered. The ground's velocity swings about one
     * level; an error in the baseline moves that level from one part of the record to another, and leaves the
     * ground running away at its end.
     */
    public static Optional<String> baseline(Accelerogram motion) {
        int length = motion.length();
        double[] levels = new double[PARTS];
        double velocity = 0;
        double pgv = 0;
        int turns = 0;
        double slope = 0;
        for (int i = 1; i < length; i++) {
            velocity += (motion.at(i - 1) + motion.at(i)) / 2 * Units.G * motion.dt();
            pgv = Math.max(pgv, Math.abs(velocity));
            levels[i * PARTS / length] += velocity * PARTS / length;
            double next = motion.at(i) - motion.at(i - 1);
            turns += next * slope < 0 ? 1 : 0;
            slope = next == 0 ? slope : next;
        }
        double last = levels[PARTS - 1];
        Arrays.sort(levels);
        double shift = levels[PARTS - 1] - levels[0];
        double mean = Numbers.mean(motion.samples());
        if (turns >= FEWEST_TURNS
                && length * motion.dt() >= SHORTEST_DRIFT
                && shift > DRIFT * pgv
                && Math.abs(last) > STILL_MOVING * pgv
                && Math.abs(Numbers.mean(levels)) > RUNAWAY * pgv) {
            return Optional.of("its baseline drifts: the level of its velocity moves by " + Numbers.text(shift)
                    + " m/s and its displacement reaches "
                    + Numbers.text(IntensityMeasures.of(motion).pgd())
                    + " m, so its PGV, PGD and long periods are wrong. An offset or a tilt of the sensor does this");
        }
        return length >= SAMPLES_TO_JUDGE && Math.abs(mean) > OFFSET * motion.pga()
                ? Optional.of("its mean is " + Numbers.text(mean) + " g, so its baseline is off zero")
                : Optional.empty();
    }

    /** A spike is a few samples that leap away and back, by far more than any step near them. */
    private static Optional<String> spikes(double[] samples, double dt, double least) {
        int around = Math.max(FEWEST_AROUND, Math.min(MOST_AROUND, (int) (SPIKE_SECONDS / dt)));
        int count = 0;
        int worst = 0;
        double largest = 0;
        for (int from = 0; from < samples.length && samples.length > 4 * FEWEST_AROUND; from++) {
            for (int to = from; to < Math.min(samples.length, from + SPIKE_WIDTH); to++) {
                // At either end of the record, one side stands for both.
                double out = samples[from] - samples[from > 0 ? from - 1 : to + 1];
                double back = samples[to] - samples[to + 1 < samples.length ? to + 1 : from - 1];
                double leap = out * back > 0 ? Math.min(Math.abs(out), Math.abs(back)) : 0;
                if (leap > least
                        && (standsOut(samples, from, to, around, leap / SPIKE_LEAP, 0)
                                || standsOut(samples, from, to, around, leap / SURE_LEAP, STEPS_OF_OTHERS))) {
                    count++;
                    worst = leap > largest ? from : worst;
                    largest = Math.max(largest, leap);
                    break;
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of("it has " + (count == 1 ? "a spike" : count + " spikes, the largest") + " of "
                        + Numbers.text(largest) + " g at " + Numbers.text(worst * dt)
                        + " s, which looks like a glitch of the instrument or a slip in the file; it distorts the PGA,"
                        + " short periods and any scaling by them");
    }

    /** Whether at most {@code others} of the steps around some samples exceed a size. */
    private static boolean standsOut(double[] samples, int from, int to, int around, double size, int others) {
        int found = 0;
        for (int i = Math.max(1, from - around);
                i < Math.min(samples.length, to + 2 + around) && found <= others;
                i++) {
            found += (i < from || i > to + 1) && Math.abs(samples[i] - samples[i - 1]) > size ? 1 : 0;
        }
        return found <= others;
    }

    /** A rounded crest has more samples just below its top than on it; a clipped one has fewer. */
    private static boolean isPlateau(double[] samples, double extreme, double band) {
        int on = 0;
        int near = 0;
        int run = 0;
        int longest = 0;
        for (double sample : samples) {
            run = sample == extreme ? run + 1 : 0;
            longest = Math.max(longest, run);
            if (run > 0) {
                on++;
            } else if (Math.abs(sample - extreme) < band) {
                near++;
            }
        }
        return longest >= PLATEAU && on > near;
    }

    /** The start of the first long run of one value that has shaking at each end, or -1. */
    private static int gap(double[] samples, double length, double jump) {
        for (int start = 0, i = 1; i < samples.length; i++) {
            if (samples[i] != samples[start]) {
                if (start > 0
                        && i - start >= length
                        && reach(samples, i, samples[start]) > jump
                        && reach(samples, start - EDGE, samples[start]) > jump) {
                    return start;
                }
                start = i;
            }
        }
        return -1;
    }

    /** How far a few samples stray from a level. */
    private static double reach(double[] samples, int from, double level) {
        return Arrays.stream(samples, Math.max(0, from), Math.min(samples.length, from + EDGE))
                .map(sample -> Math.abs(sample - level))
                .max()
                .orElse(0);
    }
}
