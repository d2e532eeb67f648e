package org.ductile.sdofspectra;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.ductile.events.RecordSpectra;
import org.ductile.events.StageName;
import org.ductile.events.StoredRecord;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.RecordSource;
import org.ductile.service.CancelledRequests;
import org.ductile.service.Inbox;
import org.ductile.service.ServiceSettings;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Handler;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.flow.Split;
import org.ductile.service.flow.Work;
import org.ductile.service.streams.Gather;
import org.ductile.service.streams.StreamsRunner;
import org.ductile.stages.SpectraStage;
import org.ductile.stages.StandardSpectra;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Splits jobs for {@link SpectraStage}, works on any job's tasks, and gathers the parts. New records get their standard spectra. */
@Singleton
public final class SdofSpectraService {
    private static final String TASKS = "tasks";
    private static final String LONG_TASKS = "long-tasks";
    private static final String RECORDS = "records";

    private final Split split;
    private final Inbox inbox;
    private final Handler work;

    SdofSpectraService(
            Inbox inbox,
            CancelledRequests cancelled,
            RecordSource records,
            ServiceSettings settings,
            MeterRegistry metrics) {
        SpectraStage stage = new SpectraStage(new MemorySpectraCache(settings.bytes("ductile.spectra-cache"), metrics));
        split = new Split(StageName.spectra, stage, Topic.SPECTRA_TASKS, Topic.SPECTRA_LONG_TASKS, Topic.SPECTRA_PARTS);
        this.inbox = inbox;
        work = message -> Work.task(split, records, cancelled::contains, message);
    }

    void start(@Observes StartupEvent event, ServiceSettings settings, StreamsRunner streams, MeterRegistry metrics) {
        streams.start(Gather.topology(settings.cluster(), split, new Guard(settings.name(), metrics)));
    }

    @Incoming(TASKS)
    @Blocking
    void tasks(ConsumerRecords<String, byte[]> batch) {
        inbox.handleAll(batch, work);
    }

    @Incoming(LONG_TASKS)
    @Blocking(LONG_TASKS)
    void longTask(ConsumerRecord<String, byte[]> record) {
        inbox.handle(record, work);
    }

    @Incoming(RECORDS)
    @Blocking
    void newRecord(ConsumerRecord<String, byte[]> record) {
        inbox.handle(
                record,
                message -> {
                    RecordSpectra spectra = StandardSpectra.of(message.decode(StoredRecord.class));
                    return List.of(
                            Outgoing.of(Topic.RECORD_SPECTRA, spectra.getInfo().getId(), spectra));
                },
                (message, problem) -> List.of());
    }
}
