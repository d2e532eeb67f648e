package org.ductile.service;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Topic;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.trace.Hop;

/** Publishes a message and waits until the broker has it, however long that takes. */
@Singleton
public final class Outbox {
    private final Cluster cluster;
    private final Lifecycle lifecycle;
    private final Producer<String, byte[]> producer;
    /** For the messages of jobs. They are small or mostly numbers, and compressing them costs more than it saves. */
    private final Producer<String, byte[]> batching;

    Outbox(ServiceSettings settings, Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
        cluster = settings.cluster();
        producer = cluster.producer();
        batching = cluster.producer(Cluster.batching());
    }

    /** A broker that refuses the message is wrongly set up; then the service stops, and its input stays in Kafka. */
    public RecordMetadata send(Outgoing message) {
        return send(record(message));
    }

    /** Publishes many messages with one wait. Those that have to be sent again may be out of order. */
    public void sendAll(List<Outgoing> messages) {
        persist(() -> {
            List<Future<RecordMetadata>> sent = messages.stream()
                    .map(message -> producer.send(record(message)))
                    .toList();
            for (Future<RecordMetadata> one : sent) {
                one.get();
            }
            return true;
        });
    }

    Batch batch() {
        return new Batch();
    }

    /** Messages that are on their way while more are made. For one thread. */
    final class Batch {
        private record Sent(ProducerRecord<String, byte[]> message, Future<RecordMetadata> answer) {}

        private final Queue<Sent> unconfirmed = new ArrayDeque<>();

        void send(Outgoing message) {
            ProducerRecord<String, byte[]> record = record(message);
            unconfirmed.add(new Sent(record, persist(() -> batching.send(record))));
            // Letting go of what has arrived bounds the memory by the producer's buffer.
            while (!unconfirmed.isEmpty() && unconfirmed.element().answer().isDone()) {
                confirm(unconfirmed.remove());
            }
        }

        /** Returns once the broker has them all. */
        void confirm() {
            batching.flush();
            unconfirmed.forEach(this::confirm);
        }

        private void confirm(Sent sent) {
            AtomicBoolean first = new AtomicBoolean(true);
            persist(() -> (first.getAndSet(false) ? sent.answer() : batching.send(sent.message())).get());
        }
    }

    /** Removes a key from a compacted topic. */
    public void remove(Topic topic, String key) {
        send(new ProducerRecord<>(cluster.name(topic), key, null));
    }

    private ProducerRecord<String, byte[]> record(Outgoing message) {
        return new ProducerRecord<>(cluster.name(message.topic()), null, message.key(), message.value(), Hop.headers());
    }

    private RecordMetadata send(ProducerRecord<String, byte[]> record) {
        return persist(() -> producer.send(record).get());
    }

    private <T> T persist(Callable<T> call) {
        try {
            return lifecycle.patiently(call);
        } catch (RuntimeException e) {
            throw lifecycle.abort(e);
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ZERO);
        batching.close(Duration.ZERO);
    }
}
