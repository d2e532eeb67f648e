package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/** Volumes 1 and 2 of the California Strong Motion Instrumentation Program (Shakal and Huang 1985). */
final class Csmip implements Format {
    private static final Pattern MARK = Pattern.compile(
            "UNCORRECTED ACCELEROGRAM DATA|CORRECTED ACCELEROGRAM.*CHAN|RESPONSE AND FOURIER AMPLITUDE SPECTRA");
    private static final Pattern SERIES = Pattern.compile(
            "^\\s*\\d+ (?:ACCELEROGRAM POINTS AT|POINTS OF (?:ACCEL|VELOC|DISPL) DATA)", Pattern.CASE_INSENSITIVE);
    private static final Pattern CORRECTED = Pattern.compile("(?i)\\W*Corrected");
    private static final Pattern ROW = Pattern.compile("[-+.\\d ]+");
    private static final int V1_HEADER_LINES = 27;
    private static final int PAIR_WIDTH = 7;
    private static final int V2_WIDTH = 10;
    private static final int VALUES_A_ROW = 8;
    /** A station on the ground has no more. */
    private static final int STATION_CHANNELS = 6;

    @Override
    public boolean recognises(Source source) {
        return hasLayout(source) && !Renadic.isNamed(source);
    }

    static boolean hasLayout(Source source) {
        return MARK.matcher(Lines.first(source)).lookingAt();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        List<Trace> traces = new ArrayList<>();
        while (lines.more()) {
            traces.add(channel(lines));
            // Channels joined from DOS files keep their end-of-file marks between them.
            lines.blockWhile(line -> line.chars().allMatch(c -> c <= ' '));
        }
        return traces;
    }

    private static Trace channel(Lines lines) {
        boolean corrected = CORRECTED.matcher(lines.peek()).lookingAt();
        Block text = lines.blockWhile(
                line -> !SERIES.matcher(line).find() && !line.startsWith("/&"),
                corrected ? Lines.MAX_HEADER_LINES : V1_HEADER_LINES);
        if (text.line(1).has("spectra")) {
            throw text.line(1).fault("this CSMIP V3 file holds response spectra, not an accelerogram; use the V2 file");
        }
        Trace trace = !corrected && lines.more() && ROW.matcher(lines.peek()).matches()
                ? pairs(lines, text)
                : evenlySpaced(lines, text, corrected);
        if (!lines.more()) {
            throw lines.fault(
                    "no end mark \"/&\" follows the " + trace.values().length + " samples; the file was cut short");
        }
        Block end = lines.block(1);
        if (!end.has("^/&")) {
            throw end.fault("the end mark \"/&\" of the channel is missing");
        }
        return trace;
    }

    /** The older volume 1, in which each value follows its time. */
    private static Trace pairs(Lines lines, Block text) {
        int count = text.samples(text.number("^No\\. of points\\s*=\\s*#"));
        double toG = text.toG(text.text("^Units of uncor .* are sec and ([\\w/]+)"));
        EvenSamples sampled = EvenSamples.ofPairs(NumberLayouts.fixedToEnd(lines, 2 * count, PAIR_WIDTH));
        return new Trace(sampled.dt(), sampled.values(), toG, State.RAW, header(text, false), sampled.warnings());
    }

    private static Trace evenlySpaced(Lines lines, Block text, boolean corrected) {
        Block layout = lines.block(1);
        if (!layout.has("\\d Accelerogram points at|points of accel data")) {
            throw layout.fault("no accelerations follow the header");
        }
        double dt = corrected ? correctedStep(text, layout) : rawStep(text, layout);
        double toG = layout.toG(layout.text("(?:units of|units:|, in)\\s+([\\w/]+)"));
        double[] values = series(lines, layout, corrected);
        while (lines.more() && SERIES.matcher(lines.peek()).find()) {
            Block integral = lines.block(1);
            if (!integral.has("points of (veloc|displ)")) {
                throw integral.fault("the end mark \"/&\" of the channel is missing");
            }
            series(lines, integral, corrected);
        }
        return new Trace(dt, values, toG, corrected ? State.CORRECTED : State.RAW, header(text, corrected), List.of());
    }

