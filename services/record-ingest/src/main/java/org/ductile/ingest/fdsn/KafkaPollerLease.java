package org.ductile.ingest.fdsn;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.ductile.events.PollerPlace;
import org.ductile.ingest.feed.Intake;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.service.flow.Outgoing;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs the poller on the replica to which a consumer group gives the only partition of the topic poller. That topic's
 * last message is the place. One thread uses this.
 */
public final class KafkaPollerLease implements PollerLease, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KafkaPollerLease.class);
    private static final Duration WAIT = Duration.ofMillis(500);

    private final Cluster cluster;
    private final FdsnSettings settings;
    private final Intake intake;
    private final TopicPartition partition;
    private final Consumer<String, byte[]> member;
    /** Rises whenever the partition is taken away. */
    private int losses;

    private int lossesAtLoad;
    private @Nullable Poller poller;

    public KafkaPollerLease(Cluster cluster, int sessionTimeoutMillis, FdsnSettings settings, Intake intake) {
        this.cluster = cluster;
        this.settings = settings;
        this.intake = intake;
        partition = new TopicPartition(cluster.name(Topic.POLLER), 0);
        Map<String, Object> config = cluster.connection();
        config.put(ConsumerConfig.GROUP_ID_CONFIG, cluster.prefix() + "record-ingest.poller");
        config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        config.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, sessionTimeoutMillis);
        config.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
        config.put(ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG, CooperativeStickyAssignor.class.getName());
        member = new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
        member.subscribe(List.of(partition.topic()), new Listener());
    }

    /** Waits for half a second, and then lets the poller work if this replica holds the lease. */
    public void step() {
        try {
            member.poll(WAIT);
            if (!member.assignment().contains(partition)) {
                poller = null;
                return;
            }
            if (poller == null || losses != lossesAtLoad) {
                poller = null;
                lossesAtLoad = losses;
                poller = new Poller(settings, this, intake, InstantSource.system());
                LOG.infof("This replica polls %s", settings.event);
            }
            poller.tick();
        } catch (CancellationException | RetriableException e) {
            LOG.infof("Polling is interrupted: %s", e.getMessage());
            poller = null;
        }
    }

    @Override
    public Optional<PollerPlace> load() {
        try (Consumer<String, byte[]> reader = cluster.reader(WAIT)) {
            reader.assign(List.of(partition));
            reader.seekToEnd(List.of(partition));
            long end = reader.position(partition);
            if (end == 0) {
                return Optional.empty();
            }
            reader.seek(partition, end - 1);
            for (ConsumerRecord<String, byte[]> last : reader.poll(Duration.ofSeconds(30))) {
                return Optional.ofNullable(last.value()).map(value -> Codec.decode(value, PollerPlace.class));
            }
            throw new TimeoutException("the last message of " + partition + " did not come");
        }
    }

    @Override
    public void save(PollerPlace place) {
        intake.publish(Outgoing.of(Topic.POLLER, Poller.NAME, place));
    }

    @Override
    public void confirm() {
        member.poll(Duration.ZERO);
        if (losses != lossesAtLoad) {
            throw new CancellationException("another replica may have taken over");
        }
    }

    @Override
    public void close() {
        member.close();
    }

    private final class Listener implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            member.pause(partitions);
        }

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            if (partitions.contains(partition)) {
                losses++;
            }
        }
    }
}
