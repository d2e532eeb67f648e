package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** Volumes 1 and 2 of the California Strong Motion Instrumentation Program (Shakal and Huang 1985). */
final class Csmip implements Format {
    private static final Pattern MARK = Pattern.compile(
            "UNCORRECTED ACCELEROGRAM DATA|CORRECTED ACCELEROGRAM.*CHAN|RESPONSE AND FOURIER AMPLITUDE SPECTRA");
    private static final Pattern SERIES = Pattern.compile(
            "^\\s*\\d+ (?:ACCELEROGRAM POINTS AT|POINTS OF (?:ACCEL|VELOC|DISPL) DATA)", Pattern.CASE_INSENSITIVE);
    private static final int V2_WIDTH = 10;
    private static final double STEP_ROUNDING = 0.00051;

    @Override
    public String name() {
        return "csmip";
    }

    @Override
    public boolean recognises(Source source) {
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
        Block text = lines.blockWhile(line -> !SERIES.matcher(line).find() && !line.startsWith("/&"));
        if (text.line(1).has("spectra")) {
            throw text.line(1).fault("this CSMIP V3 file holds response spectra, not an accelerogram; use the V2 file");
        }
        boolean corrected = text.line(1).has("^\\W*Corrected");
        Block layout = lines.block(1);
        if (!layout.has("\\d Accelerogram points at|points of accel data")) {
            throw layout.fault("no evenly spaced accelerations follow the header"
                    + (corrected ? "" : "; for a V1 file of digitised times and values, use the V2 file"));
        }
        double dt = corrected
                ? correctedStep(text, layout)
                : 1 / layout.positive(layout.number("at\\s+#\\s*pts/sec"), "the sampling rate");
        double toG = layout.toG(layout.text("(?:units of|units:|, in)\\s+([\\w/]+)"));
        double[] values = series(lines, layout, corrected);
        while (lines.more() && !lines.peek().startsWith("/&")) {
            Block integral = lines.block(1);
            if (!integral.has("points of (veloc|displ)")) {
                throw integral.fault("the end mark \"/&\" of the channel is missing");
            }
            series(lines, integral, corrected);
        }
        if (!lines.more()) {
            throw lines.fault("no end mark \"/&\" follows the " + values.length + " samples; the file was cut short");
        }
        lines.next();
        return new Trace(dt, values, toG, corrected ? State.CORRECTED : State.RAW, header(text, corrected), List.of());
    }

    private static double[] series(Lines lines, Block layout, boolean corrected) {
        Double stated = layout.number("\\(\\d+[FE]([1-9]\\d?)\\.");
        int width = stated == null && corrected ? V2_WIDTH : (int) layout.positive(stated, "the Fortran format");
        return NumberLayouts.fixedToEnd(lines, layout.samples(layout.number("^\\s*#")), width);
    }

    /** The text rounds the step to a millisecond; real value 61, the fifth on line 40, has more digits. */
    private static double correctedStep(Block text, Block layout) {
        double printed = layout.positive(layout.number("spaced at\\s*#\\s*sec"), "the time step");
        Double exact = text.line(40).number("^.{40}(.{10})");
        if (exact == null || exact <= 0) {
            return printed;
        }
        if (Math.abs(exact - printed) > STEP_ROUNDING) {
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
        header.latitude = text.coordinate("^Station.*?#([NS]),");
        header.longitude = text.coordinate("^Station.*?,\\s*#([EW])");
        header.sensor = text.text("Location:(.*)");
        Orientations.name(header, text.text("^Chan\\s*\\d+:\\s*(\\d+\\s*Deg|\\w+)"));
        header.start = Times.american(text.text("(?:Start|Trigger) time:(.*)"));
        header.highPass = text.number("filtered with (?:3 dB pts at|ramps at[^-]*-)\\s*#");
        header.lowPass = text.number("filtered with .* and\\s*#");
        return header;
    }
}
