package org.ductile.service;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Handler;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.trace.Hop;

/** Handles a channel's message. It returns, and so lets the message be acknowledged, once its outputs are safe. */
@Singleton
public final class Inbox {
    private final Guard guard;
    private final Outbox outbox;
    private final Lifecycle lifecycle;

    Inbox(ServiceSettings settings, MeterRegistry metrics, Outbox outbox, Lifecycle lifecycle) {
        guard = new Guard(settings.name(), metrics);
        this.outbox = outbox;
        this.lifecycle = lifecycle;
    }

    /** Handles messages whose keys are the ids of admitted requests. */
    public void handleAll(ConsumerRecords<String, byte[]> records, Handler handler) {
        handleAll(records, handler, Guard::failJob);
    }

    /** Handles the messages of one poll in order, with one wait for the broker after the last. */
    public void handleAll(ConsumerRecords<String, byte[]> records, Handler handler, Guard.Refusal refusal) {
        Outbox.Batch batch = outbox.batch();
        records.forEach(record -> handle(record, handler, refusal, batch::send));
        batch.confirm();
    }

    /** Handles a message whose key is the id of an admitted request. */
    public void handle(ConsumerRecord<String, byte[]> record, Handler handler) {
        handle(record, handler, Guard::failJob);
    }

    public void handle(ConsumerRecord<String, byte[]> record, Handler handler, Guard.Refusal refusal) {
        handle(record, handler, refusal, outbox::send);
    }

    private void handle(
            ConsumerRecord<String, byte[]> record, Handler handler, Guard.Refusal refusal, Consumer<Outgoing> send) {
        lifecycle.requireRunning();
        Hop.consume(
                record.topic(),
                record.partition(),
                record.offset(),
                record.key(),
                record.headers(),
                () -> guard.handle(Incoming.of(record), handler, refusal).forEach(send));
    }
}
