package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.AccelerationUnits;
import org.ductile.formats.Components;
import org.ductile.formats.Header;
import org.jspecify.annotations.Nullable;

/** Which columns of a table hold ground accelerations, and which times each belongs to. */
final class Columns {
    private static final Pattern OF_SPECTRA =
            Pattern.compile("(?iu)spe[ck]tr|(?<!\\p{L})(?:p[eé]riod|freq|p?s[adv](?!\\p{L})|se ?\\()");
    private static final Pattern ORDINATE = Pattern.compile("(?i)(?:p?s_?[adv]|se|spectral)(?![a-z]).*");
    /** Integrals are sought among this many columns before. */
    private static final int NEIGHBOURS = 6;

    private final NumberGrid grid;
    private final Preamble above;
    private final List<Quantity> kinds;
    /** The first column that is not a row number. */
    final int first;

    /** {@code timed} if the user says that the first column holds times. */
    Columns(NumberGrid grid, Preamble above, boolean timed) {
        this.grid = grid;
        this.above = above;
        kinds = IntStream.range(0, grid.columns)
                .mapToObj(column -> Quantity.of(above.heading(column)))
                .toList();
        boolean numbered = grid.isNumbered() && (above.headings.isEmpty() ? !timed : kinds.get(0) != Quantity.TIME);
        first = numbered || (grid.columns > 1 && kinds.get(0) == Quantity.INDEX) ? 1 : 0;
    }

    /** Refuses a table of periods or frequencies. If the user says that it has times, only headings can gainsay it. */
    void refuseSpectrum(boolean timed) {
        boolean spectrum =
                grid.columns > 1 && (kinds.get(first) == Quantity.PERIOD || kinds.get(first) == Quantity.FREQUENCY);
        String advice = "";
        if (!spectrum && grid.columns - first > 1) {
            double[] values = grid.column(first + 1);
            boolean unsigned = Arrays.stream(values).allMatch(value -> value >= 0);
            spectrum = unsigned
                    && (ORDINATE.matcher(above.heading(first + 1)).matches()
                            || kinds.contains(Quantity.PERIOD)
                            || kinds.contains(Quantity.FREQUENCY));
            boolean saysTime = kinds.get(first) == Quantity.TIME
                    && Quantity.withoutUnits(above.heading(first)).length() > 1;
            if (!spectrum && unsigned && !timed && !saysTime) {
                double[] lead = grid.column(first);
                spectrum = TimeColumn.climbs(lead)
                        && (OF_SPECTRA.matcher(above.titles.text()).find() || ColumnPatterns.isSpectrum(lead, values));
                advice = ". Its values never change sign; if it is an accelerogram all the same, give --layout time";
            }
        }
        if (spectrum) {
            throw new InvalidInputException("this is a spectrum, and only accelerograms are read as records;"
                    + " a design spectrum goes under spectrum.file in a request" + advice);
        }
    }

    /** The first column that is headed as time and climbs, or else the first of all if it may hold times; or -1. */
    int time() {
        if (grid.columns - first < 2) {
            return -1;
        }
        for (int column = first; column < grid.columns; column++) {
            if (isHeadedTime(column)) {
                return column;
            }
        }
        Quantity kind = kinds.get(first);
        return kind == Quantity.TIME || (kind != Quantity.OTHER && TimeColumn.climbs(grid.column(first))) ? first : -1;
    }

    /** Tables may stand side by side, each with its own times. */
    int timeOf(int channel, int time) {
        for (int column = channel - 1; column > time; column--) {
            if (isHeadedTime(column)) {
                return column;
            }
        }
        return time;
    }

    private boolean isHeadedTime(int column) {
        return kinds.get(column) == Quantity.TIME && TimeColumn.climbs(grid.column(column));
    }

    /** Whether every heading names a direction or a quantity. */
    boolean areNamed() {
        return IntStream.range(first, grid.columns)
                .allMatch(column -> isDirection(column)
                        || kinds.get(column) == Quantity.OTHER
                        || AccelerationUnits.ofHeading(above.heading(column)) != null);
    }

    /**
     * The columns of accelerations. A column that is left out without a heading that says why gets a warning.
     *
     * @param time the column of times, or -1
     * @param told whether the user says that the columns are channels
     */
    List<Integer> channels(int time, boolean told, List<String> warnings) {
        List<Integer> open = IntStream.range(first, grid.columns)
                .filter(column -> column != time && !isHeadedTime(column))
                .filter(column -> kinds.get(column) != Quantity.OTHER && kinds.get(column) != Quantity.INDEX)
                .filter(column -> time < 0 || !Arrays.equals(grid.column(column), grid.column(time)))
                .boxed()
                .toList();
        // The words of a title may pass for headings, unless one of them has units or names the time.
        List<Integer> sure = open.stream()
                .filter(column -> kinds.get(column) == Quantity.ACCELERATION)
                .filter(column ->
                        kinds.contains(Quantity.TIME) || AccelerationUnits.ofHeading(above.heading(column)) != null)
                .toList();
        boolean directions = sure.stream().anyMatch(this::isDirection);
        List<Integer> channels = new ArrayList<>();
        for (int column : open) {
            String doubt = null;
            if (!sure.contains(column) && !(isDirection(column) && directions)) {
                doubt = sure.isEmpty()
                        ? doubt(column, open, told)
                        : "its heading gives neither acceleration nor its units, as others do";
            }
            if (doubt == null) {
                channels.add(column);
            } else {
                String heading = above.heading(column);
                warnings.add("column " + (column + 1) + (heading.isEmpty() ? "" : ", " + Text.quote(heading) + ",")
                        + " was left out: " + doubt);
            }
        }
        return channels;
    }

    private @Nullable String doubt(int column, List<Integer> open, boolean told) {
        double[] values = grid.column(column);
        if (open.size() > 1 && ColumnPatterns.accumulates(values)) {
            return "it only grows, as times or Arias intensity do";
        }
        if (told || open.stream().allMatch(this::isDirection)) {
            return null;
        }
        return open.stream()
                .filter(other -> other < column && other >= column - NEIGHBOURS)
                .filter(other -> ColumnPatterns.integrates(values, grid.column(other)))
                .findFirst()
                .map(other -> "it is the integral of column " + (other + 1) + ", so a velocity or a displacement")
                .orElse(null);
    }

    /** The units of a channel. Directions share those that they give once, as in "NS, EW, UD (g)". */
    @Nullable
    Double toG(int channel, List<Integer> channels) {
        Double own = above.toG(above.heading(channel));
        if (own != null || !isDirection(channel) || above.heading(channel).matches(".*[(\\[].*")) {
            return own;
        }
        return AccelerationUnits.find(
                String.join("\n", channels.stream().map(above::heading).toList()));
    }

    private boolean isDirection(int column) {
        return isDirection(above.heading(column));
    }

    /** A long title is no name of a component, whatever words it has. */
    static boolean isDirection(String heading) {
        String name = Quantity.withoutUnits(heading);
        return name.split("\\s+", -1).length <= 2 && Components.axis(name) != Header.Axis.UNKNOWN;
    }
}
