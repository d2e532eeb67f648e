package org.ductile.evaluation;

import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Alert;
import org.ductile.messaging.Codec;
import org.jboss.logging.Logger;

/**
 * Delivers the topic alerts to one webhook, in order. An offset is committed only once the address has taken its alert,
 * so the topic is the queue of retries, and a restart loses nothing.
 */
final class WebhookSender {
    private static final Logger LOG = Logger.getLogger(WebhookSender.class);
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();
    private final Webhook hook;
    private final Consumer<String, byte[]> alerts;
    private final MeterRegistry metrics;
    private final Duration timeout;
    private Duration pause = Duration.ZERO;
    private long nextTry = System.nanoTime();

    /** The consumer must give one record a poll. */
    WebhookSender(Webhook hook, Consumer<String, byte[]> alerts, MeterRegistry metrics, Duration timeout) {
        this.hook = hook;
        this.alerts = alerts;
        this.metrics = metrics;
        this.timeout = timeout;
        List.of("delivered", "failed")
                .forEach(outcome -> metrics.counter("ductile.webhooks", "webhook", hook.name(), "outcome", outcome));
    }

    /** Tries the next alert, if one is due. It polls during a pause too, to stay in its group. */
    void step() throws InterruptedException {
        if (System.nanoTime() - nextTry < 0) {
            alerts.pause(alerts.assignment());
        } else {
            alerts.resume(alerts.assignment());
        }
        for (ConsumerRecord<String, byte[]> record : alerts.poll(POLL)) {
            TopicPartition partition = new TopicPartition(record.topic(), record.partition());
            Optional<Alert> alert = read(record).filter(hook::wants);
            if (alert.isEmpty() || deliver(alert.get())) {
                alerts.commitSync(Map.of(partition, new OffsetAndMetadata(record.offset() + 1)));
            } else {
                alerts.seek(partition, record.offset());
            }
        }
    }

    private Optional<Alert> read(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.ofNullable(record.value()).map(value -> Codec.decode(value, Alert.class));
        } catch (InvalidInputException e) {
            LOG.warnf("Skipping %s-%d@%d: %s", record.topic(), record.partition(), record.offset(), e.getMessage());
            return Optional.empty();
        }
    }

    private boolean deliver(Alert alert) throws InterruptedException {
        Optional<String> failure = post(alert);
        metrics.counter(
                        "ductile.webhooks",
                        "webhook",
                        hook.name(),
                        "outcome",
                        failure.isEmpty() ? "delivered" : "failed")
                .increment();
        if (failure.isEmpty()) {
            pause = Duration.ZERO;
            return true;
        }
        pause = pause.isZero()
                ? Duration.ofMillis(500)
                : Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        nextTry = System.nanoTime() + pause.toNanos();
        LOG.warnf(
                "Webhook %s did not take alert %s (%s); next try in %d ms",
                hook, alert.getId(), failure.get(), pause.toMillis());
        return false;
    }

    /** Why it failed, if it did. The timeout covers the whole answer, which may be endless. */
    private Optional<String> post(Alert alert) throws InterruptedException {
        Future<HttpResponse<Void>> answer =
                http.sendAsync(hook.request(alert, Instant.now()), HttpResponse.BodyHandlers.discarding());
        try {
            int status = answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
            return status / 100 == 2 ? Optional.empty() : Optional.of("status " + status);
        } catch (ExecutionException e) {
            return Optional.of(
                    Objects.requireNonNullElse(e.getCause(), e).getClass().getSimpleName());
        } catch (TimeoutException e) {
            return Optional.of("no answer in time");
        } finally {
            answer.cancel(true);
        }
    }
}
