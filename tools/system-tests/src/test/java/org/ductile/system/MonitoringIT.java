package org.ductile.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;
import static org.ductile.system.RunningSystem.PATIENCE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.ductile.events.Alert;
import org.ductile.events.Assessment;
import org.ductile.events.RecordKind;
import org.ductile.messaging.Topic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * A real record comes to the watched folder twice, and every way of hearing of it gives one alert. Then synthetic ones
 * come as an earthquake brings them: in parts, from several stations, and corrected.
 */
class MonitoringIT {
    private static final String ID = "bolu-school";
    private static final String BUILDING = """
            {"name": "Bolu school", "stations": ["Bolu"],
             "structure": {"shear": {"heights": [3.5, 3.5], "masses": [300, 250],
                                     "stiffnesses": [90000, 70000], "strengths": [1800, 1100]}}}""";

    private static RunningSystem system;
    private static Alert alert;

    @BeforeAll
    static void dropTheRecordTwice() throws Exception {
        Path record = Path.of(System.getProperty("ductile.records"), "peer", "RSN1602_DUZCE_BOL090.AT2");
        assumeTrue(Files.isRegularFile(record), "there is no real record at " + record);
        system = SharedSystem.get();
        assertThat(system.put("/api/buildings/" + ID, BUILDING).statusCode()).isBetween(200, 202);

        Path dropped = system.watched.resolve(record.getFileName());
        for (int copies = 1; copies <= 2; copies++) {
            int assessed = assessments().size();
            Files.copy(record, dropped);
            await().atMost(PATIENCE)
                    .until(() -> !Files.exists(dropped) && assessments().size() > assessed);
        }
        alert = alerts().get(0);
    }

    private static List<Assessment> assessments() {
        return system.read(Topic.ASSESSMENTS, Assessment.class, key -> true).stream()
                .filter(assessment -> assessment.getBuilding().equals(ID))
                .toList();
    }

    private static List<Alert> alerts() {
        return system.read(Topic.ALERTS, Alert.class, key -> true).stream()
                .filter(found -> found.getBuilding().equals(ID))
                .toList();
    }

    @Test
    void onTheTopic() {
        assertThat(alerts()).hasSize(1);
        assertThat(alert.getKind()).isEqualTo(RecordKind.live);
        assertThat(alert.getAssessment().getStation()).isEqualTo("Bolu");
        assertThat(alert.getAssessment().getDuctility()).isGreaterThan(1);
    }

    @Test
    void inTheApi() {
        JsonNode items = await().atMost(PATIENCE)
                .until(
                        () -> new ObjectMapper()
                                .readTree(system.get(system.console(), "/api/alerts?building=" + ID)
                                        .body())
                                .get("items"),
                        found -> !found.isEmpty());
        assertThat(items).hasSize(1);
        assertThat(items.get(0).get("drift").asDouble()).isEqualTo(alert.getDrift());
    }

    @Test
    void atAWebhookThatFailedOnce() throws Exception {
        List<Receiver.Call> calls = await().atMost(PATIENCE)
                .until(
                        () -> system.webhook.accepted.stream()
                                .filter(call -> call.body().contains(ID))
                                .toList(),
                        found -> !found.isEmpty());
        assertThat(calls).hasSize(1);
        assertThat(system.webhook.calls).hasValueGreaterThan(1);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Receiver.SECRET.getBytes(UTF_8), "HmacSHA256"));
        Receiver.Call call = calls.get(0);
        assertThat(call.signature())
                .isEqualTo("sha256="
                        + HexFormat.of()
                                .formatHex(mac.doFinal((call.timestamp() + "." + call.body()).getBytes(UTF_8))));
    }

    @Test
    void inATraceFromTheArrival() {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                system.collector.spans(span -> span.name().endsWith("findings")
                                        && ID.equals(span.attributes().get("messaging.kafka.message.key"))))
                        .isNotEmpty()
                        .allSatisfy(span -> assertThat(system.collector.path(span))
                                .containsExactly(
                                        "evaluation: process trial.arrivals", "evaluation: process trial.findings")));
    }

    @Test
    void aWeakerStationLeavesTheConditionAndACorrectionLowersIt() throws Exception {
        Site site = new Site(system);
        assertThat(site.building(any -> true).path("watched").asBoolean(true)).isFalse();

        site.shake("near", 0.3);
        assertThat(system.read(Topic.ASSESSMENTS, Assessment.class, key -> true))
                .filteredOn(assessment -> assessment.getBuilding().equals(site.id))
                .singleElement()
                .satisfies(assessment -> assertThat(assessment.getRecords()).hasSize(2));

        JsonNode building = site.shake("far", 0.01);
        assertThat(building.at("/latest/level").asText()).isEqualTo("clear");
        assertThat(building.at("/condition/level").asText()).isEqualTo("nearCollapse");
        assertThat(building.at("/condition/drift").asDouble()).isCloseTo(Site.drift(0.3), withinPercentage(1));
        assertThat(building.path("watched").asBoolean()).isTrue();
        assertThat(building.has("warnings")).isFalse();
        assertThat(system.get(system.console(), "/q/metrics").body())
                .containsPattern("ductile_buildings_condition\\{.*level=\"nearCollapse\".*} [1-9]");

        site.shake("near", 0.05);
        building = site.building(found -> found.at("/condition/level").asText().equals("operational"));
        assertThat(building.path("openAlerts").asInt()).isEqualTo(1);
        assertThat(site.list("assessments")).hasSize(2);

        system.send(Topic.BUILDINGS, site.id, new byte[0]);
        await().atMost(PATIENCE).until(() -> site.list("alerts").get(0).has("acknowledged"));
    }

    @Test
    void aLoneHorizontalIsAssessedAndItsPartnerReplacesThat() throws Exception {
        Site site = new Site(system);
        site.upload(site.channel("near", 90, 0.1));
        assertThat(site.building(found -> found.has("condition")).toString()).contains("one horizontal");

        site.upload(site.channel("near", 0, 0.02));
        JsonNode building =
                site.building(found -> found.at("/condition/records").size() == 2
                        && found.at("/latest/records").size() == 2);

        assertThat(building.toString()).doesNotContain("one horizontal");
        assertThat(site.list("assessments")).hasSize(1);
        assertThat(site.list("alerts")).hasSize(1);
    }

    @Test
    void aFileThatWaitedForItsPartnerIsCommitted() throws Exception {
        new Site(system).shake("near", 0.01);
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(system.get(system.console(), "/q/metrics")
                                .body()
                                .lines()
                                .filter(line -> line.startsWith("ductile_group_lag") && line.contains("record-files")))
                        .singleElement()
                        .asString()
                        .endsWith(" 0.0"));
    }

    @Test
    void onThePage() {
        try (Browser browser = new Browser()) {
            browser.open(system.console());
            assertThat(browser.awaitText(".alert.live", "Bolu school")).hasSize(1);
        }
    }
}
