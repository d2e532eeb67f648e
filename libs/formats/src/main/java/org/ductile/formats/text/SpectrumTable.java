package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.core.Text;
import org.ductile.formats.AccelerationUnits;
import org.ductile.formats.Workbook;

/**
 * A design spectrum from two columns of text or of a workbook. Without headings they are period in s and acceleration
 * in g.
 *
 * @param periods s, rising
 * @param psa g
 */
public record SpectrumTable(List<Double> periods, List<Double> psa) {
    public static final int MAX_BYTES = 8 << 20;

    private static final int MAX_POINTS = 5000;
    private static final double LONGEST_PERIOD = 100;
    private static final double HIGHEST_PSA = 50;
    /** A first column that runs this far, and peaks beyond the next number, may hold frequencies. */
    private static final double FAR = 20;

    private static final double LATE_PEAK = 1.5;
    private static final Pattern PGA_ROW =
            Pattern.compile("(?im)^([ \\t\"]*+)pga(?=[ \\t\",;|]++[\\d.,]++[ \\t\",;|]*+\\n[ \\t\"]*+[\\d.])");
    private static final Pattern OTHER_ORDINATE =
            Pattern.compile("(?i)p?s_?v(?![a-z]).*|.*/ ?(?:pga|ag)\\b.*|.*normali[sz].*");
    /** Eurocode 8 calls its design acceleration Sd, so units may gainsay this one. */
    private static final Pattern DISPLACEMENT = Pattern.compile("(?i)s_?de?(?![a-z]).*");

    private static final Pattern OF_FREQUENCY = Pattern.compile("(?i)freq|(?<![a-z])hz(?![a-z])");

