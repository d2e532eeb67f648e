package org.ductile.ingest.feed;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ductile.core.Hashes;
import org.ductile.events.Arrival;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.events.StoredRecord;
import org.ductile.messaging.Topic;
import org.ductile.monitoring.Recordings;
import org.ductile.monitoring.Ties;
import org.ductile.service.flow.Outgoing;
import org.ductile.stages.ingest.RecordLibrary;
import org.ductile.stages.ingest.Records;
import org.jspecify.annotations.Nullable;

/** A library that notes the ground's horizontals added to it, known or not, to announce each recording once they are stored. */
public final class Arrivals implements RecordLibrary {
    private final RecordLibrary library;
    private final Consumer<RecordInfo> describe;
    private final Map<String, Map<String, CatalogueEntry>> recordings = new LinkedHashMap<>();

    public Arrivals(RecordLibrary library) {
        this(library, info -> {});
    }

    /** {@code describe} adds what the feed knows of a record, before it is stored. */
    public Arrivals(RecordLibrary library, Consumer<RecordInfo> describe) {
        this.describe = describe;
        this.library = library;
    }

    @Override
    public CatalogueEntry add(StoredRecord record) {
        describe.accept(record.getInfo());
        CatalogueEntry stored = library.add(record);
        RecordInfo info = RecordInfo.newBuilder(record.getInfo()).build();
        Records.fillGaps(info, stored.getInfo());
        if (Ties.counts(info)) {
            recordings
                    .computeIfAbsent(recording(info), key -> new LinkedHashMap<>())
                    .put(info.getId(), new CatalogueEntry(info, stored.getPartition(), stored.getOffset()));
        }
        return stored;
    }

    @Override
    public Optional<CatalogueEntry> find(String id) {
        return library.find(id);
    }

    @Override
    public void forEach(Consumer<CatalogueEntry> visitor) {
        library.forEach(visitor);
    }

    /** One for each recording. */
    public List<Arrival> list(String source, RecordKind kind, @Nullable String earthquake, long arrived) {
        if (kind == RecordKind.library) {
            return List.of();
        }
        return recordings.values().stream()
                .map(channels -> new Arrival(source, kind, arrived, earthquake, List.copyOf(channels.values())))
                .toList();
    }

    /** Repeats of a recording share a key, and so keep their order. */
    public static Outgoing message(Arrival arrival) {
        String recording = recording(arrival.getChannels().get(0).getInfo());
        return Outgoing.of(Topic.ARRIVALS, Hashes.sha256(recording.getBytes(StandardCharsets.UTF_8)), arrival);
    }

    /** What the channels of one recording in one delivery share. Those that name no earthquake go by their sensor. */
    static String recording(RecordInfo info) {
        if (info.getRecording() != null) {
            return info.getRecording();
        }
        boolean placed = info.getStation() != null || info.getLatitude() != null;
        return placed && info.getComponent() != null ? Recordings.sensor(info) : info.getName();
    }
}
