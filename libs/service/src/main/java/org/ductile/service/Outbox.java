package org.ductile.service;

import static org.eclipse.microprofile.reactive.messaging.OnOverflow.Strategy.UNBOUNDED_BUFFER;

import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UnavailableException;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.trace.Hop;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/**
 * Emits messages in order and waits until the broker has them, however long that takes. A broker that refuses one is
 * wrongly set up; then the service stops, and its input stays in Kafka.
 */
@Singleton
public final class Outbox {
    public static final String OUTPUTS = "outputs";
    /** For the messages of jobs. They are small or mostly numbers, and compressing them costs more than it saves. */
    public static final String BATCHED_OUTPUTS = "batched-outputs";

    private final Emitter<ProducerRecord<String, byte[]>> outputs;
    private final Emitter<ProducerRecord<String, byte[]>> batched;
    private final KafkaClientService clients;
    private final Cluster cluster;
    private final Lifecycle lifecycle;

    Outbox(
            @Channel(OUTPUTS) @OnOverflow(UNBOUNDED_BUFFER) Emitter<ProducerRecord<String, byte[]>> outputs,
            @Channel(BATCHED_OUTPUTS) @OnOverflow(UNBOUNDED_BUFFER) Emitter<ProducerRecord<String, byte[]>> batched,
            KafkaClientService clients,
            ServiceSettings settings,
            Lifecycle lifecycle) {
        this.outputs = outputs;
        this.batched = batched;
        this.clients = clients;
        this.lifecycle = lifecycle;
        cluster = settings.cluster();
    }

    public RecordMetadata send(Outgoing message) {
        return lifecycle.await(emit(outputs, message.topic(), message.key(), message.value()));
    }

    /** Publishes many messages with one wait. */
    public void sendAll(List<Outgoing> messages) {
        messages.stream()
                .map(message -> emit(outputs, message.topic(), message.key(), message.value()))
                .toList()
                .forEach(lifecycle::await);
    }

    /** Removes a key from a compacted topic. */
    public void remove(Topic topic, String key) {
        lifecycle.await(emit(outputs, topic, key, null));
    }

    Batch batch() {
        return new Batch();
    }

    /** Messages that are on their way while more are made. For one thread. */
    final class Batch {
        private final List<Future<RecordMetadata>> unconfirmed = new ArrayList<>();
        private long bytes;

        void send(Outgoing message) {
            unconfirmed.add(emit(batched, message.topic(), message.key(), message.value()));
            bytes += message.value().length;
            // The channel's queue has no limit of its own.
            if (bytes > Topic.LIMIT_BYTES) {
                confirm();
            }
        }

        /** Returns once the broker has them all. */
        void confirm() {
            // This only ends the producer's wait for more. A failure reaches the messages themselves.
            Optional.ofNullable(clients.getProducer(BATCHED_OUTPUTS))
                    .ifPresent(producer -> producer.flush().subscribe().with(done -> {}, failure -> {}));
            unconfirmed.forEach(lifecycle::await);
            unconfirmed.clear();
            bytes = 0;
        }
    }

    private Future<RecordMetadata> emit(
            Emitter<ProducerRecord<String, byte[]>> channel,
            Topic topic,
            @Nullable String key,
            byte @Nullable [] value) {
        CompletableFuture<RecordMetadata> answer = new CompletableFuture<>();
        OutgoingMessageMetadata<RecordMetadata> stored = new OutgoingMessageMetadata<>();
        Message<ProducerRecord<String, byte[]>> message = Message.of(
                        new ProducerRecord<>(cluster.name(topic), null, key, value, Hop.headers()))
                .addMetadata(stored)
                .withAck(() -> CompletableFuture.runAsync(() -> answer.complete(stored.getResult()), Runnable::run))
                .withNack(
                        cause -> CompletableFuture.runAsync(() -> answer.completeExceptionally(cause), Runnable::run));
        try {
            return lifecycle.patiently(() -> {
                // While the service starts, a consumer may be connected before this channel is.
                if (channel.isCancelled()) {
                    throw new UnavailableException("the channel to " + cluster.name(topic) + " is not open");
                }
                channel.send(message);
                return answer;
            });
        } catch (RuntimeException e) {
            throw lifecycle.abort(e);
        }
    }
}
