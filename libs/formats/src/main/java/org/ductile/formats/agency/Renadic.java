package org.ductile.formats.agency;

import java.time.Instant;
import java.util.List;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;

/** The University of Chile's RENADIC: the layout of CSMIP, with zeros and a clock's first day for what is not known. */
final class Renadic implements Format {
    private static final Instant UNSET_CLOCK = Instant.parse("1980-01-01T00:00:00Z");

    @Override
    public boolean recognises(Source source) {
        return Csmip.hasLayout(source) && isNamed(source);
    }

    static boolean isNamed(Source source) {
        return source.head().contains("RENADIC");
    }

    @Override
    public List<Trace> read(Source source) {
        List<Trace> traces = new Csmip().read(source);
        traces.forEach(trace -> dropPlaceholders(trace.header()));
        return traces;
    }

    private static void dropPlaceholders(Header header) {
        if (header.station != null) {
            header.station = header.station.replaceFirst("\\s+S/N.*", "");
        }
        if (header.latitude == null || header.latitude == 0) {
            header.latitude = null;
            header.longitude = null;
        }
        // Without a hypocentre, the origin time is made from the station's own clock, and differs between stations.
        if (header.eventLatitude == null || header.eventLatitude == 0) {
            header.eventLatitude = null;
            header.eventLongitude = null;
            header.depth = null;
            header.eventTime = null;
        }
        if (header.magnitude != null && header.magnitude == 0) {
            header.magnitude = null;
        }
        if (UNSET_CLOCK.equals(header.start)) {
            header.start = null;
        }
    }
}
