package org.ductile.eigenmodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Result;
import org.ductile.messaging.Topic;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.wiring.Channels;
import org.ductile.wiring.Sent;
import org.ductile.wiring.TestJobs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class EigenModalWiringTest {
    @Inject
    Channels channels;

    @Inject
    MemoryLibrary library;

    @ParameterizedTest
    @EnumSource(names = {"MODES_JOBS", "MODES_LONG_JOBS"})
    void aJobGivesProgressAndItsModes(Topic topic) {
        List<Sent> outputs = channels.deliver(topic, TestJobs.admit(TestJobs.STRUCTURE + "modes: {}", library));

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.PROGRESS, Topic.LEDGER);
        assertThat(outputs).extracting(Sent::key).containsOnly(Channels.KEY);
        Result result = outputs.get(1).as(LedgerEvent.class).getFinished();
        assertThat(result.getModes().get(0).getPeriod()).isCloseTo(TestJobs.PERIOD, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"MODES_JOBS", "MODES_LONG_JOBS"})
    void anUnreadableJobGivesADeadLetterAndFailsItsRequest(Topic topic) {
        channels.assertDeadLetter(topic, Topic.LEDGER);
    }
}
