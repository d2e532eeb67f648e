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
 * Every replica's copy of the topics that the routes show: one global store on disk for each {@link ViewTopic}. A store
 * depends on its own topic alone, so the order in which the topics are read does not matter.
 */
public final class View {
    private static final Logger LOG = Logger.getLogger(View.class);
    private static final int SWEEP_EVERY = 100;

    private final Cluster cluster;
    private final Clock clock;
    private final BiConsumer<String, String> listener;
    private final Map<ViewTopic, TopicStore> stores = new ConcurrentHashMap<>();
    private final Map<ViewTopic, Long> changes = new ConcurrentHashMap<>();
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
        for (ViewTopic followed : ViewTopic.values()) {
            String store = followed.topic.suffix();
            topology.addGlobalStore(
                    Stores.keyValueStoreBuilder(
                                    Stores.persistentKeyValueStore(store), Serdes.String(), Serdes.ByteArray())
                            .withLoggingDisabled(),
                    store + "-in",
                    new StringDeserializer(),
                    new ByteArrayDeserializer(),
                    cluster.name(followed.topic),
                    store,
                    () -> new Updater(followed));
        }
        return topology;
    }

    /** Takes the running topology's stores, by name. */
    public void open(Function<String, ReadOnlyKeyValueStore<String, byte[]>> byName) {
        for (ViewTopic followed : ViewTopic.values()) {
            stores.put(followed, store(followed, byName.apply(followed.topic.suffix())));
        }
    }

    public TopicStore of(ViewTopic followed) {
        TopicStore store = stores.get(followed);
        if (store == null) {
            throw new UnavailableException("the console is still reading the topics");
        }
        return store;
    }

    public Coverage coverage() {
        return coverage;
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Grows with every change to one of these. */
    long version(List<ViewTopic> topics) {
        return topics.stream()
                .mapToLong(followed -> changes.getOrDefault(followed, 0L))
                .sum();
    }

    public Cluster cluster() {
        return cluster;
    }

    public Clock clock() {
        return clock;
    }

    private TopicStore store(ViewTopic followed, ReadOnlyKeyValueStore<String, byte[]> store) {
        return new TopicStore(store, followed.topic.retentionMillis(), clock);
    }

    /** Streams runs this both while it loads the store and afterwards, and after a crash again for some messages. */
    private final class Updater extends ContextualProcessor<String, byte[], Void, Void> {
        private final ViewTopic followed;
        private long seen;

        Updater(ViewTopic followed) {
            this.followed = followed;
        }

        @Override
        public void process(Record<String, byte[]> record) {
            KeyValueStore<String, byte[]> state = context().getStateStore(followed.topic.suffix());
            TopicStore store = store(followed, state);
            if (seen++ % SWEEP_EVERY == 0) {
                store.sweep(state);
            }
            if (record.value() == null) {
                if (record.key() != null && followed.topic.retentionMillis() < 0) {
                    store.remove(state, record.key());
                    changed(record.key());
                }
                return;
            }
            // The first request keeps its id, as in the ledger.
            entry(record)
                    .filter(entry -> followed != ViewTopic.REQUESTS
                            || store.written(entry.id()).isEmpty())
                    .ifPresent(entry -> {
                        store.put(state, entry, record.timestamp(), record.value());
                        changed(entry.id());
                    });
        }

        private void changed(String id) {
            changes.merge(followed, 1L, Long::sum);
            listener.accept(followed.event, id);
        }

        private Optional<StoreEntry> entry(Record<String, byte[]> record) {
            RecordMetadata at = context().recordMetadata().orElseThrow();
            try {
                Incoming message = new Incoming(at.topic(), at.partition(), at.offset(), record.key(), record.value());
                return Optional.of(followed.entry(message, record.timestamp()));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                // No dead letter: every replica reads every message, and again when its cache is lost.
                LOG.warnf("Skipping %s-%d@%d: %s", at.topic(), at.partition(), at.offset(), e.getMessage());
                return Optional.empty();
            }
        }
    }
}
