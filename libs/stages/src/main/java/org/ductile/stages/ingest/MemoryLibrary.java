package org.ductile.stages.ingest;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.StoredRecord;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;

/** A library that lasts as long as one process. */
public final class MemoryLibrary implements RecordLibrary, RecordSource {
    private final Map<String, CatalogueEntry> entries = new ConcurrentHashMap<>();
    private final Map<String, Accelerogram> motions = new ConcurrentHashMap<>();

    private final boolean keepsSamples;

    public MemoryLibrary() {
        this(true);
    }

    private MemoryLibrary(boolean keepsSamples) {
        this.keepsSamples = keepsSamples;
    }

    /** A library that describes records and forgets their samples. */
    public static RecordLibrary catalogueOnly() {
        return new MemoryLibrary(false);
    }

    @Override
    public CatalogueEntry add(StoredRecord record) {
        String id = record.getInfo().getId();
        if (keepsSamples) {
            motions.computeIfAbsent(id, key -> Records.motion(record));
        }
        return entries.merge(
                id,
                new CatalogueEntry(record.getInfo(), 0, 0L),
                (known, added) -> new CatalogueEntry(Records.merge(known.getInfo(), added.getInfo()), 0, 0L));
    }

    @Override
    public Optional<CatalogueEntry> find(String id) {
        return Optional.ofNullable(entries.get(id));
    }

    @Override
    public void forEach(Consumer<CatalogueEntry> visitor) {
        entries.values().forEach(visitor);
    }

    @Override
    public Accelerogram load(CatalogueEntry entry) {
        return Objects.requireNonNull(motions.get(entry.getInfo().getId()));
    }
}
