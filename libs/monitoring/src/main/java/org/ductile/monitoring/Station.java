package org.ductile.monitoring;

import org.ductile.events.RecordInfo;
import org.jspecify.annotations.Nullable;

/** What a record says of the place where it was made. The position is in degrees. */
public record Station(
        @Nullable String network,
        @Nullable String name,
        @Nullable Double latitude,
        @Nullable Double longitude) {
    public static Station of(RecordInfo channel) {
        return new Station(channel.getNetwork(), channel.getStation(), channel.getLatitude(), channel.getLongitude());
    }

    /** By its name or as network.station, in any case. */
    public boolean isCalled(String text) {
        String wanted = text.strip();
        return name != null
                && (wanted.equalsIgnoreCase(name.strip())
                        || (network != null && wanted.equalsIgnoreCase((network + "." + name).strip())));
    }
}
