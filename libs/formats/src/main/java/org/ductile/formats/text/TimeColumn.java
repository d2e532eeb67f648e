package org.ductile.formats.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;

/** A column of times, which are rounded as they were printed. */
final class TimeColumn {
    private static final double JITTER = 0.02;
    /** A missing sample moves a time by half a step at least. */
    private static final double MOST_ROUNDING = 0.3;

    private static final double SIX_DIGITS = 5e-6;

    private static final Pattern MILLISECONDS = Pattern.compile("(?i)(?<![a-z])(?:ms|msec|millisec\\w*)(?![a-z])");

    private TimeColumn() {}

    static boolean isInMilliseconds(String heading) {
        return MILLISECONDS.matcher(heading).find();
    }

    /** Whether a column climbs as times do, evenly or not. No ground motion does. */
    static boolean climbs(double[] column) {
        int up = 0;
        int down = 0;
        for (int i = 1; i < column.length; i++) {
            up += column[i] > column[i - 1] ? 1 : 0;
            down += column[i] < column[i - 1] ? 1 : 0;
        }
        return column.length > 2 && 3 * up > column.length && 10 * down < up;
    }

    /** Whether a column only numbers its rows. */
    static boolean counts(double[] column) {
        for (int i = 0; i < column.length; i++) {
            if (column[i] != column[0] + i) {
                return false;
            }
        }
        return column[0] == 0 || column[0] == 1;
    }

    /** The plainest step that fits all times. */
    static double step(double[] times, IntUnaryOperator lineOfRow) {
        int last = times.length - 1;
        double mean = (times[last] - times[0]) / last;
        if (!(mean > 0) || Double.isInfinite(mean)) {
            throw new InvalidInputException("the times do not increase");
        }
        double largest = Numbers.peak(times);
        double noise = 8 * Math.ulp(largest);
        if (times[0] == 0 && misfit(times, times[1]) <= noise) {
            return times[1];
        }
        double rounding = Math.max(resolution(times), SIX_DIGITS * largest);
        double misfit = misfit(times, mean);
        if (misfit > Math.min(MOST_ROUNDING * mean, Math.max(JITTER * mean, rounding))) {
            throw uneven(times, lineOfRow);
        }
        double slack = (2 * misfit + noise) / last;
        double wholeRate = 1 / Math.rint(1 / mean);
        for (int digits = 1; digits <= 10; digits++) {
            double rounded =
                    BigDecimal.valueOf(mean).round(new MathContext(digits)).doubleValue();
            if (Math.abs(rounded - mean) <= slack || digits == 10) {
                return digits > 3 && Math.abs(wholeRate - mean) <= slack ? wholeRate : rounded;
            }
        }
        return mean;
    }

    private static double misfit(double[] times, double step) {
        double worst = 0;
        for (int i = 0; i < times.length; i++) {
            worst = Math.max(worst, Math.abs(times[i] - times[0] - i * step));
        }
        return worst;
    }

    /** The last decimal place that any time uses. */
    private static double resolution(double[] times) {
        for (long parts = 1; parts <= 1_000_000; parts *= 10) {
            double scale = (double) parts;
            if (Arrays.stream(times).allMatch(t -> Math.abs(t * scale - Math.rint(t * scale)) < 1e-4)) {
                return 1 / scale;
            }
        }
        return 0;
    }

    private static InvalidInputException uneven(double[] times, IntUnaryOperator lineOfRow) {
        double[] steps = new double[times.length - 1];
        Arrays.setAll(steps, i -> times[i + 1] - times[i]);
        double usual = Numbers.median(steps);
        int worst = 0;
        for (int i = 1; i < steps.length; i++) {
            if (Math.abs(steps[i] - usual) > 1.001 * Math.abs(steps[worst] - usual)) {
                worst = i;
            }
        }
        return new InvalidInputException("line " + lineOfRow.applyAsInt(worst + 1) + ": the time goes from "
                + times[worst] + " to " + times[worst + 1] + ", but the usual step is " + Numbers.text(usual)
                + "; the record has a gap or uneven time steps, and must be resampled at one step");
    }
}
