package org.ductile.wiring;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** A message that a service has sent, with the offset that it was given. */
public record Sent(Topic topic, @Nullable String key, byte @Nullable [] value, String traceparent, long offset) {
    static Sent of(ProducerRecord<?, ?> record, long offset) {
        Topic topic = Arrays.stream(Topic.values())
                .filter(candidate -> record.topic().equals(Channels.PREFIX + candidate.suffix()))
                .findFirst()
                .orElseThrow();
        String traceparent =
                new String(record.headers().lastHeader("traceparent").value(), US_ASCII);
        return new Sent(topic, (String) record.key(), (byte[]) record.value(), traceparent, offset);
    }

    public <T extends SpecificRecord> T as(Class<T> type) {
        return Codec.decode(value, type);
    }
}
