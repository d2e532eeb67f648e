package org.ductile.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.streams.Topology;
import org.ductile.messaging.UploadPart;
import org.ductile.pipeline.Budget;
import org.ductile.service.Inbox;
import org.ductile.service.Outbox;
import org.ductile.service.ServiceSettings;
import org.ductile.service.flow.Guard;
import org.ductile.service.streams.StreamsRunner;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Connects the channels and the topology of record-ingest. */
@Singleton
public final class RecordIngestService {
    private static final String REQUESTS = "requests";
    private static final String FILES = "files";
    private static final String CANCELLATIONS = "cancellations";

    private final Uploads uploads = new Uploads(InstantSource.system());
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Inbox inbox;
    private final Outbox outbox;
    private final Catalogue catalogue;
    private final Duration deadline;
    private final Budget budget;

    RecordIngestService(Inbox inbox, Outbox outbox, Catalogue catalogue, ServiceSettings settings) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.catalogue = catalogue;
        deadline = settings.deadline();
        budget = settings.budget();
    }

    void start(
            @Observes StartupEvent event,
            ServiceSettings settings,
            StreamsRunner streams,
            MeterRegistry metrics,
            Feeds feeds) {
        Topology topology = Ledger.topology(settings.cluster(), new Guard(settings.name(), metrics), metrics);
        catalogue.addTo(topology);
        streams.start(topology);
        catalogue.open(streams.streams());
        feeds.start();
        // It fails only where the outbox has stopped the service.
        var unused = timer.scheduleWithFixedDelay(this::expireUploads, 1, 1, TimeUnit.SECONDS);
    }

    @Incoming(REQUESTS)
    @Blocking
    void requests(ConsumerRecords<String, byte[]> batch) {
        // One look at the catalogue's end serves them all, since they were all sent before it.
        KafkaLibrary library = library();
        inbox.handleAll(
                batch,
                message -> Requests.admit(message, library, System.currentTimeMillis() + deadline.toMillis(), budget),
                Requests::refuse);
    }

    @Incoming(CANCELLATIONS)
    @Blocking
    void cancellation(ConsumerRecord<String, byte[]> record) {
        inbox.handle(record, Requests::cancel, (message, problem) -> List.of());
    }

    @Incoming(FILES)
    @Blocking
    @SuppressWarnings("unchecked")
    CompletionStage<Void> file(Message<byte[]> message) {
        ConsumerRecord<String, byte[]> record = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
        UploadPart part = UploadPart.of(record.headers());
        synchronized (uploads) {
            inbox.handle(record, file -> uploads.ingest(file, part, library()), Uploads::refuse);
            uploads.handled(part, message::ack, outbox::send);
        }
        return CompletableFuture.completedFuture(null);
    }

    private void expireUploads() {
        synchronized (uploads) {
            uploads.expire(outbox::send);
        }
    }

    @PreDestroy
    void close() {
        timer.shutdownNow();
    }

    private KafkaLibrary library() {
        return new KafkaLibrary(catalogue, outbox);
    }
}
