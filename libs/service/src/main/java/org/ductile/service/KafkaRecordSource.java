package org.ductile.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordInfo;
import org.ductile.events.StoredRecord;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;
import org.ductile.stages.ingest.Records;

/**
 * Reads samples from the topic records, at the position that the catalogue gives, and caches them. What is read must
 * have the entry's content hash. If it has not, as after a copy of the topic to another cluster, the topic is searched.
 */
@Singleton
public final class KafkaRecordSource implements RecordSource {
    private static final Duration POLL = Duration.ofMillis(500);

    private final Lifecycle lifecycle;
    private final String topic;
    private final Consumer<String, byte[]> consumer;
    private final Cache<String, Accelerogram> cache;

    KafkaRecordSource(ServiceSettings settings, Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
        topic = settings.cluster().name(Topic.RECORDS);
        consumer = settings.cluster().reader(Duration.ofMillis(2));
        cache = Caffeine.newBuilder()
                .maximumWeight(settings.bytes("ductile.record-cache"))
                .weigher((String hash, Accelerogram motion) -> motion.length() * Double.BYTES)
                .executor(Runnable::run)
                .build();
    }

    @Override
    public Accelerogram load(CatalogueEntry entry) {
        try {
            return cache.get(entry.getInfo().getHash(), hash -> lifecycle.patiently(() -> fetch(entry)));
        } catch (KafkaException e) {
            throw lifecycle.abort(e);
        }
    }

    private synchronized Accelerogram fetch(CatalogueEntry entry) {
        RecordInfo info = entry.getInfo();
        int partitions = consumer.partitionsFor(topic).size();
        Optional<Accelerogram> found = Optional.empty();
        if (entry.getPartition() >= 0 && entry.getPartition() < partitions && entry.getOffset() >= 0) {
            found = search(info, entry.getPartition(), entry.getOffset(), entry.getOffset() + 1);
        }
        for (int i = 0; i < partitions && found.isEmpty(); i++) {
            found = search(info, Math.floorMod(entry.getPartition() + i, partitions), 0, Long.MAX_VALUE);
        }
        return found.orElseThrow(() -> new AnalysisException("the samples of " + info.getName() + " (" + info.getId()
                + ") are in the catalogue but not in the topic " + topic));
    }

    private Optional<Accelerogram> search(RecordInfo info, int number, long from, long to) {
        TopicPartition partition = new TopicPartition(topic, number);
        consumer.assign(List.of(partition));
        consumer.seek(partition, from);
        long end = Math.min(
                to,
                Objects.requireNonNull(consumer.endOffsets(List.of(partition)).get(partition)));
        while (consumer.position(partition) < end) {
            lifecycle.requireRunning();
            for (ConsumerRecord<String, byte[]> message : consumer.poll(POLL)) {
                Optional<Accelerogram> motion = match(info, message);
                if (motion.isPresent()) {
                    return motion;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Accelerogram> match(RecordInfo info, ConsumerRecord<String, byte[]> message) {
        if (!info.getId().equals(message.key()) || message.value() == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Records.motion(Codec.decode(message.value(), StoredRecord.class)))
                    .filter(motion -> motion.contentHash().equals(info.getHash()));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
