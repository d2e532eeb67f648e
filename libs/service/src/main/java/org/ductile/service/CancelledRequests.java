package org.ductile.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.ductile.core.InvalidInputException;
import org.ductile.messaging.Cancellations;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UnavailableException;
import org.jboss.logging.Logger;

/**
 * The ids that have been cancelled. Every replica of a worker reads the whole topic, in no group. This only saves work:
 * the ledger answers a cancelled request whether or not the workers know of it.
 */
@Singleton
public final class CancelledRequests {
    private static final Logger LOG = Logger.getLogger(CancelledRequests.class);
    private static final int MOST_IDS = 50_000;
    private static final Duration POLL = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final Lifecycle lifecycle;
    /** When each was cancelled, ms since 1970. */
    private final Cache<String, Long> times =
            Caffeine.newBuilder().maximumSize(MOST_IDS).executor(Runnable::run).build();

    private volatile boolean closed;

    CancelledRequests(ServiceSettings settings, Lifecycle lifecycle) {
        cluster = settings.cluster();
        this.lifecycle = lifecycle;
    }

    public boolean contains(String id) {
        Long time = times.getIfPresent(id);
        return time != null && System.currentTimeMillis() - time < Topic.CANCELLATIONS.retentionMillis();
    }

    @PostConstruct
    void start() {
        Thread thread = new Thread(this::follow, "cancellations");
        thread.setDaemon(true);
        thread.start();
    }

    @PreDestroy
    void stop() {
        closed = true;
    }

    private void follow() {
        try (Consumer<String, byte[]> reader = cluster.reader(POLL)) {
            reader.assign(lifecycle.patiently(() -> partitions(reader)));
            while (!closed) {
                lifecycle.patiently(() -> reader.poll(POLL)).forEach(this::note);
            }
        } catch (RuntimeException e) {
            throw lifecycle.abort(e);
        }
    }

    private List<TopicPartition> partitions(Consumer<String, byte[]> reader) {
        String topic = cluster.name(Topic.CANCELLATIONS);
        List<TopicPartition> partitions = reader.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new UnavailableException("there is no topic " + topic + " yet");
        }
        return partitions;
    }

    private void note(ConsumerRecord<String, byte[]> message) {
        try {
            byte[] value = Objects.requireNonNullElse(message.value(), new byte[0]);
            times.put(Cancellations.id(message.key(), value), message.timestamp());
        } catch (InvalidInputException | UnavailableException e) {
            LOG.debug("Skipping a cancellation, which record-ingest makes a dead letter", e);
        }
    }
}
