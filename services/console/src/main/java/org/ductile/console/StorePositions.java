package org.ductile.console;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.KafkaClientSupplier;

/**
 * How far the global stores have read. Streams does not tell, and a processor cannot, since it never sees the marker
 * that ends a transaction. So the stores' consumer reports its position whenever it is asked for more.
 */
final class StorePositions implements KafkaClientSupplier {
    private final Map<TopicPartition, Long> reached = new HashMap<>();

    synchronized List<TopicPartition> partitions(String topic) {
        return reached.keySet().stream().filter(p -> p.topic().equals(topic)).toList();
    }

    /** Whether the stores came to hold everything before these offsets in time. */
    synchronized boolean await(Map<TopicPartition, Long> ends, Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (ends.entrySet().stream().anyMatch(end -> reached.getOrDefault(end.getKey(), 0L) < end.getValue())) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return true;
    }

    private synchronized void reach(Map<TopicPartition, Long> positions) {
        reached.putAll(positions);
        notifyAll();
    }

    @Override
    public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> config) {
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer()) {
            @Override
            public ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
                Map<TopicPartition, Long> positions = new HashMap<>();
                for (TopicPartition partition : assignment()) {
                    try {
                        positions.put(partition, position(partition, Duration.ZERO));
                    } catch (TimeoutException unknown) {
                        // It is being looked up, and the next poll reports it.
                    }
                }
                reach(positions);
                return keyed(super.poll(timeout));
            }
        };
    }

    /** Streams skips messages without a key while it loads a store, and requests and dead letters may have none. */
    static ConsumerRecords<byte[], byte[]> keyed(ConsumerRecords<byte[], byte[]> polled) {
        Map<TopicPartition, List<ConsumerRecord<byte[], byte[]>>> records = new HashMap<>();
        polled.partitions()
                .forEach(partition -> records.put(
                        partition,
                        polled.records(partition).stream()
                                .map(StorePositions::keyed)
                                .toList()));
        return new ConsumerRecords<>(records, polled.nextOffsets());
    }

    private static ConsumerRecord<byte[], byte[]> keyed(ConsumerRecord<byte[], byte[]> record) {
        return record.key() != null
                ? record
                : new ConsumerRecord<>(
                        record.topic(),
                        record.partition(),
                        record.offset(),
                        record.timestamp(),
                        record.timestampType(),
                        0,
                        record.serializedValueSize(),
                        new byte[0],
                        record.value(),
                        record.headers(),
                        record.leaderEpoch());
    }

    @Override
    public Admin getAdmin(Map<String, Object> config) {
        return Admin.create(config);
    }

    @Override
    public Producer<byte[], byte[]> getProducer(Map<String, Object> config) {
        return new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
    }

    @Override
    public Consumer<byte[], byte[]> getConsumer(Map<String, Object> config) {
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @Override
    public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> config) {
        return getConsumer(config);
    }
}
