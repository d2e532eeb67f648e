package org.ductile.designforces;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.ductile.events.Job;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Result;
import org.ductile.events.StageName;
import org.ductile.messaging.Topic;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.wiring.Channels;
import org.ductile.wiring.Sent;
import org.ductile.wiring.TestJobs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class DesignForcesWiringTest {
    @Inject
    Channels channels;

    @Inject
    MemoryLibrary library;

    @ParameterizedTest
    @EnumSource(names = {"DESIGN_JOBS", "DESIGN_LONG_JOBS"})
    void aJobGivesProgressAndItsDesign(Topic topic) {
        Job job = TestJobs.admit(TestJobs.STRUCTURE + "design: {lateralForce: {ubc82: {z: 1, k: 1, s: 1}}}", library);
        TestJobs.advance(job, StageName.design, library);

        List<Sent> outputs = channels.deliver(topic, job);

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.PROGRESS, Topic.LEDGER);
        assertThat(outputs).extracting(Sent::key).containsOnly(Channels.KEY);
        Result result = outputs.get(1).as(LedgerEvent.class).getFinished();
        assertThat(result.getError()).isNull();
        assertThat(result.getDesign().getBaseShear()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"DESIGN_JOBS", "DESIGN_LONG_JOBS"})
    void anUnreadableJobGivesADeadLetterAndFailsItsRequest(Topic topic) {
        channels.assertDeadLetter(topic, Topic.LEDGER);
    }
}
