package org.ductile.formats.agency;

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

/** The older files of ITACA and Italy's Civil Protection Department (".cor.acc"), and their ".rs" spectra. */
final class Itaca implements Format {
    private static final Pattern SPECTRA = Pattern.compile("PER\\(S\\)\\s*\\w+ @ DAMP");

    @Override
    public boolean recognises(Source source) {
        String first = Lines.first(source);
        return first.startsWith("EVENT DATE & TIME") || SPECTRA.matcher(first).lookingAt();
    }

    @Override
    public List<Trace> read(Source source) {
        if (SPECTRA.matcher(Lines.first(source)).lookingAt()) {
            throw new InvalidInputException(
                    "this ITACA file holds response spectra, not an accelerogram; use the .cor.acc file");
        }
        Lines lines = new Lines(source);
        Block text = lines.blockWhile(line -> line.contains(":"));
        Block series = lines.block(1);
        // The files spell it "Accelaration".
        if (!series.has("^\\s*Accel[ae]ration time series")) {
            throw series.fault(Text.quote(series.lines().get(0)) + " does not announce an acceleration time series");
        }
        double toG = series.toG(series.text(" in (.*)"));
        double dt = text.positive(text.numberOf("Time Increment \\(s\\)"), "the time step");
        double[] values = NumberLayouts.free(lines, text.samples(text.numberOf("Number of Data")));
        Header header = new Header();
        header.eventTime = Times.parse(text.value("Event Date"), 0);
        header.network = text.text("^Network\\s*:([^(]*)");
        header.station = text.text("^Station Code[^:]*:(?:[^/]*/)?(.*)");
        Components.name(header, text.value("Orientation"));
        header.highPass = text.numberOf("Filter Cut-off");
        header.lowPass = text.number("^Filter Cut-off[^:]*:[^-]*-\\s*#");
        State state = header.highPass != null && header.highPass > 0 ? State.CORRECTED : State.RAW;
        return List.of(new Trace(dt, values, toG, state, header, List.of()));
    }
}
