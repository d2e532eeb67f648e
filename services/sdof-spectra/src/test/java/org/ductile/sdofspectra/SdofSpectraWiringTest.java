package org.ductile.sdofspectra;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Part;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordSpectra;
import org.ductile.events.StoredRecord;
import org.ductile.events.TaskOutcome;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.Steps;
import org.ductile.stages.SpectraStage;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.wiring.Channels;
import org.ductile.wiring.Sent;
import org.ductile.wiring.TestJobs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class SdofSpectraWiringTest {
    private static final String REQUEST = "records: {simulate: {count: 1}}\nspectra: {periods: [0.5]}";

    @Inject
    Channels channels;

    @Inject
    MemoryLibrary library;

    @ParameterizedTest
    @EnumSource(names = {"SPECTRA_TASKS", "SPECTRA_LONG_TASKS"})
    void aTaskGivesItsPart(Topic topic) {
        List<Sent> outputs = channels.deliver(
                topic,
                Steps.split(new SpectraStage(), TestJobs.admit(REQUEST, library))
                        .get(0));

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.SPECTRA_PARTS);
        assertThat(outputs).extracting(Sent::key).containsOnly(Channels.KEY);
        Part part = outputs.get(0).as(TaskOutcome.class).getPart();
        assertThat(part.getError()).isNull();
        assertThat(part.getOrdinates()).hasSize(1);
    }

    @Test
    void aNewRecordGetsItsSpectra() {
        CatalogueEntry entry = TestJobs.admit(REQUEST, library).getSuite().get(0);
        RecordInfo info = entry.getInfo();
        StoredRecord record =
                new StoredRecord(info, Numbers.list(library.load(entry).samples()));

        List<Sent> outputs = channels.deliver(Topic.RECORDS, record);

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.RECORD_SPECTRA);
        assertThat(outputs).extracting(Sent::key).containsOnly(info.getId());
        assertThat(outputs.get(0).as(RecordSpectra.class).getInfo().getHash()).isEqualTo(info.getHash());
    }

    @Test
    void anUnreadableRecordGivesOnlyADeadLetter() {
        channels.assertDeadLetter(Topic.RECORDS);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPECTRA_TASKS", "SPECTRA_LONG_TASKS"})
    void anUnreadableTaskGivesADeadLetterAndFailsItsRequest(Topic topic) {
        channels.assertDeadLetter(topic, Topic.LEDGER);
    }
}
