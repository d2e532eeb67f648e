package org.ductile.service.streams;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Topic;
import org.ductile.service.Lifecycle;
import org.ductile.service.ServiceSettings;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Runs the service's topology, if it has one, exactly once. An error that Streams cannot mend ends the process. */
@Default
@Readiness
@Singleton
public final class StreamsRunner implements HealthCheck {
    private final ServiceSettings settings;
    private final Lifecycle lifecycle;
    private final MeterRegistry metrics;
    private volatile @Nullable KafkaStreams streams;
    private @Nullable KafkaStreamsMetrics meters;

    StreamsRunner(ServiceSettings settings, Lifecycle lifecycle, MeterRegistry metrics) {
        this.settings = settings;
        this.lifecycle = lifecycle;
        this.metrics = metrics;
    }

    /** Call this while the service starts. It returns once any global stores are loaded. */
    public void start(Topology topology) {
        KafkaStreams started = new KafkaStreams(topology, new StreamsConfig(config()));
        started.setUncaughtExceptionHandler(failure -> {
            lifecycle.abort(failure);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        started.start();
        streams = started;
        meters = new KafkaStreamsMetrics(started);
        meters.bindTo(metrics);
    }

    /** The running topology, for queries of its stores. */
    public KafkaStreams streams() {
        return Objects.requireNonNull(streams, "The topology has not been started");
    }

    @Override
    public HealthCheckResponse call() {
        KafkaStreams running = streams;
        return HealthCheckResponse.named("streams")
                .status(running == null || running.state() == KafkaStreams.State.RUNNING)
                .withData("state", running == null ? "none" : running.state().name())
                .build();
    }

    void stop(@Observes ShutdownEvent event) {
        if (meters != null) {
            meters.close();
            streams().close(Duration.ofSeconds(5));
        }
    }

    private Map<String, Object> config() {
        Cluster cluster = settings.cluster();
        Map<String, Object> config = cluster.connection();
        config.put(StreamsConfig.APPLICATION_ID_CONFIG, cluster.prefix() + settings.name());
        config.put(StreamsConfig.STATE_DIR_CONFIG, settings.stateDir().toString());
        config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        config.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, WallclockTimestampExtractor.class);
        // A hop waits for a commit: see CommitPolicy. A commit waits for the poll before it.
        config.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 50);
        config.put(StreamsConfig.POLL_MS_CONFIG, 25);
        config.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
        config.put(StreamsConfig.topicPrefix(TopicConfig.MAX_MESSAGE_BYTES_CONFIG), Topic.LIMIT_BYTES);
        Cluster.writing().forEach((name, value) -> config.put(StreamsConfig.producerPrefix(name), value));
        Cluster.batching().forEach((name, value) -> config.put(StreamsConfig.producerPrefix(name), value));
        config.put(StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG), 30_000);
        Map.of(
                        ConsumerConfig.GROUP_INSTANCE_ID_CONFIG,
                        settings.instance(),
                        ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
                        settings.sessionTimeoutMillis(),
                        ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
                        1000,
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        50)
                .forEach((name, value) -> config.put(StreamsConfig.mainConsumerPrefix(name), value));
        return config;
    }
}
