package org.ductile.monitoring;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ductile.events.Arrival;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordInfo;

/**
 * Joins a horizontal that comes alone, late or corrected, with the others of its recording that came before. They are
 * remembered in memory only; without them it is assessed alone.
 */
public final class Partners {
    private static final int REMEMBERED = 10_000;
    private static final Duration WAIT = Duration.ofDays(1);

    private final Map<String, Arrival> latest = new LinkedHashMap<>();

    /** The arrival, with the other horizontals if those came before. */
    public synchronized Arrival complete(Arrival arrival) {
        List<CatalogueEntry> channels = new ArrayList<>(arrival.getChannels());
        channels.removeIf(channel -> !Ties.counts(channel.getInfo()));
        if (channels.isEmpty()) {
            return arrival;
        }
        RecordInfo info = channels.get(0).getInfo();
        if (info.getRecording() == null || (info.getComponent() == null && info.getAzimuth() == null)) {
            return arrival;
        }
        String key = arrival.getKind() + "/" + info.getRecording() + "/" + Recordings.sensor(info);
        Arrival earlier = latest.remove(key);
        if (channels.size() == 1 && earlier != null && arrival.getArrived() - earlier.getArrived() <= WAIT.toMillis()) {
            earlier.getChannels().stream()
                    .filter(channel -> arePartners(earlier, channel.getInfo(), arrival, info))
                    .forEach(channels::add);
        }
        Arrival whole = Arrival.newBuilder(arrival).setChannels(channels).build();
        latest.put(key, whole);
        if (latest.size() > REMEMBERED) {
            latest.remove(latest.keySet().iterator().next());
        }
        return whole;
    }

    private static boolean arePartners(Arrival earlier, RecordInfo first, Arrival later, RecordInfo second) {
        return !first.getId().equals(second.getId())
                && !Recordings.pointAlike(first, second)
                && Recordings.same(
                        Earthquakes.clues(earlier, first),
                        Recordings.clues(first),
                        Earthquakes.clues(later, second),
                        Recordings.clues(second));
    }
}
