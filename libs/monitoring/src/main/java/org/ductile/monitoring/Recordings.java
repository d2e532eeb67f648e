package org.ductile.monitoring;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordingClues;

/**
 * Whether channels are of one recording: one sensor in one earthquake. In doubt they are not, since a weak aftershock
 * must never pass for a correction of the main shock.
 */
public final class Recordings {
    /** A SEED channel code, whose first two letters tell the instruments at one location apart. */
    private static final Pattern SEED = Pattern.compile("[BCEHS][GHLN][EN123]");

    /** Degrees. */
    private static final double PARALLEL = 5;

    private Recordings() {}

    /** Whether two channels lie along one line, by their azimuths or else by their names. */
    public static boolean pointAlike(RecordInfo one, RecordInfo other) {
        if (one.getAzimuth() != null && other.getAzimuth() != null) {
            return Math.abs(Math.IEEEremainder(one.getAzimuth() - other.getAzimuth(), 180)) <= PARALLEL;
        }
        return one.getComponent() != null && one.getComponent().equalsIgnoreCase(other.getComponent());
    }

    /** The same for all channels of one instrument. */
    public static String sensor(RecordInfo channel) {
        String component = Objects.requireNonNullElse(channel.getComponent(), "");
        return Stream.of(
                        channel.getNetwork(),
                        Objects.requireNonNullElse(
                                channel.getStation(), channel.getLatitude() + " " + channel.getLongitude()),
                        channel.getSensor(),
                        SEED.matcher(component).matches() ? component.substring(0, 2) : null)
                .map(part -> part == null ? "" : part.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("/"));
    }

    static RecordingClues clues(RecordInfo channel) {
        Long start = Earthquakes.millis(channel.getStart());
        return new RecordingClues(
                sensor(channel),
                channel.getRecording(),
                channel.getName(),
                channel.getComponent(),
                start == null ? null : Long.valueOf(start + Math.round(1000 * channel.getDt() * channel.getNpts())));
    }

    static boolean same(EarthquakeClues quake, RecordingClues one, EarthquakeClues otherQuake, RecordingClues other) {
        if (!one.getSensor().equals(other.getSensor()) || !Earthquakes.same(quake, otherQuake)) {
            return false;
        }
        boolean identified = (quake.getId() != null && otherQuake.getId() != null)
                || (quake.getOrigin() != null && otherQuake.getOrigin() != null);
        Long start = quake.getStart();
        Long otherStart = otherQuake.getStart();
        if (start == null || otherStart == null || one.getEnd() == null || other.getEnd() == null) {
            return identified
                    || one.getFile().equals(other.getFile())
                    || (one.getRecording() != null && one.getRecording().equals(other.getRecording()));
        }
        // A recorder may trigger again in the same earthquake.
        boolean overlap = start < other.getEnd() && otherStart < one.getEnd();
        return overlap && (identified || Earthquakes.within(Earthquakes.ORIGINS, start, otherStart));
    }
}
