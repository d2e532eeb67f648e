package org.ductile.formats.agency;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/**
 * SLIST and TSPAIR, as ObsPy and EarthScope write them: for each channel a TIMESERIES line, then its samples, which in
 * TSPAIR each follow their time. Counts need a StationXML file, as miniSEED does.
 *
 * @param name "slist" or "tspair"
 */
record SampleLists(String name) implements Format {
    private static final String MARK = "TIMESERIES ";
    private static final String TITLE = "^\\s*TIMESERIES +([^_,]*)_([^_,]*)_([^_,]*)_([^_,]*)[^,]*,\\s*# samples,"
            + "\\s*# sps,([^,]*),\\s*(SLIST|TSPAIR)\\s*(?:,([^,]*))?(?:,([^,]*))?";
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern TIME = Pattern.compile("\\S*:\\S*");
    private static final int MAX_CHANNELS = 200;

    private record Series(String id, Instant start, double rate, boolean whole, String units, double[] values) {}

    @Override
    public boolean recognises(Source source) {
        String first = Lines.first(source);
        return first.startsWith(MARK) && first.contains(name.toUpperCase(Locale.ROOT));
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Map<String, Series> channels = new LinkedHashMap<>();
        while (lines.more()) {
            if (channels.size() == MAX_CHANNELS) {
                throw lines.fault("a file may hold " + MAX_CHANNELS + " channels");
            }
            Series series = series(lines);
            if (channels.put(series.id, series) != null) {
                throw new InvalidInputException(
                        "channel " + series.id + " comes in pieces, with a gap or an overlap at " + series.start
                                + "; merge them, or keep one");
            }
        }
        StationXml inventory = new StationXml(source.companions(), channels.keySet());
        List<Trace> traces = new ArrayList<>();
        List<String> causes = new ArrayList<>();
        for (Series series : channels.values()) {
            try {
                traces.add(trace(series, inventory));
            } catch (InvalidInputException e) {
                causes.add(e.reason());
            }
        }
        return SkippedChannels.noted(traces, causes);
    }

    private static Trace trace(Series series, StationXml inventory) {
        double dt = 1 / series.rate;
        if (series.units.matches("(?i)counts?") || (series.units.isEmpty() && series.whole)) {
            return inventory.accelerometer(series.id, series.start).trace(series.start, dt, series.values);
        }
        Double toG = AgencyUnits.toG(series.units);
        if (toG == null && !series.units.isEmpty()) {
            throw new InvalidInputException(
                    "channel " + series.id + " is in " + Text.quote(series.units) + ", not a unit of acceleration");
        }
        Header header = inventory.header(series.id, series.start);
        header.start = series.start;
        List<String> warnings = toG == null ? Sac.ifSeismometer(header.component) : List.of();
        return new Trace(dt, series.values, toG, State.RAW, header, warnings);
    }

    private static Series series(Lines lines) {
        Block line = lines.block(1);
        Matcher title = line.find(TITLE);
        Instant start = title == null ? null : Times.parse(title.group(7), 0);
        if (title == null || start == null) {
            throw line.fault("a line like \"TIMESERIES NET_STA_LOC_CHA_Q, 100 samples, 50 sps, 2020-01-01T00:00:00,"
                    + " SLIST, FLOAT, M/S**2\" should stand here");
        }
        int count = line.samples(NumberLayouts.parse(title.group(5)));
        double rate = line.positive(NumberLayouts.parse(title.group(6)), "the sampling rate");
        boolean timed = title.group(8).equalsIgnoreCase("TSPAIR");
        NumberLayouts.refuseDanglingSign(lines, count);
        double[] values = new double[count];
        int found = 0;
        while (lines.more() && !lines.peek().stripLeading().regionMatches(true, 0, MARK, 0, MARK.length())) {
            String[] cells = BLANKS.split(lines.next().strip(), -1);
            if (timed) {
                checkTime(lines, cells, start, found, rate);
            }
            for (int i = timed ? 1 : 0; i < cells.length; i++, found++) {
                double value = NumberLayouts.number(lines, cells[i]);
                if (found < count) {
                    values[found] = value;
                }
            }
        }
        if (found != count) {
            throw lines.fault(NumberLayouts.mismatch(count, found));
        }
        if (!lines.more()) {
            String end = lines.openEnd();
            NumberLayouts.refuseCutNumber(timed ? TIME.matcher(end).replaceAll(" ") : end);
        }
        String id = String.join(
                ".",
                StationXml.code(title.group(1)),
                StationXml.code(title.group(2)),
                StationXml.code(title.group(3)),
                StationXml.code(title.group(4)));
        boolean whole = title.group(9) != null && title.group(9).strip().equalsIgnoreCase("INTEGER");
        return new Series(
                id,
                start,
                rate,
                whole,
                title.group(10) == null ? "" : title.group(10).strip(),
                values);
    }

    private static void checkTime(Lines lines, String[] cells, Instant start, int sample, double rate) {
        Instant time = cells.length == 2 ? Times.parse(cells[0], 0) : null;
        if (time == null) {
            throw lines.fault("the row is not a time and a value" + (lines.more() ? "" : "; the file was cut short"));
        }
        Duration after = Duration.between(start, time);
        if (Math.abs((after.toSeconds() + after.toNanosPart() / 1e9) * rate - sample) >= 0.5) {
            throw lines.fault("sample " + (sample + 1) + " is at " + time + ", which does not fit " + rate
                    + " samples a second; the record has a gap or a wrong rate");
        }
    }
}
