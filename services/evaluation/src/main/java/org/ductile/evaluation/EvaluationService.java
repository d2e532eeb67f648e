package org.ductile.evaluation;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.streams.Topology;
import org.ductile.events.StageName;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.RecordSource;
import org.ductile.service.CancelledRequests;
import org.ductile.service.Inbox;
import org.ductile.service.ServiceSettings;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Handler;
import org.ductile.service.flow.Split;
import org.ductile.service.flow.Work;
import org.ductile.service.streams.Gather;
import org.ductile.service.streams.StreamsRunner;
import org.ductile.stages.EvaluationStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Splits jobs for {@link EvaluationStage}, works on any job's tasks, and gathers the parts. */
@Singleton
public final class EvaluationService {
    private static final String TASKS = "tasks";
    private static final String LONG_TASKS = "long-tasks";

    private final Split split = new Split(
            StageName.evaluation,
            new EvaluationStage(),
            Topic.EVALUATION_TASKS,
            Topic.EVALUATION_LONG_TASKS,
            Topic.EVALUATION_PARTS);
    private final Inbox inbox;
    private final Handler work;

    EvaluationService(Inbox inbox, CancelledRequests cancelled, RecordSource records) {
        this.inbox = inbox;
        work = message -> Work.task(split, records, cancelled::contains, message);
    }

    void start(
            @Observes StartupEvent event,
            ServiceSettings settings,
            StreamsRunner streams,
            MeterRegistry metrics,
            Registry registry,
            Webhooks webhooks) {
        Guard guard = new Guard(settings.name(), metrics);
        Topology topology = Gather.topology(settings.cluster(), split, guard);
        Alerts.addTo(topology, settings.cluster(), guard, metrics);
        registry.addTo(topology);
        // First, so that a new webhook has its place in the topic before any alert is raised.
        webhooks.start();
        streams.start(topology);
        registry.open(streams.streams());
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
}
