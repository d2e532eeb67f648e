package org.ductile.formats.agency;

import java.util.List;
import java.util.regex.Pattern;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** The text format of Chile's Centro Sismológico Nacional: six comment lines, then one sample a line. */
final class Csn implements Format {
    private static final Pattern MARK = Pattern.compile("(?im)^#\\s*Tasa de muestreo\\s*:.*muestras/seg");

    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).startsWith("#")
                && MARK.matcher(source.head()).find();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.comments();
        double rate = text.positive(text.number("Tasa de muestreo\\s*:\\s*#(?![\\d,.])"), "the sampling rate");
        double toG = text.toG(text.text("Unidades\\s*:(.*)"));
        double[] values = NumberLayouts.free(lines, text.samples(text.number("total de muestras\\s*:\\s*#")));
        Header header = new Header();
        // The origin of the time axis, not of the earthquake.
        header.start = Times.parse(text.text("Tiempo de Origen\\s*:(.*)"), 0);
        header.station = text.text("Estaci.n\\s*:\\s*(\\S+)");
        header.latitude = text.number("Latitud\\s*:\\s*#(?![\\d,.])");
        header.longitude = text.number("Longitud\\s*:\\s*#(?![\\d,.])");
        Components.name(header, text.text("Componente\\s*:\\s*(\\S+)"));
        return List.of(new Trace(1 / rate, values, toG, State.RAW, header, List.of()));
    }
}
