package org.ductile.formats.agency;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/** The text format of Taiwan's Central Weather Administration: comment lines, then time and three channels. */
final class Cwb implements Format {

    @Override
    public boolean recognises(Source source) {
        String first = Lines.first(source);
        return first.startsWith("#EARTHQUAKE INFORMATION")
                || (first.startsWith("#") && source.head().contains("#DataSequence"));
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.comments();
        double rate = text.positive(text.numberOf("SampleRate\\(Hz\\)"), "the sampling rate");
        double length = text.positive(text.numberOf("RecordLength\\(sec\\)"), "the record's length");
        double toG = text.toG(text.text("AmplitudeUnit:\\s*([\\w/^]+)"));
        Matcher order = text.find("DataSequence:\\s*Time\\W+([UNE])\\W+([UNE])\\W+([UNE])");
        if (order == null) {
            throw text.fault("the header does not give the order of the columns (DataSequence)");
        }
        double[][] columns = NumberLayouts.columns(lines, text.samples(Math.rint(rate * length)), 4);
        double[] times = columns[0];
        for (int i = 1; i < times.length; i++) {
            if (Math.abs(times[i] - times[0] - i / rate) > EvenSamples.TIME_ROUNDING) {
                throw new InvalidInputException("sample " + (i + 1) + " is at " + times[i] + " s, which does not fit "
                        + rate + " samples a second; the record has a gap or a wrong rate");
            }
        }
        List<Trace> traces = new ArrayList<>();
        for (int i = 1; i < columns.length; i++) {
            traces.add(new Trace(1 / rate, columns[i], toG, State.RAW, header(text, order.group(i)), List.of()));
        }
        return traces;
    }

    private static Header header(Block text, String component) {
        Header header = new Header();
        header.eventTime = time(text, "Origin Time");
        header.eventLatitude = text.numberOf("EpicenterLatitude");
        header.eventLongitude = text.numberOf("EpicenterLongitude");
        header.depth = text.numberOf("Depth");
        header.magnitude = text.numberOf("Magnitude");
        header.station = text.value("StationCode");
        header.latitude = text.numberOf("StationLatitude");
        header.longitude = text.numberOf("StationLongitude");
        header.start = time(text, "StartTime");
        Components.name(header, component);
        return header;
    }

    private static @Nullable Instant time(Block text, String key) {
        Double hoursAhead = text.number(key + "\\(GMT\\+(\\d\\d?)\\)");
        return hoursAhead == null ? null : Times.parse(text.value(key), hoursAhead.intValue());
    }
}
