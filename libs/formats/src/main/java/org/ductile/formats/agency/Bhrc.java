package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Axis;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** Volume 1 of Iran's Building and Housing Research Center: for each channel, 27 header lines and the samples. */
final class Bhrc implements Format {
    private static final int WIDTH = 13;
    private static final int RATE_LINE = 22;

    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).matches("\\* VOL\\d\\w* FILE.*");
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        List<Trace> traces = new ArrayList<>();
        while (lines.more()) {
            Block text = lines.block(27);
            if (!text.line(1).has("\\* VOL1")) {
                throw text.line(1).fault("a channel of BHRC volume 1 should start here; other volumes are not read");
            }
            int count = text.samples(text.number("NO\\. OF POINTS\\s*=\\s*#"));
            double rate = text.positive(text.line(RATE_LINE).number("^\\s*#"), "the sampling rate");
            double duration = text.positive(text.number("DURATION\\s*=\\s*#"), "the duration");
            double toG = text.toG(text.text("UNITS ARE SECONDS AND (.*)"));
            double[] values = NumberLayouts.fixedToEnd(lines, count, WIDTH);
            if (Math.abs(duration * rate - count) > 2) {
                throw text.fault(count + " samples at " + rate + " a second do not last the stated " + duration + " s");
            }
            if (!lines.more() || !lines.next().startsWith("/&")) {
                throw lines.fault("no end mark \"/&\" follows the " + count + " samples; the file is cut or damaged");
            }
            traces.add(new Trace(1 / rate, values, toG, State.RAW, header(text), List.of()));
        }
        return traces;
    }

    private static Header header(Block text) {
        Header header = new Header();
        header.eventTime = Times.parse(text.value("Origin Time"), 0);
        header.eventLatitude = text.coordinate("^Epicenter\\s*#\\s*([NS])");
        header.eventLongitude = text.coordinate("^Epicenter.*?#\\s*([EW])\\b");
        header.depth = text.number("^Epicenter.*FD\\s*#");
        Double moment = text.number("^Epicenter.*Mw\\s*#");
        header.magnitude = moment != null ? moment : text.number("^Epicenter.*?\\bM[bsL]?\\s*#");
        header.station = text.text("^(.*)Station\\s+\\d");
        header.latitude = text.coordinate("Station\\s*#\\s*([NS])");
        header.longitude = text.coordinate("Station\\s.*?#\\s*([EW])\\b");
        String direction = text.text("^COMP\\s+([LVT])");
        Components.name(header, direction);
        header.component = text.text("^COMP\\s+(\\S+)");
        if (header.axis == Axis.HORIZONTAL) {
            Components.azimuth(header, text.number("Azimuth.*\\b" + direction + "\\s*#"));
        }
        return header;
    }
}
