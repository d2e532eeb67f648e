package org.ductile.console.view;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.UnavailableException;
import org.ductile.service.flow.Incoming;
import org.jboss.logging.Logger;

/**
 * Every replica's copy of the topics that the routes show: one global store on disk for each {@link Subject}. A store
 * depends on its own topic alone, so the order in which the topics are read does not matter.
 */
public final class View {
    private static final Logger LOG = Logger.getLogger(View.class);
    private static final int SWEEP_EVERY = 100;

    private final Cluster cluster;
    private final Clock clock;
    private final BiConsumer<String, String> listener;
    private final Map<Subject, Shelf> shelves = new ConcurrentHashMap<>();
    private final Map<Subject, Long> changes = new ConcurrentHashMap<>();
    private final Coverage coverage = new Coverage(this);
    private final Conditions conditions = new Conditions(this);

    /** The listener hears the name of an event and an id after each change, and must not block. */
    public View(Cluster cluster, Clock clock, BiConsumer<String, String> listener) {
        this.cluster = cluster;
        this.clock = clock;
        this.listener = listener;
    }

    public Topology topology() {
        Topology topology = new Topology();
        for (Subject subject : Subject.values()) {
            String store = subject.topic.suffix();
            topology.addGlobalStore(
                    Stores.keyValueStoreBuilder(
                                    Stores.persistentKeyValueStore(store), Serdes.String(), Serdes.ByteArray())
                            .withLoggingDisabled(),
                    store + "-in",
                    new StringDeserializer(),
                    new ByteArrayDeserializer(),
                    cluster.name(subject.topic),
                    store,
                    () -> new Updater(subject));
        }
        return topology;
    }

    /** Takes the running topology's stores, by name. */
    public void open(Function<String, ReadOnlyKeyValueStore<String, byte[]>> stores) {
        for (Subject subject : Subject.values()) {
            shelves.put(subject, shelf(subject, stores.apply(subject.topic.suffix())));
        }
    }

    public Shelf of(Subject subject) {
        Shelf shelf = shelves.get(subject);
        if (shelf == null) {
            throw new UnavailableException("the console is still reading the topics");
        }
        return shelf;
    }

    public Coverage coverage() {
        return coverage;
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Grows with every change to one of these. */
    long version(List<Subject> subjects) {
        return subjects.stream()
                .mapToLong(subject -> changes.getOrDefault(subject, 0L))
                .sum();
    }

    public Cluster cluster() {
        return cluster;
    }

    public Clock clock() {
        return clock;
    }

    private Shelf shelf(Subject subject, ReadOnlyKeyValueStore<String, byte[]> store) {
        return new Shelf(store, subject.topic.retentionMillis(), clock);
    }

    /** Streams runs this both while it loads the store and afterwards, and after a crash again for some messages. */
    private final class Updater extends ContextualProcessor<String, byte[], Void, Void> {
        private final Subject subject;
        private long seen;

        Updater(Subject subject) {
            this.subject = subject;
        }

        @Override
        public void process(Record<String, byte[]> record) {
            KeyValueStore<String, byte[]> store = context().getStateStore(subject.topic.suffix());
            Shelf shelf = shelf(subject, store);
            if (seen++ % SWEEP_EVERY == 0) {
                shelf.sweep(store);
            }
            if (record.value() == null) {
                if (record.key() != null && subject.topic.retentionMillis() < 0) {
                    shelf.remove(store, record.key());
                    changed(record.key());
                }
                return;
            }
            // The first request keeps its id, as in the ledger.
            file(record)
                    .filter(filed -> subject != Subject.REQUESTS
                            || shelf.written(filed.id()).isEmpty())
                    .ifPresent(filed -> {
                        shelf.put(store, filed, record.timestamp(), record.value());
                        changed(filed.id());
                    });
        }

        private void changed(String id) {
            changes.merge(subject, 1L, Long::sum);
            listener.accept(subject.event, id);
        }

        private Optional<Filed> file(Record<String, byte[]> record) {
            RecordMetadata at = context().recordMetadata().orElseThrow();
            try {
                Incoming message = new Incoming(at.topic(), at.partition(), at.offset(), record.key(), record.value());
                return Optional.of(subject.file(message, record.timestamp()));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                // No dead letter: every replica reads every message, and again when its cache is lost.
                LOG.warnf("Skipping %s-%d@%d: %s", at.topic(), at.partition(), at.offset(), e.getMessage());
                return Optional.empty();
            }
        }
    }
}
