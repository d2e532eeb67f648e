package org.ductile.wiring;

import io.smallrye.reactive.messaging.OutgoingInterceptor;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import jakarta.inject.Singleton;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Holds back the acknowledgements of the in-memory connector and of the batches' producer, as a slow broker does. */
@Singleton
final class HeldOutputs implements OutgoingInterceptor {
    private final Queue<Message<?>> held = new ConcurrentLinkedQueue<>();
    private final AtomicLong offset = new AtomicLong();

    @Override
    public Message<?> beforeMessageSend(Message<?> message) {
        return message.withAckWithMetadata(metadata -> {
            held.add(message);
            return CompletableFuture.completedFuture(null);
        });
    }

    @Override
    public void onMessageAck(Message<?> message) {}

    @Override
    public void onMessageNack(Message<?> message, Throwable failure) {}

    Future<RecordMetadata> hold(ProducerRecord<?, ?> record) {
        CompletableFuture<RecordMetadata> answer = new CompletableFuture<>();
        OutgoingMessageMetadata<RecordMetadata> stored = new OutgoingMessageMetadata<>();
        held.add(Message.of(record)
                .addMetadata(stored)
                .withAck(() -> CompletableFuture.runAsync(() -> answer.complete(stored.getResult()), Runnable::run)));
        return answer;
    }

    boolean isEmpty() {
        return held.isEmpty();
    }

    /** Acknowledges the oldest message, at the next offset. */
    Sent confirmNext() {
        Message<?> message = held.remove();
        ProducerRecord<?, ?> record = (ProducerRecord<?, ?>) message.getPayload();
        TopicPartition partition = new TopicPartition(record.topic(), 0);
        long position = offset.getAndIncrement();
        OutgoingMessageMetadata.setResultOnMessage(message, new RecordMetadata(partition, position, 0, 0, 0, 0));
        message.ack().toCompletableFuture().join();
        return Sent.of(record, position);
    }
}
