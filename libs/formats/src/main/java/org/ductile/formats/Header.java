package org.ductile.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file or its metadata says of a channel. Readers fill in what they find. */
public final class Header {
    /** Which way a channel points. */
    public enum Axis {
        UNKNOWN,
        HORIZONTAL,
        VERTICAL
    }

    /** Where a sensor sits. */
    public enum Placement {
        UNKNOWN,
        /** In the free field, or on a structure's lowest floor. */
        GROUND,
        /** On a roof, an upper floor, a deck or a crest. */
        STRUCTURE,
        BOREHOLE
    }

    public @Nullable String event;
    public @Nullable Instant eventTime;
    public @Nullable Double eventLatitude;
    public @Nullable Double eventLongitude;
    /** km. */
    public @Nullable Double depth;

    public @Nullable Double magnitude;
    public @Nullable String network;
    public @Nullable String station;
    /** Tells a station's sensors apart: a location code, a floor, or borehole and surface. */
    public @Nullable String sensor;

    public Placement placement = Placement.UNKNOWN;
    /** What the station is, such as "a building", if its sensors need not be on the ground. */
    public @Nullable String host;

    public @Nullable Double latitude;
    public @Nullable Double longitude;
    /** m/s. */
    public @Nullable Double vs30;
    /** km. */
    public @Nullable Double epicentralDistance;

    /** km, of a kind that the metadata does not name. */
    public @Nullable Double distance;

    public @Nullable Double rjb;
    public @Nullable Double rrup;
    public @Nullable Boolean pulse;
    public @Nullable String component;
    public Axis axis = Axis.UNKNOWN;
    /** Degrees clockwise from north. */
    public @Nullable Double azimuth;
    /** The time of the first sample. */
    public @Nullable Instant start;
    /** The corners of the agency's filter, Hz. */
    public @Nullable Double highPass;

    public @Nullable Double lowPass;
    /** The same for all channels of one sensor in one earthquake. If null, it follows from the other facts. */
    public @Nullable String recording;

    public boolean hasMetadata;
    public final List<String> tags = new ArrayList<>();
}
