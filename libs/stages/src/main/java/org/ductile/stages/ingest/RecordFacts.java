package org.ductile.stages.ingest;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.ductile.events.Orientation;
import org.ductile.events.Placement;
import org.ductile.events.RecordInfo;
import org.ductile.formats.Channel;
import org.ductile.formats.Header;
import org.ductile.motion.Processing;
import org.jspecify.annotations.Nullable;

/** Copies what a channel's header and metadata say into its info. */
final class RecordFacts {
    private RecordFacts() {}

    static void fill(RecordInfo info, Channel channel) {
        Header header = channel.header();
        info.setEvent(header.event);
        info.setEventTime(text(header.eventTime));
        info.setEventLatitude(finite(header.eventLatitude));
        info.setEventLongitude(finite(header.eventLongitude));
        info.setDepth(finite(header.depth));
        info.setMagnitude(finite(header.magnitude));
        info.setNetwork(header.network);
        info.setStation(header.station);
        info.setSensor(header.sensor);
        info.setPlacement(Placement.valueOf(header.placement.name().toLowerCase(Locale.ROOT)));
        info.setLatitude(finite(header.latitude));
        info.setLongitude(finite(header.longitude));
        info.setVs30(finite(header.vs30));
        info.setEpicentralDistance(finite(header.epicentralDistance));
        info.setRjb(finite(header.rjb));
        info.setRrup(finite(header.rrup));
        info.setDistance(Stream.of(header.distance, info.getRjb(), info.getRrup(), info.getEpicentralDistance())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
        info.setPulse(header.pulse);
        info.setTags(List.copyOf(header.tags));
        info.setHasMetadata(header.hasMetadata);
        info.setRecording(header.recording);
        info.setComponent(header.component);
        info.setOrientation(Orientation.valueOf(header.axis.name().toLowerCase(Locale.ROOT)));
        info.setAzimuth(finite(header.azimuth));
        info.setStart(text(header.start));
        info.setProcessing(channel.processing());
        if (header.highPass != null && header.highPass > 0) {
            info.setLongestUsablePeriod(finite(1 / Processing.USABLE_MARGIN / header.highPass));
        }
        if (header.lowPass != null && header.lowPass > 0) {
            info.setShortestUsablePeriod(finite(Processing.USABLE_MARGIN / header.lowPass));
        }
        info.getWarnings().addAll(channel.warnings());
        if (header.host != null && header.placement == Header.Placement.UNKNOWN) {
            info.getWarnings()
                    .add("its station is " + header.host + ", and the file does not say where this sensor sits; it"
                            + " counts as the ground unless a column placement in metadata.csv says otherwise");
        }
    }

    private static @Nullable Double finite(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }

    private static @Nullable String text(@Nullable Instant time) {
        return time == null ? null : time.toString();
    }
}