    public static SpectrumTable read(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("a spectrum's file may have " + (MAX_BYTES >> 20) + " MiB");
        }
        if (Workbook.is(bytes)) {
            return ofSheets(Workbook.read(bytes));
        }
        String text = Text.decode(bytes);
        if (text.isBlank() || text.indexOf(0) >= 0) {
            throw new InvalidInputException(
                    text.isBlank() ? "the file is empty" : "this is neither text nor .xlsx; save it as one of them");
        }
        return of(text);
    }

    private static SpectrumTable ofSheets(List<Workbook.Sheet> sheets) {
        List<Workbook.Sheet> tables = sheets.stream()
                .filter(sheet -> NumberGrid.hasRows(sheet.text()))
                .toList();
        if (tables.size() > 1) {
            throw new InvalidInputException("the sheets "
                    + String.join(
                            ", ",
                            tables.stream()
                                    .map(sheet -> Text.quote(sheet.name()))
                                    .toList())
                    + " all hold numbers; keep the spectrum's, and hide or remove the others");
        }
        Workbook.Sheet sheet = tables.isEmpty() ? sheets.get(0) : tables.get(0);
        try {
            return of(sheet.text());
        } catch (InvalidInputException e) {
            throw new InvalidInputException("sheet " + Text.quote(sheet.name()) + ": " + e.reason());
        }
    }

    private static SpectrumTable of(String written) {
        NumberGrid grid =
                NumberGrid.ofTable(PGA_ROW.matcher(Text.narrow(written)).replaceFirst("$1 0"));
        if (grid.columns < 2 || grid.endsShort()) {
            throw at(
                    grid,
                    grid.columns < 2 ? 0 : grid.rows() - 1,
                    "has too few values; give a period and an acceleration");
        }
        if (grid.rows() > MAX_POINTS) {
            throw at(grid, MAX_POINTS, "a spectrum may have " + MAX_POINTS + " points");
        }
        Preamble above = new Preamble(grid);
        List<Quantity> kinds = IntStream.range(0, grid.columns)
                .mapToObj(column -> kind(above.heading(column)))
                .toList();
        int named =
                kinds.contains(Quantity.PERIOD) ? kinds.indexOf(Quantity.PERIOD) : kinds.indexOf(Quantity.FREQUENCY);
        int x = named >= 0 ? named : grid.columns > 2 && grid.isNumbered() ? 1 : 0;
        int y = ordinate(grid, kinds, x);
        double[] periods = grid.column(x);
        double[] psa = Numbers.times(grid.column(y), toG(grid, above, above.heading(y)));
        if (named < 0) {
            refuseDoubt(grid, above, periods, psa);
        }
        String heading = above.heading(x);
        if (kinds.get(x) == Quantity.FREQUENCY) {
            double turn = heading.matches("(?i).*(?:rad|omega|angular|circular).*") ? 2 * Math.PI : 1;
            Arrays.setAll(periods, row -> turn / periods[row]);
        } else if (TimeColumn.isInMilliseconds(heading)) {
            Arrays.setAll(periods, row -> periods[row] / 1000);
        }
        return sorted(grid, periods, psa);
    }

    private static Quantity kind(String heading) {
        Quantity kind = Quantity.of(heading);
        if (kind == Quantity.TIME || heading.matches("(?i)T_?[n1]? ?(?:[(\\[].*)?")) {
            return Quantity.PERIOD;
        }
        if (heading.matches("(?i)f_?n?")) {
            return Quantity.FREQUENCY;
        }
        boolean other = OTHER_ORDINATE.matcher(heading).matches()
                || (kind != Quantity.ACCELERATION
                        && DISPLACEMENT.matcher(heading).matches());
        return other ? Quantity.OTHER : kind;
    }

    private static int ordinate(NumberGrid grid, List<Quantity> kinds, int x) {
        List<Integer> open = new ArrayList<>();
        for (int column = 0; column < grid.columns; column++) {
            boolean number = column == 0 && grid.columns > 2 && grid.isNumbered();
            if (column != x
                    && !number
                    && (kinds.get(column) == Quantity.ACCELERATION || kinds.get(column) == Quantity.UNKNOWN)) {
                open.add(column);
            }
        }
        if (open.size() != 1) {
            throw at(
                    grid,
                    0,
                    open.isEmpty()
                            ? "the headings above it name no column of accelerations"
                            : open.size() + " of its " + grid.columns
                                    + " columns may hold the accelerations; keep the periods and one of them");
        }
        return open.get(0);
    }

    /** Other units than g that are named and not understood must not pass for g. */
    private static double toG(NumberGrid grid, Preamble above, String heading) {
        Double toG = above.toG(heading.replaceFirst("^(\\w+) ?/ ?([^(\\[]+)$", "$1 ($2)"));
        if (toG != null) {
            return toG;
        }
        String unclear = heading.matches("(?i).*(?:/ ?s|[(\\[](?!t[,)\\]]|-[)\\]])[^%=)\\]]*[)\\]]).*")
                ? heading
                : above.titles.lines().stream()
                        .filter(line -> AccelerationUnits.isMentionedOtherThanG(line)
                                || line.matches("(?i).*\\bunits?\\s*[:=].*"))
                        .findFirst()
                        .orElse(null);
        if (unclear != null) {
            throw at(
                    grid,
                    0,
                    Text.quote(unclear.strip()) + " above it leaves the units in doubt; head the column as Sa (g),"
                            + " Sa (m/s2) or Sa (cm/s2)");
        }
        return 1;
    }

    private static void refuseDoubt(NumberGrid grid, Preamble above, double[] first, double[] second) {
        String advice = "; head the columns, as in Period (s) or Frequency (Hz), and Sa (g)";
        double peak = Numbers.peak(second);
        int top = IntStream.range(0, second.length)
                .filter(row -> Math.abs(second[row]) == peak)
                .findFirst()
                .orElse(0);
        if (OF_FREQUENCY.matcher(above.titles.text()).find() || (Numbers.peak(first) > FAR && first[top] > LATE_PEAK)) {
            throw at(grid, 0, "the first column may hold periods or frequencies" + advice);
        }
        if (!isOrdered(first) && isOrdered(second)) {
            throw at(
                    grid, 0, "the second column runs in order and the first does not, so they may be swapped" + advice);
        }
    }

    private static boolean isOrdered(double[] column) {
        return IntStream.range(1, column.length).allMatch(row -> column[row] >= column[row - 1])
                || IntStream.range(1, column.length).allMatch(row -> column[row] <= column[row - 1]);
    }

    /** A corner may be listed twice, if both rows agree. */
    private static SpectrumTable sorted(NumberGrid grid, double[] periods, double[] psa) {
        Map<Double, Integer> rows = new TreeMap<>();
        for (int row = 0; row < periods.length; row++) {
            if (!(periods[row] >= 0 && periods[row] <= LONGEST_PERIOD)) {
                throw at(grid, row, "the period must be from 0 to 100 s, but is " + periods[row]);
            }
            if (!(psa[row] > 0)) {
                throw at(grid, row, "the acceleration must be above 0; an accelerogram goes under records.files");
            }
            if (psa[row] > HIGHEST_PSA) {
                throw at(
                        grid,
                        row,
                        Numbers.text(psa[row]) + " g is no design acceleration; name the units in the"
                                + " column's heading, as in Sa (cm/s2)");
            }
            Integer other = rows.putIfAbsent(periods[row] + 0.0, row);
            if (other != null && psa[other] != psa[row]) {
                throw at(
                        grid,
                        row,
                        "the period " + Numbers.text(periods[row]) + " s has another acceleration on line "
                                + grid.line(other));
            }
        }
        return new SpectrumTable(
                List.copyOf(rows.keySet()),
                rows.values().stream().map(row -> psa[row]).toList());
    }

    private static InvalidInputException at(NumberGrid grid, int row, String fault) {
        return new InvalidInputException("line " + grid.line(row) + ": " + fault);
    }
}
