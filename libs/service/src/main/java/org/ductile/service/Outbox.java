package org.ductile.service;

import static org.eclipse.microprofile.reactive.messaging.OnOverflow.Strategy.UNBOUNDED_BUFFER;

import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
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

    private final Emitter<ProducerRecord<String, byte[]>> outputs;
    private final Producer<String, byte[]> batching;
    private final Cluster cluster;
    private final Lifecycle lifecycle;

    Outbox(
            @Channel(OUTPUTS) @OnOverflow(UNBOUNDED_BUFFER) Emitter<ProducerRecord<String, byte[]>> outputs,
            Producer<String, byte[]> batching,
            ServiceSettings settings,
            Lifecycle lifecycle) {
        this.outputs = outputs;
        this.batching = batching;
        this.lifecycle = lifecycle;
        cluster = settings.cluster();
    }

    public RecordMetadata send(Outgoing message) {
        return lifecycle.await(emit(message.topic(), message.key(), message.value()));
    }

    /** Publishes many messages with one wait. */
    public void sendAll(List<Outgoing> messages) {
        messages.stream()
                .map(message -> emit(message.topic(), message.key(), message.value()))
                .toList()
                .forEach(lifecycle::await);
    }

    /** Removes a key from a compacted topic. */
    public void remove(Topic topic, String key) {
        lifecycle.await(emit(topic, key, null));
    }

    Batch batch() {
        return new Batch();
    }

    /**
     * Messages that are on their way while more are made. For one thread. They go by a plain producer, since passing
     * each through a channel's threads costs a third of the small requests that the services can answer.
     */
    final class Batch {
        private final List<Future<RecordMetadata>> unconfirmed = new ArrayList<>();

        void send(Outgoing message) {
            unconfirmed.add(start(() -> batching.send(record(message.topic(), message.key(), message.value()))));
        }

        /** Returns once the broker has them all. */
        void confirm() {
            batching.flush();
            unconfirmed.forEach(lifecycle::await);
        }
    }

    private Future<RecordMetadata> emit(Topic topic, @Nullable String key, byte @Nullable [] value) {

        CompletableFuture<RecordMetadata> answer = new CompletableFuture<>();
        OutgoingMessageMetadata<RecordMetadata> stored = new OutgoingMessageMetadata<>();
        Message<ProducerRecord<String, byte[]>> message = Message.of(record(topic, key, value))
                .addMetadata(stored)
                .withAck(() -> CompletableFuture.runAsync(() -> answer.complete(stored.getResult()), Runnable::run))
                .withNack(
                        cause -> CompletableFuture.runAsync(() -> answer.completeExceptionally(cause), Runnable::run));
        return start(() -> {
            // While the service starts, a consumer may be connected before this channel is.
            if (outputs.isCancelled()) {
                throw new UnavailableException("the channel to " + cluster.name(topic) + " is not open");
            }
            outputs.send(message);
            return answer;
        });
    }

    private ProducerRecord<String, byte[]> record(Topic topic, @Nullable String key, byte @Nullable [] value) {
        return new ProducerRecord<>(cluster.name(topic), null, key, value, Hop.headers());
    }

    private Future<RecordMetadata> start(Callable<Future<RecordMetadata>> sending) {
        try {
            return lifecycle.patiently(sending);
        } catch (RuntimeException e) {
            throw lifecycle.abort(e);
        }
    }
}