    /** Older files state no format. Their rows hold eight values. */
    private static double[] series(Lines lines, Block layout, boolean corrected) {
        int count = layout.samples(layout.number("^\\s*#"));
        Double stated = layout.number("\\(\\d+[FE]([1-9]\\d?)\\.");
        int usual = corrected || !lines.more() ? V2_WIDTH : lines.peek().length() / Math.min(count, VALUES_A_ROW);
        return NumberLayouts.fixedToEnd(lines, count, stated == null ? Math.max(1, usual) : stated.intValue());
    }

    /** Older files print the step to a millisecond, and the rate in the text. */
    private static double rawStep(Block text, Block layout) {
        Double printed = layout.number("spaced at\\s*#\\s*sec");
        if (printed == null) {
            return 1 / layout.positive(layout.number("at\\s+#\\s*pts/sec"), "the sampling rate");
        }
        Double rate = text.number("at\\s*#\\s*samples/sec");
        return unrounded(layout, printed, rate == null || rate <= 0 ? null : Double.valueOf(1 / rate));
    }

    /** The text rounds the step to a millisecond; real value 61, the fifth on line 40, has more digits. */
    private static double correctedStep(Block text, Block layout) {
        return unrounded(
                layout, layout.number("spaced at\\s*#\\s*sec"), text.line(40).number("^.{40}(.{10})"));
    }

    private static double unrounded(Block layout, @Nullable Double stated, @Nullable Double exact) {
        double printed = layout.positive(stated, "the time step");
        if (exact == null || exact <= 0) {
            return printed;
        }
        if (Math.abs(exact - printed) > EvenSamples.TIME_ROUNDING) {
            throw layout.fault("the time step is " + printed + " s here but " + exact + " s in the header");
        }
        return exact;
    }

    private static Header header(Block text, boolean corrected) {
        // Volume 2 puts one line before the text of volume 1.
        int shift = corrected ? 1 : 0;
        Header header = new Header();
        header.event = text.line(2 + shift).text("^(?!Rcrd of|Record of)(.*?)(?:\\s{3}|$)");
        header.eventTime = Times.american(text.text("\\(Origin[^:]*:(.*)"));
        header.eventLatitude = text.coordinate("^Hypocenter.*?#\\s*([NS])");
        header.eventLongitude = text.coordinate("^Hypocenter.*?#\\s*([EW])");
        header.depth = text.number("^Hypocenter.*H\\s*=\\s*#");
        Double moment = text.number("\\bMw\\s*[=:]\\s*#");
        header.magnitude = moment != null ? moment : text.number("\\bM[LS]\\s*[=:]\\s*#");
        header.station = text.line(6 + shift).text("^(.{1,40})");
        header.latitude = text.coordinate("^Station.*?(\\d*\\.\\d+)([NS])\\b");
        header.longitude = text.coordinate("^Station.*?(\\d*\\.\\d+)([EW])\\b");
        header.sensor = text.text("Location:(.*)");
        header.placement =
                header.sensor == null ? Placements.ofStation(header.station) : Placements.ofLocation(header.sensor);
        Double channels = text.number("Chns of\\s*#\\s*at Sta");
        header.host = channels != null && channels > STATION_CHANNELS ? "a structure or an array" : null;
        Components.name(header, text.text("^Chan\\s*\\d+:\\s*(\\d+\\s*DegR?|\\w+(?:-\\w+)?)"));
        if (header.azimuth != null && text.has("^Chan\\s*\\d+:\\s*\\d+\\s*DegR")) {
            // The angle is from the structure's own north, whose azimuth is integer 32.
            Double north = text.line(corrected ? 27 : 15).number("^.{75}(.{5})");
            header.azimuth =
                    north == null || north < 1 || north > 360 ? null : Double.valueOf((header.azimuth + north) % 360);
        }
        header.start = Times.american(text.text("(?:Start|Trigger) time:(.*)"));
        header.highPass = text.number("filtered with (?:3 dB pts at|ramps at[^-]*-)\\s*#");
        header.lowPass = text.number("filtered with .* and\\s*#");
        return header;
    }
}
