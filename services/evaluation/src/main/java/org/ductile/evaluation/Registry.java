package org.ductile.evaluation;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.ductile.core.InvalidInputException;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.SchemaDirectory;
import org.ductile.messaging.Topic;
import org.ductile.service.Lifecycle;
import org.ductile.service.ServiceSettings;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Every replica's copy of the topic registry, in a global store in memory. A reader first waits for the registrations
 * that were sent before it asked, but never for long: an earthquake does not wait for a stuck consumer.
 */
@Singleton
final class Registry {
    private static final Logger LOG = Logger.getLogger(Registry.class);
    private static final String STORE = "registry";
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Lifecycle lifecycle;
    private final Admin admin;
    private final SchemaDirectory schemas;
    private final TopicPartition buildings;
    private final TopicPartition registry;
    private final String checkers;
    private volatile @Nullable ReadOnlyKeyValueStore<String, byte[]> store;
    private volatile long position;

    /** The ends of the two topics that have been waited for. */
    private final Map<TopicPartition, Long> awaited = new HashMap<>();

    Registry(ServiceSettings settings, Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
        Cluster cluster = settings.cluster();
        admin = cluster.admin();
        schemas = new SchemaDirectory(cluster);
        buildings = new TopicPartition(cluster.name(Topic.BUILDINGS), 0);
        registry = new TopicPartition(cluster.name(Topic.REGISTRY), 0);
        checkers = cluster.prefix() + "evaluation.buildings";
    }

    void addTo(Topology topology) {
        topology.addGlobalStore(
                Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray())
                        .withLoggingDisabled(),
                STORE + "-in",
                new StringDeserializer(),
                new ByteArrayDeserializer(),
                registry.topic(),
                STORE,
                Updater::new);
    }

    void open(KafkaStreams streams) {
        store = streams.store(StoreQueryParameters.fromNameAndType(STORE, QueryableStoreTypes.keyValueStore()));
    }

    /** Every registered building. A failure here is the service's, and must not cost the arrival. */
    synchronized RegisteredBuildings all() {
        try {
            while (store == null) {
                pause();
            }
            await(buildings, this::checked);
            await(registry, () -> position);
            RegisteredBuildings all = none();
            try (KeyValueIterator<String, byte[]> entries =
                    Objects.requireNonNull(store).all()) {
                entries.forEachRemaining(entry -> {
                    // A building that is removed during the scan has no value.
                    if (entry.value != null) {
                        all.add(entry.key, entry.value);
                    }
                });
            }
            return all;
        } catch (RuntimeException e) {
            throw lifecycle.abort(e);
        }
    }

    /** Those of these ids that are not registered. Call {@link #all} first. */
    synchronized List<String> absent(List<String> ids) {
        try {
            await(registry, () -> position);
            return ids.stream()
                    .filter(id -> Objects.requireNonNull(store).get(id) == null)
                    .toList();
        } catch (RuntimeException e) {
            throw lifecycle.abort(e);
        }
    }

    private RegisteredBuildings none() {
        return new RegisteredBuildings(fingerprint -> lifecycle.patiently(() -> schemas.find(fingerprint)));
    }

    private void await(TopicPartition partition, LongSupplier reached) {
        long end = lifecycle.patiently(() -> admin.listOffsets(Map.of(partition, OffsetSpec.latest()))
                .partitionResult(partition)
                .get()
                .offset());
        long start = System.nanoTime();
        while (awaited.getOrDefault(partition, 0L) < end && reached.getAsLong() < end) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                LOG.warnf("Assessing without the latest messages of %s, which is behind", partition.topic());
                break;
            }
            pause();
        }
        awaited.put(partition, end);
    }

    private long checked() {
        return lifecycle.patiently(() -> {
            OffsetAndMetadata committed = admin.listConsumerGroupOffsets(checkers)
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .get(buildings);
            return committed == null ? 0L : committed.offset();
        });
    }

    private void pause() {
        lifecycle.requireRunning();
        LockSupport.parkNanos(PAUSE.toNanos());
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
        schemas.close();
    }

    /** Streams runs this both while it loads the store and afterwards. */
    private final class Updater extends ContextualProcessor<String, byte[], Void, Void> {
        @Override
        public void process(Record<String, byte[]> record) {
            long offset = context().recordMetadata().orElseThrow().offset();
            KeyValueStore<String, byte[]> entries = context().getStateStore(STORE);
            try {
                if (record.value() != null) {
                    // Only what a reader can add gets into the store.
                    none().add(record.key(), record.value());
                }
                entries.put(record.key(), record.value());
            } catch (InvalidInputException e) {
                // No dead letter: every replica reads this topic again at every start.
                LOG.warnf("Skipping %s@%d: %s", registry, offset, e.getMessage());
            }
            position = offset + 1;
        }
    }
}
