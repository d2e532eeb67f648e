package org.ductile.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DamageLevel;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionsTest {
    private static final String MAIN = "2026-01-01T00:00:00Z";
    private static final String AFTERSHOCK = "2026-01-01T00:00:40Z";

    private final Cluster cluster = new Cluster("127.0.0.1:1", "t.");
    private final View view = new View(cluster, Clock.systemUTC(), (event, id) -> {});
    private Instant now = Instant.parse("2026-01-01T00:05:00Z");
    private TopologyTestDriver driver;

    @BeforeEach
    void start(@TempDir Path folder) {
        Properties config = new Properties();
        config.put(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
        driver = new TopologyTestDriver(view.topology(), config);
        view.open(driver::getKeyValueStore);
        register("b", "stations: [ci.abc, roof, typo]");
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    @Test
    void anOpenAlertComesFirstAndThenTheWorstOfTheNewestEarthquake() {
        assertThat(view.conditions().of("b")).isEmpty();
        Assessment damage = assess(RecordKind.live, MAIN, DamageLevel.nearCollapse);
        alert(damage, true);
        assess(RecordKind.live, MAIN, DamageLevel.clear);
        assertThat(condition()).isEqualTo("live nearCollapse");

        alert(damage, false);
        assertThat(condition()).isEqualTo("live nearCollapse");

        assess(RecordKind.live, AFTERSHOCK, DamageLevel.operational);
        assess(RecordKind.live, AFTERSHOCK, DamageLevel.clear);
        assess(RecordKind.live, MAIN, DamageLevel.clear);
        assertThat(condition()).isEqualTo("live operational");
        assertThat(view.conditions().counts().levels()).containsEntry(DamageLevel.operational, 1L);

        alert(damage, true);
        assertThat(condition()).isEqualTo("live nearCollapse");
        assertThat(view.conditions().counts().levels())
                .containsEntry(DamageLevel.operational, 0L)
                .containsEntry(DamageLevel.nearCollapse, 1L);
    }

    @Test
    void neitherADrillNorAnAlertThatWasClearedHidesRealDamage() {
        alert(assess(RecordKind.drill, AFTERSHOCK, DamageLevel.collapse), true);
        assertThat(condition()).isEqualTo("drill collapse");
        assertThat(view.conditions().counts().levels().values()).containsOnly(0L);

        alert(assess(RecordKind.live, MAIN, DamageLevel.clear), true);
        assess(RecordKind.live, AFTERSHOCK, DamageLevel.lifeSafe);
        assertThat(condition()).isEqualTo("live lifeSafe");
    }

    @Test
    void assessmentsOfRelease1GoByTheirEarthquakesIds() {
        for (DamageLevel level : List.of(DamageLevel.lifeSafe, DamageLevel.clear)) {
            Assessment old = assess(RecordKind.live, "us7000abcd", level);
            old.setEarthquakeTime(null);
            put(Topic.ASSESSMENTS, old.getId(), old);
        }
        assertThat(condition()).isEqualTo("live lifeSafe");
    }

    @Test
    void onlyAHorizontalOnTheGroundMakesABuildingWatched() {
        register("near", "latitude: 10, longitude: 20");
        record("r1", "station: ROOF, placement: structure, latitude: 10, longitude: 20");
        record("r2", "station: ABC, network: CI, orientation: vertical");
        assertThat(view.conditions().counts().unwatched()).isEqualTo(2);
        assertThat(view.coverage().warnings(row("near")))
                .singleElement()
                .asString()
                .contains("No known station reaches");

        record("r3", "station: ABC, network: CI, latitude: 10.1, longitude: 20");
        assertThat(view.coverage().isWatched(row("b"))).isTrue();
        assertThat(view.coverage().isWatched(row("near"))).isFalse();
        assertThat(view.coverage().warnings(row("b")))
                .satisfiesExactly(
                        text -> assertThat(text).contains("'roof'", "structure"),
                        text -> assertThat(text).contains("'typo'", "spelling"));

        record("r4", "latitude: 10.08, longitude: 20");
        assertThat(view.conditions().counts().unwatched()).isZero();
    }

    private String condition() {
        JsonNode condition = view.conditions().of("b").orElseThrow();
        return condition.path("kind").asText() + " " + condition.path("level").asText();
    }

    private JsonNode row(String id) {
        return view.of(ViewTopic.BUILDINGS).row(id).orElseThrow();
    }

    private void register(String id, String ties) {
        String text = "{structure: {shear: {heights: [3], masses: [1], stiffnesses: [9]}}, " + ties + "}";
        put(Topic.REGISTRY, id, EventJson.read(text.getBytes(UTF_8), MonitoredBuilding.class));
    }

    private void record(String id, String facts) {
        String text = "{id: " + id + ", hash: h, name: a, format: f, npts: 2, dt: 0.01, pga: 1, pgv: 1, pgd: 1,"
                + " arias: 1, cav: 1, duration5to95: 1, " + facts + "}";
        put(Topic.CATALOGUE, id, new CatalogueEntry(EventJson.read(text.getBytes(UTF_8), RecordInfo.class), 0, 0L));
    }

    private Assessment assess(RecordKind kind, String earthquake, DamageLevel level) {
        now = now.plusSeconds(1);
        Assessment assessment = Assessment.newBuilder()
                .setId(now.toString())
                .setBuilding("b")
                .setBuildingName("b")
                .setKind(kind)
                .setEarthquake(earthquake)
                .setEarthquakeTime(earthquake)
                .setRecords(List.of())
                .setLevel(level)
                .setPga(0.1)
                .setArrived(now.toString())
                .setTime(now.toString())
                .build();
        put(Topic.ASSESSMENTS, assessment.getId(), assessment);
        return assessment;
    }

    private void alert(Assessment worst, boolean open) {
        String id = worst.getId();
        Acknowledgement seen =
                open ? null : Acknowledgement.newBuilder().setAlert(id).build();
        put(Topic.ALERTS, id, new Alert(id, 1, "b", worst.getKind(), worst.getLevel(), null, MAIN, worst, seen));
    }

    private void put(Topic topic, String key, SpecificRecord event) {
        driver.createInputTopic(cluster.name(topic), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, Codec.encode(event));
    }
}
