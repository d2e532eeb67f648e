package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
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

/** COSMOS format 1.20, volumes 0 to 2: for each channel, text, integers, reals, comments and samples. */
final class Cosmos implements Format {
    private static final Pattern MARK = Pattern.compile("\\(FORMAT V\\s?\\d.* TEXT LINES");
    private static final int MAX_HEADER_VALUES = 1000;
    private static final int ACCELERATION = 1;
    private static final int UP = 400;
    private static final int VERTICAL = 402;
    /** Radial, transverse, longitudinal, tangential, H1 and H2. */
    private static final Set<Integer> HORIZONTALS = Set.of(500, 501, 600, 601, 700, 701);

    /** The types of station up to this one are shelters, vaults and the bases of buildings. */
    private static final int LAST_ON_GROUND = 8;

    private static final Map<Integer, String> HOSTS = Map.of(
            10, "a building",
            11, "a bridge",
            12, "a dam",
            13, "a wharf",
            14, "a tunnel",
            15, "a structure",
            20, "a structure",
            50, "a geotechnical array");

    // Positions in the integer header.
    private static final int VOLUME = 1;
    private static final int QUANTITY = 2;
    private static final int STATION_TYPE = 19;
    private static final int REFERENCE_NORTH = 20;
    private static final int YEAR = 40;
    private static final int AZIMUTH = 54;
    private static final int RELATIVE_AZIMUTH = 55;

    // Positions in the real header.
    private static final int MICROVOLTS_PER_COUNT = 22;
    private static final int START_SECOND = 30;
    private static final int RECORDER_STEP = 34;
    private static final int VOLTS_PER_G = 42;
    private static final int GAIN = 47;
    private static final int HIGH_PASS = 54;
    private static final int LOW_PASS = 57;
    private static final int STEP_MILLISECONDS = 62;

    @Override
    public boolean recognises(Source source) {
        return MARK.matcher(Lines.first(source)).find();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        List<Trace> traces = new ArrayList<>();
        String other = "";
        while (lines.more()) {
            Block title = lines.block(1);
            if (title.has("spectr")) {
                throw title.fault("this COSMOS file holds spectra, not an accelerogram; use the V2 file");
            }
            Block text = lines.block((int) title.positive(title.number("with\\s+#\\s+text lines"), "its length") - 1);
            Double unknown = text.number("unspecified:\\s*#");
            NumericHeader integers = table(lines, "Integer", unknown);
            NumericHeader reals = table(lines, "Real", text.number("unspecified:[^,]*,\\s*#"));
            Block commentCount = lines.block(1);
            Double count = commentCount.number("^\\s*#\\s+Comment");
            if (count == null) {
                throw commentCount.fault("the number of comment lines is missing");
            }
            Block comments = lines.block(count.intValue());
            Block layout = lines.block(1);
            double[] values = NumberLayouts.fixedToEnd(lines, layout.samples(layout.number("^\\s*#")), width(layout));
            if (!lines.more() || !lines.block(1).has("^\\W*End.of.data")) {
                throw lines.fault(
                        "no \"End-of-data\" follows the " + values.length + " samples; the file is cut or damaged");
            }
            if (integers.whole(QUANTITY) != ACCELERATION) {
                other = String.valueOf(title.text("^([^(]*)"));
                continue;
            }
            double dt = step(text, integers, reals);
            String units = layout.text("units\\s*=([^(,]*)");
            boolean counts = "counts".equalsIgnoreCase(units);
            double toG = counts ? countToG(text, reals) : layout.toG(units);
            State physical = integers.whole(VOLUME) == 2 ? State.CORRECTED : State.RAW;
            Header header = header(text, comments, integers, reals);
            traces.add(new Trace(dt, values, toG, counts ? State.COUNTS : physical, header, List.of()));
        }
        if (traces.isEmpty()) {
            throw new InvalidInputException("this COSMOS file holds " + Text.quote(other)
                    + ": velocity, displacement or another quantity, not acceleration (integer value 2 is not 1)");
        }
        return traces;
    }

