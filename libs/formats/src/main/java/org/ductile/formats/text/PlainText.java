package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.ductile.core.Hashes;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.core.Text;
import org.ductile.formats.Components;
import org.ductile.formats.Header;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.formats.Source;
import org.ductile.formats.StatedValue;
import org.ductile.formats.Trace;
import org.ductile.formats.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * Plain text, CSV and sheets: one column, a column of times and then channels, channels alone, several samples a row,
 * or several pairs of time and value a row.
 */
public final class PlainText {
    public static final String NAME = "text";

    private static final int MAX_CHANNELS = 200;
    private static final Pattern OTHER_TIME = Pattern.compile("(?i)[(\\[_](?:min\\w*|h|hours?|[uµn]s)\\b");

    private final NumberGrid grid;
    private final Preamble above;
    private final Layout asked;
    private final List<String> warnings = new ArrayList<>();

    private PlainText(String text, Layout asked) {
        this.asked = asked;
        grid = NumberGrid.ofRecord(Text.narrow(text), asked == Layout.TIME || asked == Layout.CHANNELS);
        above = new Preamble(grid);
    }

    public static List<Trace> read(Source source, Layout layout) {
        if (Workbook.is(source.bytes())) {
            return Sheets.read(source, layout);
        }
        if (source.head().indexOf(0) >= 0) {
            throw new InvalidInputException("this is a binary file in no known record format");
        }
        return together(read(source.text(), layout), source, "");
    }

    static List<Trace> read(String text, Layout layout) {
        return new PlainText(text, layout).traces();
    }

    /** Makes several traces one recording, which is named for a part of a file. */
    static List<Trace> together(List<Trace> traces, Source source, String part) {
        if (traces.size() > 1) {
            String recording = "file " + Hashes.sha256(source.bytes()).substring(0, 16) + part;
            traces.forEach(trace -> trace.header().recording = recording);
        }
        return traces;
    }

    private List<Trace> traces() {
        if (ColumnPatterns.arePairs(grid)) {
            return List.of(pairs());
        }
        if (grid.columns > MAX_CHANNELS) {
            if (asked == Layout.ROWS || (asked == Layout.DETECT && isOneSeries())) {
                return List.of(series(above.step(), grid.all()));
            }
            throw wrongWidth(grid.columns);
        }
        Columns columns = new Columns(grid, above, asked == Layout.TIME);
        columns.refuseSpectrum(asked == Layout.TIME);
        int time = time(columns);
        Layout layout = time >= 0 ? Layout.TIME : asked == Layout.DETECT ? detect(columns) : asked;
        if (layout != Layout.TIME && grid.hole > 0) {
            warnings.add("line " + grid.hole + " holds no sample; if one is missing there, the rest come too early");
        }
        if (layout == Layout.ROWS) {
            return List.of(series(above.step(), grid.from(columns.first)));
        }
        int width = grid.columns - columns.first - (time < 0 ? 0 : 1);
        if (width == 0) {
            throw wrongWidth(0);
        }
        if (time == columns.first && width > 1 && asked != Layout.TIME && !columns.areNamed()) {
            // Some files start each row of successive samples with the time of the first.
            double[] samples = grid.from(time + 1);
            if (ColumnPatterns.smoothDirection(samples, width) == Layout.ROWS) {
                return List.of(series(step(grid.column(time), above.heading(time), grid::line, width), samples));
            }
        }
        if (grid.endsShort()) {
            throw cutShort();
        }
        return channels(columns, time);
    }

    /** The column of times, or -1. Plain times hold against a layout that knows of none. */
    private int time(Columns columns) {
        int time = columns.time();
        if (asked == Layout.TIME) {
            return Math.max(time, columns.first);
        }
        if (time < 0 || asked == Layout.DETECT) {
            return time;
        }
        if (Quantity.of(above.heading(time)) != Quantity.TIME && grid.rows() <= ColumnPatterns.ROWS_TO_JUDGE) {
            return -1;
        }
        overrule("column " + (time + 1) + " holds times");
        return time;
    }

    private void overrule(String finding) {
        warnings.add("the layout is given as " + asked.name().toLowerCase(Locale.ROOT) + ", but " + finding
                + "; the file was followed");
    }

    private Trace pairs() {
        if (grid.count % 2 != 0) {
            throw cutShort();
        }
        if (asked == Layout.ROWS || asked == Layout.CHANNELS) {
            overrule("its rows hold pairs of time and value");
        }
        double[] all = grid.all();
        Quantity lead = Quantity.of(above.heading(0));
        boolean headed = lead == Quantity.TIME;
        double[] times = ColumnPatterns.alternate(all, 0);
        double[] values = ColumnPatterns.alternate(all, 1);
        if (lead == Quantity.PERIOD
                || lead == Quantity.FREQUENCY
                || (asked != Layout.TIME && ColumnPatterns.isSpectrum(times, values))) {
            throw new InvalidInputException("this is a spectrum, and only accelerograms are read as records");
        }
        String heading = headed ? above.heading(1) : "";
        if (Quantity.of(heading) == Quantity.OTHER) {
            throw notAcceleration();
        }
        double dt = step(times, above.heading(0), pair -> grid.line(2 * pair / grid.columns), 1);
        return trace(dt, values, heading, headed ? above.toG(heading) : above.toG());
    }

