package org.ductile.formats.text;

import java.util.Arrays;
import org.ductile.core.Numbers;
import org.ductile.formats.ReadOptions.Layout;

/** What the numbers of a table show of their meaning, where no heading tells it. */
final class ColumnPatterns {
    static final int ROWS_TO_JUDGE = 30;

    private static final int FEWEST_PAIRS = 6;
    private static final int FEWEST_PERIODS = 5;
    private static final double LONGEST_PERIOD = 20;
    private static final double CORRELATION = 0.98;

    private ColumnPatterns() {}

    /** Successive samples differ far less than others do, which shows the way that time runs; DETECT if it does not. */
    static Layout smoothDirection(double[] all, int columns) {
        if (all.length <= (ROWS_TO_JUDGE - 1) * columns) {
            return Layout.DETECT;
        }
        double across = 0;
        double around = 0;
        double down = 0;
        for (int i = columns; i < all.length; i++) {
            double sideways = (all[i] - all[i - 1]) * (all[i] - all[i - 1]);
            across += i % columns == 0 ? 0 : sideways / (columns - 1);
            around += i % columns == 0 ? sideways : 0;
            down += (all[i] - all[i - columns]) * (all[i] - all[i - columns]) / columns;
        }
        if (2 * Math.max(across, around) < down) {
            return Layout.ROWS;
        }
        return 3 * down < Math.min(across, around) ? Layout.CHANNELS : Layout.DETECT;
    }

    /** Every second number, from the first or the second on. */
    static double[] alternate(double[] all, int from) {
        double[] half = new double[all.length / 2];
        Arrays.setAll(half, i -> all[2 * i + from]);
        return half;
    }

    /** Whether times and values take turns along the rows. */
    static boolean arePairs(NumberGrid grid) {
        if (grid.columns < 4 || grid.columns % 2 != 0 || grid.count < 2 * FEWEST_PAIRS) {
            return false;
        }
        double[] all = grid.all();
        int rises = 0;
        for (int i = 2; i < all.length; i += 2) {
            rises += all[i] > all[i - 2] ? 1 : 0;
        }
        return rises >= 0.9 * (all.length / 2.0 - 1)
                && TimeColumn.climbs(alternate(all, 0))
                && !TimeColumn.climbs(alternate(all, 1));
    }

    /** Whether a column only grows, as times, row numbers and Arias intensity do. */
    static boolean accumulates(double[] column) {
        boolean falls = false;
        for (int i = 1; i < column.length; i++) {
            falls |= column[i] < column[i - 1];
        }
        return column.length > ROWS_TO_JUDGE
                && (TimeColumn.climbs(column) || (!falls && column[column.length - 1] > column[0]));
    }

    /** Whether one column is the running integral of another, in any units, by a rectangle or the trapezoidal rule. */
    static boolean integrates(double[] integral, double[] rate) {
        for (double late : new double[] {0, 0.5, 1}) {
            double product = 0;
            double changes = 0;
            double rates = 0;
            for (int i = 1; i < rate.length; i++) {
                double change = integral[i] - integral[i - 1];
                double mean = late * rate[i] + (1 - late) * rate[i - 1];
                product += change * mean;
                changes += change * change;
                rates += mean * mean;
            }
            if (rate.length > ROWS_TO_JUDGE && product > CORRELATION * Math.sqrt(changes * rates)) {
                return true;
            }
        }
        return false;
    }

    /** Whether values stay above zero over some seconds, and die away, as a spectrum's do. */
    static boolean isSpectrum(double[] periods, double[] values) {
        int last = values.length - 1;
        return values.length >= FEWEST_PERIODS
                && periods[0] >= 0
                && periods[last] >= 1
                && periods[last] <= LONGEST_PERIOD
                && Arrays.stream(values).allMatch(value -> value > 0)
                && 2 * values[last] < Numbers.peak(values);
    }
}
