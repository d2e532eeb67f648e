package org.ductile.formats.agency;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/** GeoNet's V1A and V2A: for each channel, 16 lines of text, 40 integers, 60 reals, and up to three series. */
final class GeoNet implements Format {
    private static final Pattern MARK = Pattern.compile("(?:UN)?CORRECTED ACCELEROGRAM");
    private static final int WIDTH = 8;
    private static final double MISSING = 999_999;

    // Positions in the integer header; the counts of velocities and displacements follow that of accelerations.
    private static final int PREPENDED = 32;
    private static final int ACCELERATIONS = 34;

    // Position in the real header.
    private static final int STEP = 26;

    @Override
    public boolean recognises(Source source) {
        return MARK.matcher(Lines.first(source)).lookingAt() && source.head().contains("\nSite ");
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        List<Trace> traces = new ArrayList<>();
        while (lines.more()) {
            traces.add(channel(lines));
        }
        return traces;
    }

    private static Trace channel(Lines lines) {
        Block text = lines.block(16);
        if (!text.line(1).has("corrected accelerogram")) {
            throw text.line(1).fault("a channel's header should start here");
        }
        NumericHeader integers = new NumericHeader(NumberLayouts.fixed(lines, 40, WIDTH), Double.NaN);
        NumericHeader reals = new NumericHeader(NumberLayouts.fixed(lines, 60, WIDTH), Double.NaN);
        double dt = text.positive(reals.get(STEP), "the time step");
        double toG = text.toG(text.text("^Acceleration:\\s*peak\\s*\\S+\\s+(\\S+)"));
        int count = text.samples(integers.get(ACCELERATIONS));
        int velocities = integers.whole(ACCELERATIONS + 1);
        int displacements = integers.whole(ACCELERATIONS + 2);
        double[] values = velocities > 0
                ? NumberLayouts.fixed(lines, count, WIDTH)
                : NumberLayouts.fixedToEnd(lines, count, WIDTH);
        if (velocities > 0) {
            NumberLayouts.fixed(lines, NumberLayouts.sampleCount(velocities), WIDTH);
        }
        if (displacements > 0) {
            NumberLayouts.fixedToEnd(lines, NumberLayouts.sampleCount(displacements), WIDTH);
        }
        for (int i = 0; i < count; i++) {
            if (Math.abs(values[i]) >= MISSING) {
                throw text.fault("the channel has a gap: sample " + (i + 1) + " is marked as missing");
            }
        }
        State state = text.line(1).has("uncorrected") ? State.RAW : State.CORRECTED;
        return new Trace(dt, values, toG, state, header(text, integers, dt), List.of());
    }

    private static Header header(Block text, NumericHeader integers, double dt) {
        Header header = new Header();
        header.event = text.line(7).text("(.*)");
        header.eventTime = Times.of(
                integers.whole(1),
                integers.whole(2),
                integers.whole(3),
                integers.whole(4),
                integers.whole(5),
                integers.whole(6) / 10.0);
        Block source = text.line(9);
        header.eventLatitude = angle(source, "NS");
        header.eventLongitude = angle(source, "EW");
        header.depth = source.number("Depth\\s*#");
        header.magnitude = source.number("km\\s+M\\w?\\s*#");
        header.epicentralDistance = source.number("Dist\\s*#");
        header.station = text.text("^Site\\s+(\\S+)");
        header.sensor = text.line(1).text("accelerogram \\d+_\\d+_[A-Z\\d]+_(\\w\\w)\\b");
        header.placement = Placements.ofStation(text.line(3).text("(.*)"));
        header.latitude = angle(text.line(2), "NS");
        header.longitude = angle(text.line(2), "EW");
        Components.name(header, text.text("^Component\\s+(\\S+)"));
        Instant buffer = Times.of(
                integers.whole(9),
                integers.whole(10),
                integers.whole(19),
                integers.whole(20),
                integers.whole(39),
                integers.whole(40) / 1000.0);
        header.start = Times.plus(buffer, -dt * integers.whole(PREPENDED));
        header.highPass = text.number("transition bands are[^-]*-\\s*#");
        header.lowPass = text.number("transition bands are.* and\\s*#");
        return header;
    }

    private static @Nullable Double angle(Block line, String hemispheres) {
        Matcher match = line.find("(\\d{1,3}) +(\\d\\d?) +(\\d\\d?)([" + hemispheres + "])");
        if (match == null) {
            return null;
        }
        double degrees = Integer.parseInt(match.group(1))
                + Integer.parseInt(match.group(2)) / 60.0
                + Integer.parseInt(match.group(3)) / 3600.0;
        return match.group(4).matches("[SWsw]") ? -degrees : degrees;
    }
}