    private List<Trace> channels(Columns columns, int time) {
        List<Integer> channels = columns.channels(time, asked != Layout.DETECT, warnings);
        if (channels.isEmpty()) {
            throw warnings.isEmpty() ? notAcceleration() : new InvalidInputException(String.join("; ", warnings));
        }
        Map<Integer, Double> steps = new HashMap<>();
        List<Trace> traces = new ArrayList<>();
        for (int column : channels) {
            Double dt = time < 0
                    ? above.step()
                    : steps.computeIfAbsent(
                            columns.timeOf(column, time),
                            own -> step(grid.column(own), above.heading(own), grid::line, 1));
            Trace trace = trace(dt, grid.column(column), above.heading(column), columns.toG(column, channels));
            String name = Quantity.withoutUnits(above.heading(column));
            if (Columns.isDirection(name)) {
                Components.name(trace.header(), name);
            } else if (grid.columns - columns.first > (time < 0 ? 1 : 2)) {
                trace.header().component = name.isEmpty() ? "column " + (column + 1) : name;
            }
            traces.add(trace);
        }
        return traces;
    }

    /** The layout of a table without times. */
    private Layout detect(Columns columns) {
        if (grid.columns - columns.first == 1) {
            double[] lead = grid.column(columns.first);
            if (lead.length > ColumnPatterns.ROWS_TO_JUDGE && TimeColumn.climbs(lead)) {
                throw new InvalidInputException("its only column climbs as times do, and holds no accelerations");
            }
            if (lead.length > ColumnPatterns.ROWS_TO_JUDGE && lead[0] == lead.length - 1) {
                throw new InvalidInputException(
                        "line " + grid.line(0) + " seems to count the samples; write NPTS= before it");
            }
            return Layout.CHANNELS;
        }
        Layout smooth = ColumnPatterns.smoothDirection(grid.from(columns.first), grid.columns - columns.first);
        Integer announced = above.count();
        if (isOneSeries() || smooth == Layout.ROWS) {
            return Layout.ROWS;
        }
        if (columns.areNamed() || smooth == Layout.CHANNELS || (announced != null && announced == grid.rows())) {
            return Layout.CHANNELS;
        }
        if (grid.endsShort()) {
            return Layout.ROWS;
        }
        throw new InvalidInputException(
                "its " + grid.columns + " columns may be channels, or successive samples of one;"
                        + " give the layout, channels or rows (--layout, or a column layout in metadata.csv)");
    }

    private boolean isOneSeries() {
        return grid.rows() == 1
                || Objects.equals(above.count(), grid.count)
                || (grid.columns > MAX_CHANNELS
                        && (grid.endsShort()
                                || ColumnPatterns.smoothDirection(grid.all(), grid.columns) == Layout.ROWS));
    }

    /** The step that times give, where each stands for some samples. */
    private double step(double[] times, String heading, IntUnaryOperator lineOfTime, int samples) {
        if (times.length < 2 || OTHER_TIME.matcher(heading).find()) {
            throw new InvalidInputException("a column of times needs two rows or more, in s or ms");
        }
        double step = TimeColumn.step(times, lineOfTime) / (TimeColumn.isInMilliseconds(heading) ? 1000 : 1) / samples;
        StatedValue.settle(
                "time step",
                dt -> Numbers.text(dt) + " s",
                warnings,
                new StatedValue(step, "the column of times"),
                new StatedValue(above.step(), "the header"));
        return step;
    }

    /** One channel that runs along the rows. */
    private Trace series(@Nullable Double dt, double[] values) {
        if (above.headings.stream().anyMatch(heading -> Quantity.of(heading) == Quantity.OTHER)
                && above.toG() == null) {
            throw notAcceleration();
        }
        return trace(dt, values, "", above.toG());
    }

    private Trace trace(@Nullable Double dt, double[] values, String heading, @Nullable Double toG) {
        Integer announced = above.count();
        if (announced != null && announced != values.length) {
            throw new InvalidInputException("the header announces " + announced + " samples, but the file has "
                    + values.length + (values.length < announced ? "; it may have been cut short" : ""));
        }
        String titles = above.titles.text();
        if (toG == null
                && Quantity.speaksOfOtherMotion(titles)
                && !Quantity.speaksOfAcceleration(titles)
                && above.headings.stream().noneMatch(other -> Quantity.of(other) == Quantity.OTHER)
                && !Columns.isDirection(heading)) {
            throw notAcceleration();
        }
        Header header = new Header();
        header.event = above.titles.fact("event|earthquake");
        header.station = above.titles.fact("station");
        String component = above.titles.fact("component");
        if (component != null) {
            Components.name(header, component);
        }
        return new Trace(
                dt,
                values,
                toG,
                Trace.State.CORRECTED,
                header,
                Collections.unmodifiableList(warnings),
                above.remarks(heading));
    }

    private InvalidInputException cutShort() {
        return new InvalidInputException(
                "line " + grid.line(grid.rows() - 1) + " has too few values; the file may have been cut short");
    }

    private static InvalidInputException wrongWidth(int channels) {
        return new InvalidInputException(
                "the file must have from 1 to " + MAX_CHANNELS + " columns of accelerations, but has " + channels);
    }

    private static InvalidInputException notAcceleration() {
        return new InvalidInputException(
                "its headings say velocity, displacement or another quantity, and only accelerations are read");
    }
}
