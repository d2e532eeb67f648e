package org.ductile.formats.agency;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Placement;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/** Mexico's Archivo Estándar de Aceleración (ASA) 2.0: lines of "KEY : value", then a column for each channel. */
final class Unam implements Format {
    private static final Pattern MARK = Pattern.compile("(?im)^ *ARCHIVO EST.NDAR DE ACELERACI.N");
    private static final Pattern DATA = Pattern.compile("(?i)\\s*DATOS DE ACELERACI.N.*");
    private static final Pattern ROW = Pattern.compile("\\s*[-+]?\\.?\\d.*");
    private static final int MAX_CHANNELS = 12;

    @Override
    public boolean recognises(Source source) {
        return MARK.matcher(source.head()).find();
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.blockWhile(line -> !DATA.matcher(line).matches());
        if (!DATA.matcher(lines.next()).matches()) {
            throw text.fault("the line \"DATOS DE ACELERACION\" is missing");
        }
        lines.blockWhile(line -> !ROW.matcher(line).matches());
        double channels = text.positive(text.numberOf("N.MERO DE CANALES"), "the number of channels");
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw text.fault("an ASA file has from 1 to " + MAX_CHANNELS + " channels");
        }
        int[] counts = new int[(int) channels];
        Arrays.setAll(counts, i -> text.samples(NumberLayouts.parse(cell(text, "N.M. TOTAL DE MUESTRAS", i))));
        double toG = text.toG(text.text("^UNIDADES DE LOS DATOS[^:]*:([^(]*)"));
        double[][] columns =
                NumberLayouts.paddedColumns(lines, Arrays.stream(counts).max().orElseThrow(), counts.length);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            traces.add(new Trace(
                    step(text, i), Arrays.copyOf(columns[i], counts[i]), toG, State.RAW, header(text, i), List.of()));
        }
        return traces;
    }

    /** The printed interval is rounded, so the rate holds where it agrees. In a decimated file it does not. */
    private static double step(Block text, int channel) {
        Double interval = NumberLayouts.parse(cell(text, "INTERVALO DE MUESTREO", channel));
        Double rate = NumberLayouts.parse(cell(text, "VEL. DE MUESTREO", channel));
        if (interval == null) {
            return 1 / text.positive(rate, "the time step");
        }
        double step = rate != null && Math.abs(1 / rate - interval) < EvenSamples.TIME_ROUNDING ? 1 / rate : interval;
        Double duration = NumberLayouts.parse(cell(text, "DURACI.N DEL REGISTRO", channel));
        Double count = NumberLayouts.parse(cell(text, "N.M. TOTAL DE MUESTRAS", channel));
        if (duration != null && count != null && Math.abs(count * step - duration) > Math.max(1, duration / 20)) {
            throw text.fault(
                    Math.round(count) + " samples at " + step + " s do not last the stated " + duration + " s");
        }
        return text.positive(step, "the time step");
    }

    /** A channel's part of a value such as "/200/200/200", of which one line has channels 1 to 6 and one the rest. */
    private static @Nullable String cell(Block text, String key, int channel) {
        String list = text.value(key + (channel < 6 ? "[^:]*C1-C6" : "[^:]*C7-C12"));
        String[] cells =
                list == null ? new String[0] : list.replaceFirst("^/", "").split("/", -1);
        return channel % 6 < cells.length && !cells[channel % 6].isBlank() ? cells[channel % 6].strip() : null;
    }

    private static Header header(Block text, int channel) {
        Header header = new Header();
        String date = text.value("FECHA DEL SISMO");
        header.eventTime = Times.parse(date + " " + text.value("HORA EPICENTRO"), 0);
        header.start = near(header.eventTime, Times.parse(date + " " + text.value("HORA DE LA PRIMERA MUESTRA"), 0));
        Block epicentre = text.from("^COORDENADAS DEL EPICENTRO", 2);
        header.eventLatitude = epicentre.coordinate("#\\s*LAT\\W*([NS])");
        header.eventLongitude = epicentre.coordinate("#\\s*LONG\\W*([EW])");
        header.depth = text.numberOf("PROFUNDIDAD FOCAL");
        header.magnitude = Stream.of("Mw", "M", "Ms", "M\\w")
                .flatMap(scale -> Stream.ofNullable(text.number("^MAGNITUD.*?\\b" + scale + "\\s*=\\s*#")))
                .findFirst()
                .orElse(null);
        header.station = text.value("CLAVE DE LA ESTACI");
        Block site = text.from("^COORDENADAS DE LA ESTACI", 2);
        header.latitude = site.coordinate("#\\s*LAT\\W*([NS])");
        header.longitude = site.coordinate("#\\s*LONG\\W*([EW])");
        if (text.has("^N.MERO DE CANALES[^:]*:\\s*(?:[4-9]|1\\d)")) {
            // The header describes one place, though these channels belong to several sensors.
            header.sensor = "channels " + (channel / 3 * 3 + 1) + " to " + (channel / 3 * 3 + 3);
            header.host = "an array of sensors";
        } else {
            place(header, text);
        }
        Components.name(header, cell(text, "ORIENTACI.N", channel));
        return header;
    }

    /** Only these words count, because the station's name and address may hold any other. */
    private static void place(Header header, Block text) {
        header.placement = Placements.ofLocation(text.text("^(?:NOMBRE|LOCALIZACI.N) DE LA ESTACI[^:]*:.*?"
                + "\\b(AZOTEA|S.TANO|CAMPO LIBRE|POZO\\D{0,6}[\\d.]+ ?M)\\b"));
        if (header.placement == Placement.UNKNOWN && text.has("^TIPO DE SUELO[^:]*:\\s*ESTRUCTURA")) {
            header.placement = Placement.STRUCTURE;
        }
    }

    /** The first sample has no date of its own, and midnight may lie between it and the origin. */
    private static @Nullable Instant near(@Nullable Instant origin, @Nullable Instant start) {
        if (origin == null || start == null) {
            return start;
        }
        return start.plus(
                Duration.ofDays(Math.round(Duration.between(start, origin).toSeconds() / 86_400.0)));
    }
}
