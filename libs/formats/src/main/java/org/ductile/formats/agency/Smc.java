package org.ductile.formats.agency;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.Text;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Axis;
import org.ductile.formats.Header.Placement;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/** The USGS's SMC format: 11 lines of text, 48 integers, 50 reals, comments, and one series in cm/s². */
final class Smc implements Format {
    private static final Pattern MARK = Pattern.compile(
            "0 UNKNOWN|1 UNCORRECTED ACCEL|2 CORRECTED ACCEL|3 VELOCITY|4 DISPLACEMENT|5 RESPONSE SPECTR|6 FOURIER");
    private static final int WIDTH = 10;

    // Positions in the integer header.
    private static final int ANGLE_FROM_UP = 13;
    private static final int AZIMUTH = 14;
    private static final int COMMENTS = 16;
    private static final int SAMPLES = 17;
    private static final int STRUCTURE = 19;
    private static final int FLOOR = 25;
    private static final int PLACE_ON_BRIDGE = 27;
    private static final int PLACE_ON_DAM = 28;

    // Position in the real header.
    private static final int RATE = 2;

    // Kinds of structure.
    private static final int BUILDING = 1;
    private static final int BRIDGE = 2;
    private static final int DAM = 3;

    @Override
    public boolean recognises(Source source) {
        return MARK.matcher(Lines.first(source)).lookingAt();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.block(11);
        Block kind = text.line(1);
        if (!kind.has("^\\s*[12] ")) {
            throw kind.fault("this SMC file holds "
                    + Text.quote(Lines.first(source).toLowerCase(Locale.ROOT)) + ", not acceleration");
        }
        NumericHeader integers = new NumericHeader(NumberLayouts.fixed(lines, 48, WIDTH), -32768);
        NumericHeader reals = new NumericHeader(NumberLayouts.fixed(lines, 50, 15), 1.7e38);
        lines.block(Math.max(0, integers.whole(COMMENTS)));
        double[] values = NumberLayouts.fixedToEnd(lines, text.samples(integers.get(SAMPLES)), WIDTH);
        if (lines.more()) {
            throw lines.fault("text follows the " + values.length + " samples; an SMC file holds one channel");
        }
        State state = kind.has("UNCORRECTED") ? State.RAW : State.CORRECTED;
        // A file without a rate holds times and values in turn.
        EvenSamples sampled = reals.get(RATE) == null
                ? EvenSamples.ofPairs(values)
                : new EvenSamples(1 / text.positive(reals.get(RATE), "the sampling rate"), values, List.of());
        Header header = header(text, integers, reals);
        return List.of(
                new Trace(sampled.dt(), sampled.values(), AgencyUnits.CM_PER_S2, state, header, sampled.warnings()));
    }

    /** Floor 1 is at street level. On a bridge or a dam, 0 is the free field and 1 the base; 3 is a dam's abutment. */
    private static Placement placement(NumericHeader integers, @Nullable String station) {
        int type = integers.whole(STRUCTURE);
        Double place = switch (type) {
            case BUILDING -> integers.get(FLOOR);
            case BRIDGE -> integers.get(PLACE_ON_BRIDGE);
            case DAM -> integers.get(PLACE_ON_DAM);
            default -> null;
        };
        if (place == null) {
            return Placements.ofStation(station);
        }
        return place <= 1 || (type == DAM && place == 3) ? Placement.GROUND : Placement.STRUCTURE;
    }

    private static Header header(Block text, NumericHeader integers, NumericHeader reals) {
        Header header = new Header();
        header.event = text.line(4).text("^.{25}(.*)");
        Matcher time = text.line(4).find("(\\d{4})\\s+(\\d\\d?)\\s+(\\d\\d?)\\s+(\\d\\d):?(\\d\\d)");
        header.eventTime = time == null
                ? null
                : Times.parse(
                        "%s/%s/%s %s:%s"
                                .formatted(time.group(1), time.group(2), time.group(3), time.group(4), time.group(5)),
                        0);
        header.eventLatitude = reals.get(3);
        header.eventLongitude = reals.get(4);
        header.depth = reals.get(5);
        header.magnitude = reals.firstOf(6, 7, 8, 9);
        header.station = text.text("^station\\s*=(.*?)(?:component|$)");
        header.placement = placement(integers, header.station);
        header.host = integers.whole(STRUCTURE) >= BUILDING ? "a structure" : null;
        header.latitude = reals.get(11);
        header.longitude = reals.get(12);
        header.epicentralDistance = reals.get(17);
        Components.name(header, text.text("component\\s*=(.*)"));
        int angle = integers.whole(ANGLE_FROM_UP);
        if (angle == 90) {
            Components.azimuth(header, integers.get(AZIMUTH));
        } else if (header.axis == Axis.UNKNOWN && (angle == 0 || angle == 180)) {
            Components.vertical(header);
        }
        double second = integers.whole(6) + Math.max(0, integers.whole(7)) / 1000.0;
        header.start =
                Times.ofDayOfYear(integers.whole(2), integers.whole(3), integers.whole(4), integers.whole(5), second);
        return header;
    }
}
