package org.ductile.ingest;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.ductile.core.InvalidInputException;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordInfo;
import org.ductile.events.StoredRecord;
import org.ductile.messaging.Topic;
import org.ductile.service.Outbox;
import org.ductile.service.flow.Outgoing;
import org.ductile.stages.ingest.RecordLibrary;
import org.ductile.stages.ingest.Records;

/**
 * The library as the messages of one poll see it: all that any replica had catalogued before the first look, and its own additions.
 * Samples are written before their entry, so that no entry points at nothing.
 */
final class KafkaLibrary implements RecordLibrary {
    private final Catalogue catalogue;
    private final Outbox outbox;
    private long needed = -1;

    KafkaLibrary(Catalogue catalogue, Outbox outbox) {
        this.catalogue = catalogue;
        this.outbox = outbox;
    }

    @Override
    public synchronized CatalogueEntry add(StoredRecord record) {
        String id = record.getInfo().getId();
        CatalogueEntry known = find(id).orElse(null);
        CatalogueEntry entry;
        if (known == null) {
            RecordMetadata stored = send(Outgoing.of(Topic.RECORDS, id, record));
            entry = new CatalogueEntry(record.getInfo(), stored.partition(), stored.offset());
        } else {
            RecordInfo merged =
                    Records.merge(RecordInfo.newBuilder(known.getInfo()).build(), record.getInfo());
            entry = new CatalogueEntry(merged, known.getPartition(), known.getOffset());
        }
        if (known == null || !entry.equals(known)) {
            needed = send(Outgoing.of(Topic.CATALOGUE, id, entry)).offset() + 1;
        }
        return entry;
    }

    @Override
    public Optional<CatalogueEntry> find(String id) {
        catchUp();
        return catalogue.find(id);
    }

    @Override
    public void forEach(Consumer<CatalogueEntry> action) {
        catchUp();
        catalogue.forEach(action);
    }

    private synchronized void catchUp() {
        if (needed < 0) {
            needed = catalogue.end();
        }
        catalogue.await(needed);
    }

    private RecordMetadata send(Outgoing message) {
        if (!message.fits()) {
            throw new InvalidInputException(Topic.tooLarge("the record", message.value().length));
        }
        return outbox.send(message);
    }
}
