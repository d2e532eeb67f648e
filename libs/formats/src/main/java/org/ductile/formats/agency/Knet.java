package org.ductile.formats.agency;

import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Placement;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** NIED's text format for K-NET and KiK-net: 17 header lines, then counts. */
final class Knet implements Format {
    private static final int JAPAN_HOURS = 9;

    /** "Record Time" is this many seconds after the first sample. */
    private static final double TRIGGER_DELAY = 15;

    /** A count takes eight characters, and a blank follows it. */
    private static final int WIDTH = 9;

    /** KiK-net's channels 1 to 6: three in the borehole, then three at the surface. */
    private static final List<String> DIRECTIONS = List.of("NS", "EW", "UD");

    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).startsWith("ORIGIN TIME") && source.head().contains("\nSampling Freq(Hz)");
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.block(17);
        double rate = text.positive(text.number("^Sampling Freq\\(Hz\\)\\s*#"), "the sampling rate");
        double duration = text.positive(text.number("^Duration Time\\(s\\)\\s*#"), "the duration");
        double toG = text.toG(text.text("^Scale Factor[^(]*\\(([^)]*)\\)"))
                * text.positive(text.number("^Scale Factor\\s*#\\("), "the scale factor")
                / text.positive(text.number("^Scale Factor.*\\)/#$"), "the scale factor");
        boolean aligned = lines.peek().length() == 8 * WIDTH - 1;
        double[] values = NumberLayouts.free(lines, text.samples(Math.rint(rate * duration)));
        String end = lines.openEnd();
        if (aligned && !end.isEmpty() && (end.length() - end.lastIndexOf('\n')) % WIDTH != 0) {
            throw new InvalidInputException("the file was cut short inside its last number");
        }
        return List.of(new Trace(1 / rate, values, toG, State.COUNTS, header(text), List.of()));
    }

    private static Header header(Block text) {
        Header header = new Header();
        header.eventTime = Times.parse(text.text("^\\s*Origin Time(.*)"), JAPAN_HOURS);
        header.eventLatitude = text.number("^Lat\\.\\s*#");
        header.eventLongitude = text.number("^Long\\.\\s*#");
        header.depth = text.number("^Depth\\. \\(km\\)\\s*#");
        header.magnitude = text.number("^Mag\\.\\s*#");
        header.station = text.text("^Station Code(.*)");
        header.latitude = text.number("^Station Lat\\.\\s*#");
        header.longitude = text.number("^Station Long\\.\\s*#");
        header.start = Times.plus(Times.parse(text.text("^Record Time(.*)"), JAPAN_HOURS), -TRIGGER_DELAY);
        Double channel = text.number("^Dir\\.\\s*([1-6])$");
        header.placement = channel != null && channel <= 3 ? Placement.BOREHOLE : Placement.GROUND;
        if (channel == null) {
            header.network = "K-NET";
            String direction = text.text("^Dir\\.(.*)");
            Components.name(header, direction == null ? null : direction.replace("-", ""));
        } else {
            header.network = "KiK-net";
            boolean borehole = header.placement == Placement.BOREHOLE;
            header.sensor = borehole ? "borehole" : "surface";
            Components.name(header, DIRECTIONS.get((channel.intValue() - 1) % 3) + (borehole ? 1 : 2));
        }
        return header;
    }
}
