package org.ductile.formats.agency;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Set;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.Components;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Placement;
import org.ductile.formats.Placements;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/**
 * What a StationXML file says of a channel during one period.
 *
 * @param fields the text of its elements, by their path below Channel, and its dates
 * @param locations the location codes of its station's sensors of the same kind
 */
record ChannelEpoch(String id, Map<String, String> fields, StageGains gains, Set<String> locations) {
    private static final String SENSITIVITY = "/Response/InstrumentSensitivity";
    /** An ordinary station has fewer location codes, even over the years. */
    private static final int ARRAY = 5;
    /** Degrees. */
    private static final double LEVEL = 5;

    /** The channel's counts. */
    Trace trace(Instant start, double dt, double[] counts) {
        Header header = header();
        header.start = start;
        double toG = toG();
        return new Trace(dt, counts, toG, State.COUNTS, header, gains.check(toG));
    }

    /** The factor from counts to g. */
    double toG() {
        Double sensitivity = number(SENSITIVITY + "/Value");
        String input = fields.get(SENSITIVITY + "/InputUnits/Name");
        if (sensitivity == null || Math.abs(sensitivity) < 1e-30 || input == null) {
            throw new InvalidInputException("the StationXML gives no sensitivity for channel " + id
                    + "; ask the data centre for level=response");
        }
        Double unit = AgencyUnits.toG(input);
        if (unit == null) {
            throw new InvalidInputException(
                    "channel " + id + (AgencyUnits.isVelocity(input) ? " is a velocity sensor: it" : "") + " measures "
                            + Text.quote(input) + ", not acceleration");
        }
        String output = fields.getOrDefault(SENSITIVITY + "/OutputUnits/Name", "");
        // The USGS writes "None", and names the units only in the stages.
        if (output.matches("(?i)none|null|unknown")) {
            output = gains.output();
        }
        if (!output.isEmpty() && !StageGains.isCounts(output)) {
            throw new InvalidInputException(
                    "the sensitivity of channel " + id + " is in " + Text.quote(output) + ", not counts");
        }
        return unit / sensitivity;
    }

    Header header() {
        String[] codes = id.split("\\.", -1);
        Header header = new Header();
        header.network = codes[0].isEmpty() ? null : codes[0];
        header.station = codes[1];
        header.sensor = codes[2].isEmpty() ? null : codes[2];
        header.latitude = number("/Latitude");
        header.longitude = number("/Longitude");
        Components.name(header, codes[3]);
        Double dip = number("/Dip");
        if (dip != null && Math.abs(dip) > 45) {
            Components.vertical(header);
        } else if (dip == null || Math.abs(dip) <= LEVEL) {
            Components.azimuth(header, number("/Azimuth"));
        }
        header.host = locations.size() >= ARRAY ? "an array of " + locations.size() + " sensors" : null;
        header.placement = placement(codes[0], codes[2]);
        return header;
    }

    /** Arrays often give a depth of zero for every sensor, so there it does not show the ground. */
    private Placement placement(String network, String location) {
        Placement described = Placements.ofLocation(fields.get("/Description"));
        Placement byDepth = Placements.ofDepth(number("/Depth"));
        if (byDepth == Placement.BOREHOLE || byDepth == Placement.STRUCTURE) {
            return byDepth;
        }
        if (described != Placement.UNKNOWN) {
            return described;
        }
        // The USGS numbers a downhole array from D0 at the surface.
        if (network.equals("NP") && location.matches("D\\d")) {
            return location.equals("D0") ? Placement.GROUND : Placement.BOREHOLE;
        }
        return locations.size() >= ARRAY ? Placement.UNKNOWN : byDepth;
    }

    boolean covers(Instant time) {
        return !time.isBefore(date("startDate", Instant.MIN)) && time.isBefore(date("endDate", Instant.MAX));
    }

    private Instant date(String name, Instant open) {
        String text = fields.getOrDefault(name, "");
        try {
            return text.isEmpty()
                    ? open
                    : OffsetDateTime.parse(text.matches(".*(Z|[-+]\\d\\d:\\d\\d)") ? text : text + "Z")
                            .toInstant();
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "the StationXML's " + name + " of channel " + id + ", " + Text.quote(text) + ", is not a time");
        }
    }

    private @Nullable Double number(String path) {
        return NumberLayouts.parse(fields.get(path));
    }
}
