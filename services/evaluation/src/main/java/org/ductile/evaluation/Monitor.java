package org.ductile.evaluation;

import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.context.Context;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ductile.events.Arrival;
import org.ductile.events.Finding;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.messaging.Topic;
import org.ductile.monitoring.Assessor;
import org.ductile.monitoring.Partners;
import org.ductile.pipeline.RecordSource;
import org.ductile.service.Inbox;
import org.ductile.service.Outbox;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Outgoing;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Registers buildings and assesses them. It has its own consumers and threads, so no analysis job can hold it up. */
@Singleton
final class Monitor {
    private static final Logger LOG = Logger.getLogger(Monitor.class);
    private static final String BUILDINGS = "buildings";
    private static final String ARRIVALS = "arrivals";
    private static final Guard.Refusal NOBODY_WAITS = (message, problem) -> List.of();

    private final ExecutorService workers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final Partners partners = new Partners();
    private final Inbox inbox;
    private final Outbox outbox;
    private final Registry registry;
    private final RecordSource records;
    private final MeterRegistry metrics;

    Monitor(Inbox inbox, Outbox outbox, Registry registry, RecordSource records, MeterRegistry metrics) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.registry = registry;
        this.records = records;
        this.metrics = metrics;
        List.of("true", "false")
                .forEach(tied -> metrics.counter("ductile.arrivals", "kind", RecordKind.live.name(), "tied", tied));
    }

    @Incoming(BUILDINGS)
    @Blocking(BUILDINGS)
    void building(ConsumerRecord<String, byte[]> record) {
        inbox.handle(record, message -> register(Registration.of(message)), NOBODY_WAITS);
    }

    @Incoming(ARRIVALS)
    @Blocking(ARRIVALS)
    void arrival(ConsumerRecord<String, byte[]> record) {
        inbox.handle(record, message -> assess(message.decode(Arrival.class)), NOBODY_WAITS);
    }

    private List<Outgoing> register(Registration registration) {
        MonitoredBuilding building = registration.building();
        if (building == null) {
            outbox.remove(Topic.REGISTRY, registration.id());
            closeAlerts(registration.id());
            return List.of();
        }
        return List.of(Outgoing.of(Topic.REGISTRY, registration.id(), building));
    }

    /** Publishes each batch as it is done, and returns when all are safe. */
    private List<Outgoing> assess(Arrival arrival) {
        Assessor assessor = new Assessor(partners.complete(arrival), records);
        RegisteredBuildings watched = registry.all();
        List<Finding> unknown = assessor.unknown(watched.unreadable);
        publish(unknown);
        List<List<MonitoredBuilding>> batches = assessor.batches(watched.readable);
        CompletableFuture.allOf(batches.stream()
                        .map(batch -> CompletableFuture.runAsync(
                                () -> publish(
                                        batch.stream().map(assessor::assess).toList()),
                                Context.current().wrap(workers)))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        List<String> assessed = Stream.concat(
                        batches.stream().flatMap(List::stream).map(MonitoredBuilding::getId),
                        unknown.stream().map(finding -> finding.getAssessment().getBuilding()))
                .toList();
        boolean tied = !assessed.isEmpty();
        if (tied) {
            // A building that was removed during its history must not be left with an alert.
            registry.absent(assessed).forEach(this::closeAlerts);
        }
        metrics.counter("ductile.arrivals", "kind", arrival.getKind().name(), "tied", String.valueOf(tied))
                .increment();
        if (!tied
                && arrival.getKind() != RecordKind.archive
                && !arrival.getChannels().isEmpty()) {
            RecordInfo info = arrival.getChannels().get(0).getInfo();
            LOG.infof(
                    "No building is tied to %s, whose station is %s",
                    info.getName(), Objects.requireNonNullElse(info.getStation(), "not given"));
        }
        return List.of();
    }

    /** It goes the way of the building's findings, and so keeps its order among them. */
    private void closeAlerts(String building) {
        outbox.remove(Topic.FINDINGS, building);
    }

    private void publish(List<Finding> findings) {
        outbox.sendAll(findings.stream()
                .map(finding ->
                        Outgoing.of(Topic.FINDINGS, finding.getAssessment().getBuilding(), finding))
                .toList());
    }

    @PreDestroy
    void close() {
        workers.shutdownNow();
    }
}
