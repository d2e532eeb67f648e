package org.ductile.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.quarkus.test.Mock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.ductile.events.Arrival;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Finding;
import org.ductile.events.Job;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Part;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.events.StageName;
import org.ductile.events.TaskOutcome;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.Steps;
import org.ductile.stages.EvaluationStage;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.json.EventJson;
import org.ductile.wiring.Channels;
import org.ductile.wiring.Sent;
import org.ductile.wiring.TestJobs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class EvaluationWiringTest {
    private static final String RECORDS = "records: {simulate: {count: 1}}\n";
    private static final byte[] BUILDING = (TestJobs.STRUCTURE + "id: a\nstations: [MILL]").getBytes(UTF_8);

    @Inject
    Channels channels;

    @Inject
    MemoryLibrary library;

    /** The registry is a store of Streams. This one holds {@link #BUILDING}. */
    @Produces
    @Mock
    @Singleton
    static Registry registry() {
        RegisteredBuildings buildings = new RegisteredBuildings(fingerprint -> Optional.empty());
        MonitoredBuilding building = EventJson.read(BUILDING, MonitoredBuilding.class);
        building.setName("Mill");
        buildings.add(Channels.KEY, Codec.encode(building));
        Registry registry = mock(Registry.class);
        when(registry.all()).thenReturn(buildings);
        return registry;
    }

    @ParameterizedTest
    @EnumSource(names = {"EVALUATION_TASKS", "EVALUATION_LONG_TASKS"})
    void aTaskGivesItsPart(Topic topic) {
        Job job = TestJobs.admit(RECORDS + TestJobs.STRUCTURE + "evaluation: {history: {}}", library);
        TestJobs.advance(job, StageName.evaluation, library);

        List<Sent> outputs =
                channels.deliver(topic, Steps.split(new EvaluationStage(), job).get(0));

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.EVALUATION_PARTS);
        assertThat(outputs).extracting(Sent::key).containsOnly(Channels.KEY);
        Part part = outputs.get(0).as(TaskOutcome.class).getPart();
        assertThat(part.getError()).isNull();
        assertThat(part.getHistories()).hasSize(1);
    }

    @Test
    void aBuildingIsRegistered() {
        List<Sent> outputs = channels.deliver(Topic.BUILDINGS, BUILDING);

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.REGISTRY);
        assertThat(outputs.get(0).as(MonitoredBuilding.class).getStations()).containsExactly("MILL");
    }

    @Test
    void aRemovalGivesTombstones() {
        List<Sent> outputs = channels.deliver(Topic.BUILDINGS, (byte[]) null);

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.REGISTRY, Topic.FINDINGS);
        assertThat(outputs).extracting(Sent::key).containsOnly(Channels.KEY);
        assertThat(outputs).extracting(Sent::value).containsOnlyNulls();
    }

    @Test
    void anArrivalGivesAFindingForTheBuildingAtItsStation() {
        List<CatalogueEntry> suite = TestJobs.admit(RECORDS, library).getSuite();
        RecordInfo info =
                RecordInfo.newBuilder(suite.get(0).getInfo()).setStation("MILL").build();
        List<CatalogueEntry> recording = List.of(new CatalogueEntry(info, 0, 0L));

        List<Sent> outputs =
                channels.deliver(Topic.ARRIVALS, new Arrival("topic", RecordKind.live, 0L, null, recording));

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.FINDINGS);
        assertThat(outputs.get(0).as(Finding.class).getAssessment().getBuilding())
                .isEqualTo(Channels.KEY);
    }

    @ParameterizedTest
    @EnumSource(names = {"BUILDINGS", "ARRIVALS"})
    void anUnreadableMessageOfMonitoringGivesOnlyADeadLetter(Topic topic) {
        channels.assertDeadLetter(topic);
    }

    @ParameterizedTest
    @EnumSource(names = {"EVALUATION_TASKS", "EVALUATION_LONG_TASKS"})
    void anUnreadableTaskGivesADeadLetterAndFailsItsRequest(Topic topic) {
        channels.assertDeadLetter(topic, Topic.LEDGER);
    }
}
