package org.ductile.evaluation;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnknownMemberIdException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Topic;
import org.ductile.service.Lifecycle;
import org.ductile.service.ServiceSettings;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Runs a {@link WebhookSender} for each webhook, with a thread and a consumer group of its own. */
@Singleton
final class Webhooks {
    private static final Logger LOG = Logger.getLogger(Webhooks.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final List<Webhook> hooks;
    private final ServiceSettings settings;
    private final Lifecycle lifecycle;
    private final MeterRegistry metrics;
    private final List<Thread> threads = new ArrayList<>();

    Webhooks(Config config, ServiceSettings settings, Lifecycle lifecycle, MeterRegistry metrics) {
        this.settings = settings;
        this.lifecycle = lifecycle;
        this.metrics = metrics;
        Map<String, String> given = new HashMap<>();
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(Webhook.PREFIX)) {
                given.put(
                        name,
                        Objects.requireNonNullElse(config.getConfigValue(name).getValue(), ""));
            }
        }
        hooks = Webhook.all(given);
    }

    void start() {
        for (Webhook hook : hooks) {
            lifecycle.patiently(() -> enrol(hook));
            Thread thread = new Thread(() -> run(hook), "webhook-" + hook.name());
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
    }

    /** A new webhook starts at the topic's end, so that past earthquakes call nobody out. */
    private boolean enrol(Webhook hook) throws ExecutionException, InterruptedException {
        Cluster cluster = settings.cluster();
        try (Admin admin = cluster.admin();
                Consumer<String, byte[]> reader = cluster.reader(Duration.ZERO)) {
            if (!admin.listConsumerGroupOffsets(group(hook))
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .isEmpty()) {
                return false;
            }
            Map<TopicPartition, OffsetAndMetadata> ends = new HashMap<>();
            reader.assign(reader.partitionsFor(cluster.name(Topic.ALERTS)).stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList());
            reader.endOffsets(reader.assignment())
                    .forEach((partition, end) -> ends.put(partition, new OffsetAndMetadata(end)));
            admin.alterConsumerGroupOffsets(group(hook), ends).all().get();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnknownMemberIdException) {
                // Another replica has enrolled it, and is already reading.
                return false;
            }
            throw e;
        }
    }

    private void run(Webhook hook) {
        try (Consumer<String, byte[]> alerts = consumer(hook)) {
            alerts.subscribe(List.of(settings.cluster().name(Topic.ALERTS)));
            WebhookSender sender = new WebhookSender(hook, alerts, metrics, TIMEOUT);
            while (!Thread.currentThread().isInterrupted()) {
                try {
                    sender.step();
                } catch (RetriableException | CommitFailedException | RebalanceInProgressException e) {
                    LOG.warnf("Webhook %s may get an alert twice: %s", hook, e.getMessage());
                }
            }
        } catch (InterruptedException | InterruptException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            throw lifecycle.abort(e);
        }
    }

    private Consumer<String, byte[]> consumer(Webhook hook) {
        Map<String, Object> config = settings.cluster().connection();
        config.put(ConsumerConfig.GROUP_ID_CONFIG, group(hook));
        config.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, settings.instance());
        config.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, settings.sessionTimeoutMillis());
        config.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        config.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1);
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    private String group(Webhook hook) {
        return settings.cluster().prefix() + "evaluation.webhook." + hook.name();
    }

    @PreDestroy
    void stop() {
        threads.forEach(Thread::interrupt);
    }
}
