package org.ductile.wiring;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.ductile.events.DeadLetter;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/**
 * Delivers a message to the channel that a service has configured for a topic, and plays the broker to its outputs.
 * Every delivery asserts that the outputs keep the input's trace, and that the input is not acknowledged before them.
 */
@Singleton
public final class Channels {
    static final String PREFIX = "test.";
    public static final String KEY = "a";

    private static final String INCOMING = "mp.messaging.incoming.";
    private static final String TRACE = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
    private static final byte[] UNREADABLE = {(byte) 0xC3, 1, 2, 3};

    private final InMemoryConnector connector;
    private final HeldOutputs broker;
    private final Config config;

    Channels(@Any InMemoryConnector connector, HeldOutputs broker, Config config) {
        this.connector = connector;
        this.broker = broker;
        this.config = config;
    }

    public List<Sent> deliver(Topic topic, SpecificRecord event) {
        return deliver(topic, Codec.encode(event));
    }

    /** The outputs of a message with the key {@link #KEY}, in order. */
    public List<Sent> deliver(Topic topic, byte @Nullable [] value) {
        CompletableFuture<Void> acknowledged = new CompletableFuture<>();
        String channel = channel(topic);
        connector
                .source(channel)
                .send(input(channel, topic, value)
                        .withAck(() -> {
                            acknowledged.complete(null);
                            return acknowledged;
                        })
                        .withNack(cause -> {
                            acknowledged.completeExceptionally(cause);
                            return CompletableFuture.completedFuture(null);
                        }));
        List<Sent> outputs = new ArrayList<>();
        while (true) {
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(25))
                    .until(() -> acknowledged.isDone() || !broker.isEmpty());
            if (broker.isEmpty()) {
                break;
            }
            boolean early = acknowledged.isDone();
            outputs.add(broker.confirmNext());
            assertThat(early).as("the input is acknowledged before its output").isFalse();
        }
        assertThat(acknowledged).isCompleted();
        assertThat(outputs).extracting(Sent::traceparent).containsOnly(TRACE);
        return outputs;
    }

    /** Asserts that an unreadable message gives a dead letter with its bytes, and then messages on these topics. */
    public void assertDeadLetter(Topic topic, Topic... refusals) {
        List<Sent> outputs = deliver(topic, UNREADABLE);

        assertThat(outputs.get(0).topic()).isEqualTo(Topic.DEAD_LETTERS);
        DeadLetter letter = outputs.get(0).as(DeadLetter.class);
        assertThat(letter.getService()).isEqualTo(config.getValue("quarkus.application.name", String.class));
        assertThat(letter.getMessage().getTopic()).isEqualTo(PREFIX + topic.suffix());
        assertThat(letter.getMessage().getValue().array()).isEqualTo(UNREADABLE);
        assertThat(outputs.stream().skip(1).map(Sent::topic)).containsExactly(refusals);
    }

    private String channel(Topic topic) {
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(INCOMING)
                    && name.endsWith(".topic")
                    && config.getValue(name, String.class).equals(PREFIX + topic.suffix())) {
                return name.substring(INCOMING.length(), name.lastIndexOf('.'));
            }
        }
        throw new AssertionError("no channel reads " + topic);
    }

    /** In the shape that the Kafka connector gives it. */
    private Message<?> input(String channel, Topic topic, byte @Nullable [] value) {
        ConsumerRecord<String, byte[]> record = new ConsumerRecord<>(PREFIX + topic.suffix(), 0, 0, KEY, value);
        record.headers().add("traceparent", TRACE.getBytes(US_ASCII));
        if (config.getOptionalValue(INCOMING + channel + ".batch", Boolean.class)
                .orElse(false)) {
            TopicPartition partition = new TopicPartition(record.topic(), 0);
            return Message.of(new ConsumerRecords<>(Map.of(partition, List.of(record)), Map.of()));
        }
        return Message.of(value).addMetadata(new IncomingKafkaRecordMetadata<>(record, channel));
    }
}
