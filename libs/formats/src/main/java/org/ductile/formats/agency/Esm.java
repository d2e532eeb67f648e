package org.ductile.formats.agency;

import java.util.List;
import java.util.Locale;
import org.ductile.core.Text;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;

/** The DYNA format of ESM, ITACA and AFAD: lines of "KEY: value", then one sample a line. */
final class Esm implements Format {
    @Override
    public boolean recognises(Source source) {
        return Lines.first(source).startsWith("EVENT_NAME:");
    }

    @Override
    public List<Trace> read(Source source) {
        Lines lines = new Lines(source);
        Block text = lines.blockWhile(line -> line.contains(":") || line.isBlank());
        String type = text.value("DATA_TYPE");
        if (type != null && !type.matches("(?i)(?!.*SPECTR).*ACC.*")) {
            throw text.fault("this ESM file holds " + Text.quote(type.toLowerCase(Locale.ROOT))
                    + ", not an acceleration time series");
        }
        double dt = text.positive(text.numberOf("SAMPLING_INTERVAL_S"), "the time step (SAMPLING_INTERVAL_S)");
        double toG = text.toG(text.value("UNITS"));
        double[] values = NumberLayouts.free(lines, text.samples(text.numberOf("NDATA")));
        Header header = header(text);
        // AFAD names a procedure under PROCESSING even in its raw files: only a corner shows that a filter ran.
        State state = header.highPass != null && header.highPass > 0 ? State.CORRECTED : State.RAW;
        return List.of(new Trace(dt, values, toG, state, header, List.of()));
    }

    private static Header header(Block text) {
        Header header = new Header();
        // ESM names many events after their country, so the id is needed to tell them apart.
        String name = text.value("EVENT_NAME");
        String id = text.value("EVENT_ID");
        header.event = id == null ? name : name == null ? id : name + " (" + id + ")";
        header.eventTime = Times.parse(text.value("EVENT_DATE") + " " + text.value("EVENT_TIME"), 0);
        header.eventLatitude = text.numberOf("EVENT_LATITUDE");
        header.eventLongitude = text.numberOf("EVENT_LONGITUDE");
        header.depth = text.numberOf("EVENT_DEPTH_KM");
        Double moment = text.numberOf("MAGNITUDE_W(?=:)");
        header.magnitude = moment != null ? moment : text.numberOf("MAGNITUDE_[LS](?=:)");
        header.network = text.value("NETWORK");
        header.station = text.value("STATION_CODE");
        // A SEED location code; AFAD writes an address here.
        header.sensor = text.text("^LOCATION:\\s*(\\w{1,2})$");
        header.placement = Placements.ofDepth(text.numberOf("SENSOR_DEPTH_M"));
        header.latitude = text.numberOf("STATION_LATITUDE");
        header.longitude = text.numberOf("STATION_LONGITUDE");
        header.vs30 = text.numberOf("VS30_M/S");
        header.epicentralDistance = text.numberOf("EPICENTRAL_DISTANCE_KM");
        Components.name(header, text.value("(?:STREAM|COMPONENT)"));
        header.start = Times.parse(text.value("DATE_TIME_FIRST_SAMPLE_Y"), 0);
        header.highPass = text.numberOf("LOW_CUT_FREQUENCY_HZ");
        header.lowPass = text.numberOf("HIGH_CUT_FREQUENCY_HZ");
        return header;
    }
}
