package org.ductile.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.Assessment;
import org.ductile.events.DamageLevel;
import org.ductile.events.DeadLetter;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.Finding;
import org.ductile.events.Incident;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordKind;
import org.ductile.events.RecordingClues;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Incoming;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertsTest {
    private static final Cluster CLUSTER = new Cluster("unused", "test.");

    private final SimpleMeterRegistry metrics = new SimpleMeterRegistry();
    private TopologyTestDriver driver;

    @BeforeEach
    void start(@TempDir Path state) {
        Properties config = new Properties();
        config.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        driver = new TopologyTestDriver(
                Alerts.addTo(new Topology(), CLUSTER, new Guard("evaluation", metrics), metrics), config);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    @Test
    void repeatsAndMilderStationsAddNoAlert() {
        send(finding("r1", "quake", RecordKind.live, DamageLevel.lifeSafe, 0.01));
        send(finding("r1", "quake", RecordKind.live, DamageLevel.lifeSafe, 0.01));
        send(finding("r1", "renamed", RecordKind.live, DamageLevel.lifeSafe, 0.01));
        send(finding("r2", "quake", RecordKind.live, DamageLevel.clear, 0.001));

        assertThat(alerts()).extracting(Alert::getRevision).containsExactly(1);
        assertThat(read(Topic.ASSESSMENTS, Assessment.class))
                .hasSize(4)
                .allMatch(one -> one.getEarthquake().equals("quake"));
        assertThat(metrics.get("ductile.alert.delay").timer().count()).isEqualTo(1);
    }

    @Test
    void drillsAndOtherEarthquakesHaveTheirOwnAlertsAndArchivesAndWeakShakingNone() {
        send(finding("r1", "quake", RecordKind.archive, DamageLevel.collapse, 0.1));
        send(finding("r1", "quake", RecordKind.drill, DamageLevel.collapse, 0.1));
        send(finding("r1", "quake", RecordKind.live, DamageLevel.collapse, 0.1));
        send(finding("r2", "aftershock", RecordKind.live, DamageLevel.unknown, null));
        send(finding("r3", "tremor", RecordKind.live, DamageLevel.clear, 0.001));

        List<Alert> alerts = alerts();
        assertThat(alerts)
                .extracting(Alert::getKind)
                .containsExactly(RecordKind.drill, RecordKind.live, RecordKind.live);
        assertThat(alerts).extracting(Alert::getId).doesNotHaveDuplicates();
        assertThat(read(Topic.ASSESSMENTS, Assessment.class)).hasSize(5);
    }

    @Test
    void onlyAHigherLevelReopensAnAlertAndAnOldAcknowledgementCannotCloseIt() {
        send(finding("r1", "quake", RecordKind.live, DamageLevel.operational, 0.003));
        String id = alerts().get(0).getId();
        acknowledge(id, 1);
        acknowledge(id, 1);
        send(finding("r2", "quake", RecordKind.live, DamageLevel.operational, 0.004));
        send(finding("r3", "quake", RecordKind.live, DamageLevel.nearCollapse, 0.02));
        send(finding("r4", "quake", RecordKind.live, DamageLevel.unknown, null));
        acknowledge(id, 2);
        acknowledge("absent", 1);
        acknowledge(id, 3);

        assertThat(alerts())
                .allMatch(alert -> alert.getId().equals(id))
                .extracting(alert -> alert.getRevision() + (alert.getAcknowledged() == null ? " open" : " seen"))
                .containsExactly("1 seen", "2 seen", "3 open", "3 seen");
        assertThat(read(Topic.DEAD_LETTERS, DeadLetter.class))
                .extracting(letter -> letter.getError().getField())
                .containsExactly("revision", "alert");
        assertThat(driver.producedTopicNames()).doesNotContain(CLUSTER.name(Topic.LEDGER));
    }

    @Test
    void aCorrectionReplacesItsAssessmentAndTheAlertFallsToTheNextWorstButStaysOpen() {
        send(sensed("A", DamageLevel.collapse, 0.1, "e1", "n1"));
        send(sensed("B", DamageLevel.operational, 0.003, "e2", "n2"));
        send(sensed("A", DamageLevel.clear, 0.001, "e3", "n3"));
        send(sensed("B", DamageLevel.clear, 0.0005, "e4", "n4"));

        assertThat(states()).containsExactly("1 collapse open", "2 operational open", "3 clear open");
        assertThat(standing()).containsExactly(DamageLevel.clear, DamageLevel.clear);
    }

    @Test
    void aCorrectionAlsoReplacesAnAssessmentThatRaisedNoAlert() {
        send(sensed("A", DamageLevel.clear, 0.001, "e1", "n1"));
        send(sensed("A", DamageLevel.lifeSafe, 0.01, "e2", "n2"));

        assertThat(states()).containsExactly("1 lifeSafe open");
        assertThat(standing()).containsExactly(DamageLevel.lifeSafe);
    }

    @Test
    void aPartnerReplacesTheLoneHorizontalAndARepeatOfThatAddsNothing() {
        send(sensed("A", DamageLevel.lifeSafe, 0.01, "e1"));
        send(sensed("A", DamageLevel.lifeSafe, 0.01, "e1", "n1"));
        send(sensed("A", DamageLevel.lifeSafe, 0.01, "e1"));

        assertThat(alerts())
                .extracting(alert -> alert.getAssessment().getRecords().size())
                .containsExactly(1, 2);
        assertThat(standing()).hasSize(1);
    }

    @Test
    void neitherOneChannelNorAFailureNorALaterTriggerReplacesAWorsePair() {
        Finding main = sensed("A", DamageLevel.collapse, 0.1, "e1", "n1");
        main.getClues().setStart(0L);
        main.getRecording().setEnd(60_000L);
        Finding coda = sensed("A", DamageLevel.clear, 0.001, "e4", "n4");
        coda.getClues().setStart(70_000L);
        coda.getRecording().setEnd(90_000L);
        send(main);
        send(coda);
        send(sensed("A", DamageLevel.clear, 0.001, "e2"));
        send(sensed("A", DamageLevel.unknown, null, "e1", "n1"));
        send(sensed("A", DamageLevel.unknown, null, "e3", "n3"));

        assertThat(states()).containsExactly("1 collapse open");
        assertThat(standing()).contains(DamageLevel.collapse);
    }

    @Test
    void anEventWithItsOwnIdIsAnotherEarthquakeAfter16SecondsEvenInTheSameSamples() {
        for (long origin : new long[] {0, 16_000, 40_000, 40_000}) {
            Finding finding = sensed("A", DamageLevel.lifeSafe, 0.01, "e1", "n1");
            finding.getAssessment().setEarthquake("event " + origin);
            finding.getClues().setName("event " + origin);
            finding.getClues().setOrigin(origin);
            send(finding);
        }

        assertThat(alerts()).extracting(Alert::getId).hasSize(2).doesNotHaveDuplicates();
        assertThat(standing()).hasSize(2);
    }

    @Test
    void aRemovalClosesTheAlertsUntilTheBuildingIsAssessedAgain() {
        send(sensed("A", DamageLevel.lifeSafe, 0.01, "e1", "n1"));
        remove();
        remove();
        send(sensed("A", DamageLevel.lifeSafe, 0.01, "e1", "n1"));

        assertThat(states()).containsExactly("1 lifeSafe open", "1 lifeSafe seen", "2 lifeSafe open");
        assertThat(read(Topic.DEAD_LETTERS, DeadLetter.class)).isEmpty();
    }

    @Test
    void anIncidentOfRelease1IsCorrectedIfItRestsOnOneRecording() throws IOException {
        storeAsRelease1("e1", "n1");
        send(sensed("A", DamageLevel.operational, 0.003, "e2", "n2"));
        acknowledge("old", 2);

        assertThat(states()).containsExactly("2 operational open", "2 operational seen");
    }

    @Test
    void anIncidentOfRelease1DoesNotFallBelowStationsThatItHasForgotten() throws IOException {
        storeAsRelease1("e1", "n1", "e9", "n9");
        send(sensed("A", DamageLevel.operational, 0.003, "e2", "n2"));
        remove();

        assertThat(states()).containsExactly("1 collapse seen");
    }

    private void storeAsRelease1(String... records) throws IOException {
        Finding finding = sensed("A", DamageLevel.collapse, 0.1, "e1", "n1");
        Alert alert = new Alert(
                "old", 1, "hall", RecordKind.live, DamageLevel.collapse, 0.1, "", finding.getAssessment(), null);
        Incident incident = new Incident(alert, finding.getClues(), List.of(records), 1, List.of());
        try (InputStream text = Codec.class.getResourceAsStream("released/1/Incident.avsc")) {
            // The writer goes by position, and so leaves out the fields that were added at the ends.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new BinaryMessageEncoder<Incident>(new GenericData(), new Schema.Parser().parse(text))
                    .encode(incident, bytes);
            driver.<String, byte[]>getKeyValueStore("incidents").put("incident/4/hall/old", bytes.toByteArray());
        }
    }

    @Test
    void aRegistrationTakesItsIdFromTheKeyAndAnEmptyOneRemoves() {
        String json =
                "{\"stations\": [\"A\"], \"structure\": {\"shear\": {\"heights\": [3], \"masses\": [1], \"stiffnesses\": [9]}}}";
        MonitoredBuilding building =
                Objects.requireNonNull(register("hall", json.getBytes(UTF_8)).building());

        assertThat(building.getName()).isEqualTo("hall");
        assertThat(register(null, Codec.encode(building)).building()).isEqualTo(building);
        assertThat(register("hall", new byte[0])).isEqualTo(new Registration("hall", null));
        assertThatThrownBy(() -> register(null, json.getBytes(UTF_8))).hasMessageStartingWith("id: is missing");
        assertThatThrownBy(() -> register("other", Codec.encode(building))).hasMessageStartingWith("id: differs");
    }

    private static Registration register(@Nullable String key, byte[] value) {
        return Registration.of(new Incoming("buildings", 0, 0, key, value));
    }

    static Finding finding(
            String record, String earthquake, RecordKind kind, DamageLevel level, @Nullable Double drift) {
        Assessment assessment = Assessment.newBuilder()
                .setId(kind + record)
                .setBuilding("hall")
                .setBuildingName("Zürich hall")
                .setKind(kind)
                .setEarthquake(earthquake)
                .setRecords(List.of(record))
                .setLevel(level)
                .setDrift(drift)
                .setPga(0.3)
                .setArrived("")
                .setTime("")
                .build();
        return new Finding(assessment, new EarthquakeClues(earthquake, null, null, null, 0L), null);
    }

    /** A live finding of a sensor's records, in the earthquake whose origin is at 0. */
    private static Finding sensed(String sensor, DamageLevel level, @Nullable Double drift, String... records) {
        Finding finding = finding(String.join(" ", records), "quake", RecordKind.live, level, drift);
        finding.getAssessment().setRecords(List.of(records));
        finding.getAssessment().setStation(sensor);
        finding.setClues(new EarthquakeClues(null, "quake", 0L, null, 100_000L));
        finding.setRecording(new RecordingClues(sensor, null, records[0], records[0].substring(0, 1), null));
        return finding;
    }

    /** The levels of the assessments that compaction keeps. */
    private Collection<DamageLevel> standing() {
        return read(Topic.ASSESSMENTS, Assessment.class).stream()
                .collect(Collectors.toMap(Assessment::getId, Assessment::getLevel, (earlier, later) -> later))
                .values();
    }

    private List<String> states() {
        return alerts().stream()
                .map(alert -> alert.getRevision() + " " + alert.getLevel()
                        + (alert.getAcknowledged() == null ? " open" : " seen"))
                .toList();
    }

    private void remove() {
        driver.createInputTopic(CLUSTER.name(Topic.FINDINGS), new StringSerializer(), new ByteArraySerializer())
                .pipeInput("hall", (byte[]) null);
    }

    private void send(Finding finding) {
        send(Topic.FINDINGS, finding);
    }

    private void acknowledge(String id, int revision) {
        send(
                Topic.ACKNOWLEDGEMENTS,
                Acknowledgement.newBuilder().setAlert(id).setRevision(revision).build());
    }

    private void send(Topic topic, SpecificRecord event) {
        driver.createInputTopic(CLUSTER.name(topic), new StringSerializer(), new ByteArraySerializer())
                .pipeInput("hall", Codec.encode(event));
    }

    private List<Alert> alerts() {
        return read(Topic.ALERTS, Alert.class);
    }

    private <T extends SpecificRecord> List<T> read(Topic topic, Class<T> type) {
        return driver
                .createOutputTopic(CLUSTER.name(topic), new StringDeserializer(), new ByteArrayDeserializer())
                .readValuesToList()
                .stream()
                .map(value -> Codec.decode(value, type))
                .toList();
    }
}
