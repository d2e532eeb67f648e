package org.ductile.messaging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** Sends a client's messages, each type's schema first. It connects on first use. */
final class Sender implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Cluster cluster;
    private final SchemaDirectory schemas;
    private final List<Future<RecordMetadata>> pending = new ArrayList<>();
    private @Nullable Producer<String, byte[]> producer;

    Sender(Cluster cluster, SchemaDirectory schemas) {
        this.schemas = schemas;
        this.cluster = cluster;
    }

    synchronized void send(Topic topic, @Nullable Integer partition, String key, byte[] value, Header... headers) {
        pending.add(start(topic, partition, key, value, headers));
        check();
    }

    /** Returns once the broker has the message. */
    void deliver(Topic topic, String key, byte[] value) {
        try {
            start(topic, null, key, value).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw cluster.unavailable(e);
        } catch (TimeoutException e) {
            throw new UnavailableException(
                    "Kafka at " + cluster.bootstrap() + " has not confirmed " + key + ", which may still arrive", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("interrupted while sending", e);
        }
    }

    private synchronized Future<RecordMetadata> start(
            Topic topic, @Nullable Integer partition, String key, byte[] value, Header... headers) {
        schemas.publish(List.of(topic.type()));
        if (producer == null) {
            producer = cluster.producer();
        }
        return producer.send(new ProducerRecord<>(cluster.name(topic), partition, key, value, List.of(headers)));
    }

    /** Throws if a message that was sent has been refused since the last check. */
    synchronized void check() {
        for (Iterator<Future<RecordMetadata>> sends = pending.iterator(); sends.hasNext(); ) {
            Future<RecordMetadata> send = sends.next();
            if (send.isDone()) {
                sends.remove();
                try {
                    send.get();
                } catch (ExecutionException e) {
                    throw cluster.unavailable(e);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new UnavailableException("interrupted while sending", e);
                }
            }
        }
    }

    @Override
    public synchronized void close() {
        if (producer != null) {
            producer.close(Duration.ofSeconds(1));
        }
    }
}
