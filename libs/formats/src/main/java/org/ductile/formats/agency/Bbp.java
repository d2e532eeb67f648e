package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/** The SCEC Broadband Platform's seismograms: comment lines, then time, two horizontals and the vertical. */
final class Bbp implements Format {
    private static final Pattern MARK =
            Pattern.compile("(?im)^[#%][ \\t]*(?:time\\(sec\\)[ \\t]+N-S\\(\\S+[ \\t]+E-W\\(\\S+"
                    + "[ \\t]+U-D\\(\\S+[ \\t]*$|Column 2: (?:North-south|H1 component) .*\\(\\+ is )");
    private static final List<String> COMPONENTS = List.of("N-S", "E-W", "U-D");

    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).matches("[#%].*")
                && MARK.matcher(source.head()).find();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.comments();
        double[] toG = {toG(text, 0), toG(text, 1), toG(text, 2)};
        double[][] columns = NumberLayouts.columns(lines, NumberLayouts.sampleCount((double) lines.remaining()), 4);
        Double dt = EvenSamples.evenStep(columns[0]);
        if (dt == null) {
            throw new InvalidInputException("the times in the first column do not rise in even steps");
        }
        String recording =
                "file " + new Accelerogram(dt, columns[1]).contentHash().substring(0, 16);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < COMPONENTS.size(); i++) {
            Header header = new Header();
            header.recording = recording;
            header.station = text.text("\\bstat(?:ion)?\\s*[=:]\\s*(\\S+)");
            header.latitude = text.number("^\\W+lat\\s*=\\s*#");
            header.longitude = text.number("^\\W+lon\\s*=\\s*#");
            Components.name(header, component(text, i));
            traces.add(new Trace(dt, columns[i + 1], toG[i], State.CORRECTED, header, List.of()));
        }
        return traces;
    }

    /** Files that were converted from records name their horizontals H1 and H2, and give the azimuths. */
    private static @Nullable String component(Block text, int channel) {
        String column = "Column " + (channel + 2) + ": ";
        String azimuth = text.text(column + "H\\d .*\\(\\+ is ([\\d.]+)\\)");
        if (azimuth != null) {
            return azimuth + " deg";
        }
        return text.has(column + "H\\d ") ? text.text(column + "(H\\d)") : COMPONENTS.get(channel);
    }

    private static double toG(Block text, int channel) {
        String units = text.text("time\\(sec\\).*" + COMPONENTS.get(channel) + "\\(([^)]*)\\)");
        if (units == null) {
            units = text.text("Column " + (channel + 2) + ":[^(]*\\(([^+)][^)]*)\\)");
        }
        if (units == null) {
            units = text.text("^\\W+units\\s*=(.*)");
        }
        if (units != null && units.matches("(?i)c?m(/s(ec)?)?")) {
            throw text.fault("this BBP file holds " + (units.contains("/") ? "velocity" : "displacement") + " in "
                    + Text.quote(units) + ", not acceleration; use the .acc.bbp file");
        }
        return text.toG(units);
    }
}
