package org.ductile.formats.agency;

import java.util.List;
import java.util.regex.Pattern;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** India's PESMOS: a header that starts as K-NET's does, then accelerations. Its times name no zone, and are not kept. */
final class Pesmos implements Format {
    private static final Pattern MARK =
            Pattern.compile("(?is)\\nSampling Rate\\s.{0,200}\\nRecord Duration\\s.{0,900}\\nAcceleration data in ");
    private static final Pattern NUMBERS = Pattern.compile("[-+.\\dEe\\s]*\\d\\s*");

    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).startsWith("ORIGIN TIME")
                && MARK.matcher(source.head()).find();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.blockWhile(line -> !NUMBERS.matcher(line).matches());
        double rate = text.positive(text.number("^Sampling Rate\\s*#\\s*Hz"), "the sampling rate");
        double duration = text.positive(text.number("^Record Duration\\s*#"), "the duration");
        double toG = text.toG(text.text("^Acceleration data in (.*)"));
        NumberLayouts.refuseDanglingSign(lines, (int) Math.round(rate * duration));
        double[] values = lines.rest();
        NumberLayouts.refuseCutNumber(lines.openEnd());
        if (values.length == 0 || Math.abs(values.length - rate * duration) > 2) {
            throw text.fault(NumberLayouts.mismatch(Math.round(rate * duration), values.length));
        }
        Header header = new Header();
        header.event = text.text("^\\s*Origin Time(.*)");
        header.eventLatitude = text.coordinate("^Lat\\.\\s*#\\s*([NS])");
        header.eventLongitude = text.coordinate("^Long\\.\\s*#\\s*([EW])");
        header.depth = text.number("^Depth \\(km\\)\\s*#");
        header.magnitude = text.number("^Magnitude\\s*#");
        header.station = text.text("^Station Code(.*)");
        header.latitude = text.coordinate("^Station Lat\\.\\s*#\\s*([NS])");
        header.longitude = text.coordinate("^Station Long\\.\\s*#\\s*([EW])");
        Components.name(header, text.text("^Direction([^(]*)"));
        return List.of(new Trace(1 / rate, values, toG, State.RAW, header, List.of()));
    }
}
