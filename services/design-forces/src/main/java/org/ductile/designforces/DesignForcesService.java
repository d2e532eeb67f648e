package org.ductile.designforces;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.ductile.events.StageName;
import org.ductile.pipeline.Stage;
import org.ductile.service.CancelledRequests;
import org.ductile.service.Inbox;
import org.ductile.service.flow.Handler;
import org.ductile.service.flow.Work;
import org.ductile.stages.DesignStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Runs {@link DesignStage} on each job. */
@Singleton
public final class DesignForcesService {
    private static final String JOBS = "jobs";
    private static final String LONG_JOBS = "long-jobs";

    private final Stage stage = new DesignStage();
    private final Inbox inbox;
    private final Handler work;

    DesignForcesService(Inbox inbox, CancelledRequests cancelled) {
        this.inbox = inbox;
        work = message -> Work.job(StageName.design, stage, cancelled::contains, message);
    }

    @Incoming(JOBS)
    @Blocking
    void jobs(ConsumerRecords<String, byte[]> batch) {
        inbox.handleAll(batch, work);
    }

    @Incoming(LONG_JOBS)
    @Blocking(LONG_JOBS)
    void longJob(ConsumerRecord<String, byte[]> record) {
        inbox.handle(record, work);
    }
}
