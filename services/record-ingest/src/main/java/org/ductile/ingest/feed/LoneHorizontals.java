package org.ductile.ingest.feed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ductile.events.Arrival;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordInfo;
import org.ductile.monitoring.Recordings;

/**
 * Holds back a horizontal while its partner may be among the files that came with it, so that a recording arrives once.
 * A pair never waits. This is memory only: the feed must not let go of a file whose horizontal is held.
 *
 * @param <U> what tells one delivery of files from another
 */
public final class LoneHorizontals<U> {
    /** However many files are still to be read. A partner that comes after it replaces the assessment. */
    public static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private record Key<U>(U delivery, String recording) {}

    private final Map<Key<U>, Arrival> held = new LinkedHashMap<>();

    /** Gives those that are ready, joined with what waited for them. */
    public List<Arrival> offer(U delivery, List<Arrival> arrivals) {
        List<Arrival> ready = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            List<CatalogueEntry> channels = new ArrayList<>(arrival.getChannels());
            Key<U> key = new Key<>(
                    delivery,
                    arrival.getKind() + "/" + Arrivals.recording(channels.get(0).getInfo()));
            Arrival earlier = held.remove(key);
            if (earlier != null) {
                CatalogueEntry waiting = earlier.getChannels().get(0);
                RecordInfo info = waiting.getInfo();
                if (channels.stream()
                        .map(CatalogueEntry::getInfo)
                        .noneMatch(one ->
                                Recordings.pointAlike(one, info) || one.getId().equals(info.getId()))) {
                    channels.add(0, waiting);
                } else {
                    ready.add(earlier);
                }
            }
            if (channels.size() == 1) {
                held.put(key, arrival);
            } else {
                ready.add(Arrival.newBuilder(arrival).setChannels(channels).build());
            }
        }
        return ready;
    }

    /** Gives up those whose delivery has ended, and those that have waited long enough by this time, ms since 1970. */
    public List<Arrival> release(Predicate<U> ended, long now) {
        List<Key<U>> due = held.entrySet().stream()
                .filter(entry -> ended.test(entry.getKey().delivery())
                        || now - entry.getValue().getArrived() >= LONGEST_WAIT.toMillis())
                .map(Map.Entry::getKey)
                .toList();
        return due.stream().map(held::remove).toList();
    }

    public boolean holds(U delivery) {
        return held.keySet().stream().anyMatch(key -> key.delivery().equals(delivery));
    }
}
