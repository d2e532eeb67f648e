package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** The text format of Turkey's national network: a header, then three columns of raw acceleration. */
final class Afad implements Format {
    private static final Pattern TITLES = Pattern.compile("\\s*([NEU]-[SWD])\\s+([NEU]-[SWD])\\s+([NEU]-[SWD])");

    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).startsWith("STRONG GROUND MOTION RECORDS OF T");
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.blockWhile(line -> !TITLES.matcher(line).matches());
        Matcher titles = TITLES.matcher(lines.next());
        if (!titles.matches()) {
            throw new InvalidInputException("the line that names the columns N-S, E-W and U-D is missing");
        }
        double dt = text.positive(text.numberOf("SAMPLING INTERVAL \\(sec\\)"), "the time step");
        double toG = text.toG(text.text("PGA VALUES\\s*\\(([^)]*)\\)"));
        double[][] columns = NumberLayouts.columns(lines, text.samples(text.numberOf("NUMBER OF DATA")), 3);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            traces.add(new Trace(dt, columns[i], toG, State.RAW, header(text, titles.group(i + 1)), List.of()));
        }
        return traces;
    }

    private static Header header(Block text, String component) {
        Header header = new Header();
        header.eventTime = Times.parse(text.value("EARTHQUAKE DATE"), 0);
        header.eventLatitude = text.coordinate("^EPICENTER COORD.*?#\\s*([NS])");
        header.eventLongitude = text.coordinate("^EPICENTER COORD.*?#\\s*([EW])");
        header.depth = text.numberOf("EARTHQUAKE DEPTH");
        header.magnitude = text.numberOf("EARTHQUAKE MAGNITUDE");
        header.station = text.value("STATION ID");
        header.latitude = text.coordinate("^STATION COORD.*?#\\s*([NS])");
        header.longitude = text.coordinate("^STATION COORD.*?#\\s*([EW])");
        header.start = Times.parse(text.value("RECORD TIME"), 0);
        Components.name(header, component);
        return header;
    }
}
