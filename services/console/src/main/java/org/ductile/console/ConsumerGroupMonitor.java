package org.ductile.console;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.ductile.console.view.Workload;
import org.ductile.console.view.Workload.Group;
import org.ductile.messaging.Cluster;
import org.ductile.service.ServiceSettings;
import org.jboss.logging.Logger;

/** Asks Kafka every few seconds for the members and offsets of the services' consumer groups. */
@Singleton
final class ConsumerGroupMonitor implements Supplier<Workload.Snapshot> {
    private static final Logger LOG = Logger.getLogger(ConsumerGroupMonitor.class);
    private static final int PAUSE_MILLIS = 3000;
    private static final int PATIENCE_SECONDS = 5;

    private final Admin admin;
    private final Workload workload;
    private final GroupGauges gauges;
    private final Thread thread = new Thread(this::watch, "group-watch");
    private volatile Workload.Snapshot latest = Workload.UNKNOWN;

    ConsumerGroupMonitor(ServiceSettings settings, MeterRegistry metrics) {
        Cluster cluster = settings.cluster();
        admin = cluster.admin();
        workload = new Workload(cluster);
        gauges = new GroupGauges(cluster.prefix(), workload, () -> latest.kafka(), metrics);
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public Workload.Snapshot get() {
        return latest;
    }

    private void watch() {
        try {
            while (true) {
                try {
                    List<Group> groups = groups();
                    gauges.show(groups);
                    latest = workload.next(groups, System.nanoTime());
                } catch (ExecutionException | TimeoutException | KafkaException e) {
                    LOG.debug("Cannot read the consumer groups", e);
                    latest = Workload.UNKNOWN;
                    gauges.show(List.of());
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private List<Group> groups() throws InterruptedException, ExecutionException, TimeoutException {
        List<String> ids = await(admin.listGroups().all()).stream()
                .map(GroupListing::groupId)
                .filter(workload::concerns)
                .toList();
        List<Group> groups = new ArrayList<>();
        for (ConsumerGroupDescription group :
                await(admin.describeConsumerGroups(ids).all()).values()) {
            Map<TopicPartition, Long> done = new HashMap<>();
            group.members()
                    .forEach(member -> member.assignment().topicPartitions().forEach(p -> done.put(p, 0L)));
            await(admin.listConsumerGroupOffsets(group.groupId()).partitionsToOffsetAndMetadata())
                    .forEach((partition, offset) -> done.put(partition, offset == null ? 0 : offset.offset()));
            Map<TopicPartition, Long> starts = offsets(done, OffsetSpec.earliest());
            Map<TopicPartition, Long> ends = offsets(done, OffsetSpec.latest());
            List<Workload.Share> shares = new ArrayList<>();
            done.forEach((partition, offset) -> shares.add(new Workload.Share(
                    partition.topic(),
                    Math.max(offset, Objects.requireNonNull(starts.get(partition))),
                    Objects.requireNonNull(ends.get(partition)))));
            groups.add(new Group(group.groupId(), group.members().size(), shares));
        }
        return groups;
    }

    private Map<TopicPartition, Long> offsets(Map<TopicPartition, Long> partitions, OffsetSpec which)
            throws InterruptedException, ExecutionException, TimeoutException {
        Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
        partitions.keySet().forEach(partition -> asked.put(partition, which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin.listOffsets(asked).all()).forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    private static <T> T await(KafkaFuture<T> answer)
            throws InterruptedException, ExecutionException, TimeoutException {
        return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    void close() {
        thread.interrupt();
        admin.close(Duration.ZERO);
    }
}
