package org.ductile.formats.agency;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Evenly spaced samples, made from values that each come with their time.
 *
 * @param dt s
 */
record EvenSamples(double dt, double[] values, List<String> warnings) {
    /** s. Times and steps may be printed to a millisecond. */
    static final double TIME_ROUNDING = 0.00051;
    /** s. The step at which agencies interpolate film records. */
    private static final double FILM_STEP = 0.005;
    /** s. */
    private static final double LONGEST_GAP = 1;

    /** The step of times that lie on an even grid, to within their rounding; otherwise null. */
    static @Nullable Double evenStep(double[] times) {
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        if (!(step > 0 && Double.isFinite(step))) {
            return null;
        }
        double tolerance = Math.min(step / 2, Math.max(TIME_ROUNDING, step / 10));
        for (int digits = 1; digits <= 9; digits++) {
            double round =
                    BigDecimal.valueOf(step).round(new MathContext(digits)).doubleValue();
            if (IntStream.range(0, times.length).allMatch(i -> Math.abs(times[i] - times[0] - i * round) < tolerance)) {
                return round;
            }
        }
        return null;
    }

    /** From a time, its value, the next time and so on. Uneven points, as digitised from film, are joined by lines. */
    static EvenSamples ofPairs(double[] pairs) {
        if (pairs.length < 4 || pairs.length % 2 != 0) {
            throw new InvalidInputException(pairs.length + " numbers are no series of times and values");
        }
        int count = pairs.length / 2;
        double[] times =
                IntStream.range(0, count).mapToDouble(i -> pairs[2 * i]).toArray();
        double[] values =
                IntStream.range(0, count).mapToDouble(i -> pairs[2 * i + 1]).toArray();
        Double even = evenStep(times);
        if (even != null) {
            return new EvenSamples(even, values, List.of());
        }
        double widest = 0;
        for (int i = 1; i < count; i++) {
            double gap = times[i] - times[i - 1];
            if (gap < 0 || gap > LONGEST_GAP) {
                throw new InvalidInputException("point " + (i + 1) + " is at " + times[i] + " s, after one at "
                        + times[i - 1] + " s; the times " + (gap < 0 ? "must rise" : "have a gap"));
            }
            widest = Math.max(widest, gap);
        }
        double[] samples =
                new double[NumberLayouts.sampleCount(Math.floor((times[count - 1] - times[0]) / FILM_STEP + 1e-9) + 1)];
        int next = 1;
        for (int i = 0; i < samples.length; i++) {
            double time = times[0] + i * FILM_STEP;
            while (next < count - 1 && times[next] <= time) {
                next++;
            }
            double span = times[next] - times[next - 1];
            double share = span > 0 ? (time - times[next - 1]) / span : 1;
            samples[i] = values[next - 1] + share * (values[next] - values[next - 1]);
        }
        return new EvenSamples(
                FILM_STEP,
                samples,
                List.of("its points are unevenly spaced, up to " + Numbers.text(widest)
                        + " s apart, and were interpolated linearly at " + FILM_STEP + " s"));
    }
}
