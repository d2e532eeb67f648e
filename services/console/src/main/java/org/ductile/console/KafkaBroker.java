package org.ductile.console;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.ductile.console.api.Broker;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UnavailableException;
import org.ductile.service.Lifecycle;
import org.ductile.service.ServiceSettings;
import org.ductile.service.trace.Hop;
import org.jspecify.annotations.Nullable;

/** The console's connections to Kafka. Someone waits for every call, so each has a time limit. */
@Singleton
final class KafkaBroker implements Broker {
    private static final int SEND_MILLIS = 10_000;
    private static final int CATCH_UP_MILLIS = 2000;
    private static final Duration RECEIPT = Duration.ofMinutes(2);

    private final Cluster cluster;
    private final Admin admin;
    private final DuctileClient client;
    private final StorePositions positions = new StorePositions();
    private volatile @Nullable Producer<String, byte[]> producer;
    private volatile @Nullable KafkaStreams streams;

    KafkaBroker(ServiceSettings settings) {
        cluster = settings.cluster();
        admin = cluster.admin();
        client = new DuctileClient(cluster.bootstrap(), cluster.prefix(), cluster.settings());
    }

    /** Call this once Kafka has accepted the console. A producer whose password is refused once never recovers. */
    void connect() {
        Map<String, Object> config = cluster.connection();
        config.putAll(Cluster.writing());
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, SEND_MILLIS);
        config.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, SEND_MILLIS);
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, SEND_MILLIS);
        producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    /** Runs a topology of global stores, and gives them by name once they are loaded. */
    Function<String, ReadOnlyKeyValueStore<String, byte[]>> follow(Topology topology, Path state, Lifecycle lifecycle) {
        Map<String, Object> config = cluster.connection();
        config.put(StreamsConfig.APPLICATION_ID_CONFIG, cluster.prefix() + "console");
        config.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        config.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, RocksDbMemoryLimit.class);
        config.put(StreamsConfig.globalConsumerPrefix(ConsumerConfig.ISOLATION_LEVEL_CONFIG), "read_committed");
        config.put(StreamsConfig.globalConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 50);
        // A fetch for each message would cost the broker as much as the services do.
        config.put(StreamsConfig.globalConsumerPrefix(ConsumerConfig.FETCH_MIN_BYTES_CONFIG), 1 << 16);
        config.put(StreamsConfig.globalConsumerPrefix(ConsumerConfig.FETCH_MAX_BYTES_CONFIG), 8 << 20);
        config.put(StreamsConfig.globalConsumerPrefix(ConsumerConfig.MAX_POLL_RECORDS_CONFIG), 50);
        KafkaStreams started = new KafkaStreams(topology, new StreamsConfig(config), positions);
        started.setUncaughtExceptionHandler(failure -> {
            lifecycle.abort(failure);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        streams = started;
        started.start();
        return name -> started.store(StoreQueryParameters.fromNameAndType(name, QueryableStoreTypes.keyValueStore()));
    }

    boolean isFollowing() {
        KafkaStreams running = streams;
        return running != null && running.state() == KafkaStreams.State.RUNNING;
    }

    @Override
    public long send(Topic topic, @Nullable String key, byte @Nullable [] value) {
        try {
            return Objects.requireNonNull(producer)
                    .send(new ProducerRecord<>(cluster.name(topic), null, key, value, Hop.headers()))
                    .get()
                    .timestamp();
        } catch (ExecutionException | KafkaException e) {
            throw new UnavailableException("Kafka did not confirm the message; send it again later", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("the console is stopping", e);
        }
    }

    @Override
    public List<Receipt> ingest(Iterator<RecordFile> files) {
        return client.ingest(files, RECEIPT, receipt -> {});
    }

    @Override
    public boolean catchUp(Topic... topics) {
        Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
        for (Topic topic : topics) {
            positions.partitions(cluster.name(topic)).forEach(partition -> asked.put(partition, OffsetSpec.latest()));
        }
        try {
            Map<TopicPartition, Long> ends = new HashMap<>();
            admin.listOffsets(asked, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs(CATCH_UP_MILLIS))
                    .all()
                    .get(CATCH_UP_MILLIS, TimeUnit.MILLISECONDS)
                    .forEach((partition, end) -> ends.put(partition, end.offset()));
            return positions.await(ends, Duration.ofMillis(CATCH_UP_MILLIS));
        } catch (ExecutionException | TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void close() {
        KafkaStreams running = streams;
        if (running != null) {
            running.close(Duration.ofSeconds(2));
        }
        client.close();
        Optional.ofNullable(producer).ifPresent(open -> open.close(Duration.ZERO));
        admin.close(Duration.ZERO);
    }
}