    /** Only corrected records are resampled, so the others keep the recorder's step. */
    private static double step(Block text, NumericHeader integers, NumericHeader reals) {
        if (reals.get(STEP_MILLISECONDS) == null && integers.whole(VOLUME) < 2) {
            return text.positive(reals.get(RECORDER_STEP), "the time step (real value 34 or 62)");
        }
        return text.positive(reals.get(STEP_MILLISECONDS), "the time step (real value 62)") / 1000;
    }

    private static double countToG(Block text, NumericHeader reals) {
        return 1e-6
                * text.positive(reals.get(MICROVOLTS_PER_COUNT), "the microvolts of a count (real value 22)")
                / text.positive(reals.get(VOLTS_PER_G), "the sensor's volts per g (real value 42)")
                / text.positive(reals.get(GAIN), "the gain (real value 47)");
    }

    private static NumericHeader table(Lines lines, String kind, @Nullable Double unknown) {
        Block layout = lines.block(1);
        double count = layout.positive(layout.number("^\\s*#\\s+" + kind), "the number of " + kind + "-header values");
        if (count > MAX_HEADER_VALUES) {
            throw layout.fault("a header cannot have " + Math.round(count) + " values");
        }
        return new NumericHeader(
                NumberLayouts.fixed(lines, (int) count, width(layout)), unknown == null ? -999 : unknown);
    }

    private static int width(Block layout) {
        return (int) layout.positive(layout.number("Format\\s*=\\s*\\(\\d*[IFEG]([1-9]\\d?)"), "the Fortran format");
    }

    private static void orient(Header header, NumericHeader integers) {
        int azimuth = integers.whole(AZIMUTH);
        int relative = integers.whole(RELATIVE_AZIMUTH);
        int code = azimuth > 0 ? azimuth : relative;
        Double north = integers.firstOf(REFERENCE_NORTH, REFERENCE_NORTH + 1);
        if (code >= UP && code <= VERTICAL) {
            Components.vertical(header);
        } else if (HORIZONTALS.contains(code) && header.axis == Axis.UNKNOWN) {
            header.axis = Axis.HORIZONTAL;
        } else if (azimuth > 0) {
            Components.azimuth(header, (double) azimuth);
        } else if (relative > 0 && relative <= 360) {
            // The text repeats the angle from the structure's own north.
            header.azimuth = null;
            Components.azimuth(header, north == null ? null : Double.valueOf((north + relative) % 360));
        }
    }

    private static Header header(Block text, Block comments, NumericHeader integers, NumericHeader reals) {
        Header header = new Header();
        header.event = text.line(1).text("^(?:Record of |Rcrd of )?(.*?Earthquake)");
        header.eventTime = Times.american(text.value("Origin"));
        header.eventLatitude = reals.get(10);
        header.eventLongitude = reals.get(11);
        header.depth = reals.get(12);
        header.magnitude = reals.firstOf(13, 14, 15, 16);
        header.epicentralDistance = reals.get(17);
        header.network = text.text("Code:\\s*(\\w+)-");
        header.station = text.text("Code:.{11}\\s*\\S+\\s+(.*)");
        if (header.station == null) {
            header.station = text.text("Code:[^-]*-\\s*(\\w+)");
        }
        header.latitude = reals.get(1);
        header.longitude = reals.get(2);
        header.sensor = text.text("Location:(.*)");
        int type = integers.whole(STATION_TYPE);
        header.host = HOSTS.get(type);
        header.placement = Placements.ofLocation(header.sensor);
        if (header.placement == Placement.UNKNOWN && type >= 1 && type <= LAST_ON_GROUND) {
            header.placement = Placement.GROUND;
        }
        String component = text.text("^Sta Chan?:?[^:]*:([^(]*)");
        boolean unnamed = component == null || component.equalsIgnoreCase("Other");
        Components.name(header, unnamed ? comments.text("<SCNL>[^.]*\\.(\\w+)") : component);
        orient(header, integers);
        Double second = reals.get(START_SECOND);
        header.start = second == null
                ? Times.american(text.value("Rcrd start time"))
                : Times.ofDayOfYear(
                        integers.whole(YEAR),
                        integers.whole(YEAR + 1),
                        integers.whole(YEAR + 4),
                        integers.whole(YEAR + 5),
                        second);
        header.highPass = reals.get(HIGH_PASS);
        header.lowPass = reals.get(LOW_PASS);
        return header;
    }
}
