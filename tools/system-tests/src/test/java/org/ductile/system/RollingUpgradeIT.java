package org.ductile.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.ductile.system.RunningSystem.PATIENCE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.ductile.events.Arrival;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DamageLevel;
import org.ductile.events.Delivery;
import org.ductile.events.Job;
import org.ductile.events.LedgerEvent;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.StageName;
import org.ductile.events.Status;
import org.ductile.events.WriterSchema;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.Test;

/** The running services are the old replicas. The test writes as a later release, whose requests have one more option. */
class RollingUpgradeIT {
    private static final String MODES = """
            {"structure": {"shear": {"heights": [3], "masses": [100], "stiffnesses": [5000]}}, "modes": {}}""";

    private final RunningSystem system = SharedSystem.get();

    @Test
    void theServicesHavePublishedTheSchemaOfEveryTopic() {
        List<Schema> published =
                system
                        .read(Topic.SCHEMAS, WriterSchema.class, key -> key != null && key.matches("[0-9a-f]{16}"))
                        .stream()
                        .map(schema -> new Schema.Parser().parse(schema.getJson()))
                        .toList();
        for (Topic topic : Topic.values()) {
            assertThat(published).contains(SpecificData.get().getSchema(topic.type()));
        }
    }

    @Test
    void aLaterClientIsAnsweredUnlessItUsesTheNewOption() throws Exception {
        send(Topic.REQUESTS, "later-plain", later(request("later-plain"), "soil", true));
        GenericRecord using = later(request("later-soil"), "soil", true);
        using.put("soil", 1.4);
        send(Topic.REQUESTS, "later-soil", using);

        assertAnswered("later-plain");
        assertFailed("later-soil", "soil: the release of Ductile that read the message does not know this field");
    }

    @Test
    void aJobThatALaterReplicaAdmittedIsAnsweredUnlessItUsesTheNewOption() throws Exception {
        send(Topic.LEDGER, "admitted-plain", later(admission("admitted-plain"), "soil", true));
        GenericRecord using = later(admission("admitted-soil"), "soil", true);
        ((GenericRecord) ((GenericRecord) using.get("admitted")).get("request")).put("soil", 1.4);
        send(Topic.LEDGER, "admitted-soil", using);

        assertAnswered("admitted-plain");
        assertThat(assertFailed("admitted-soil", "admitted.request.soil").getRequestHash())
                .isEqualTo("hash");
    }

    @Test
    void aSchemaThatIsNotPublishedFailsUntilItIs() throws Exception {
        send(Topic.REQUESTS, "too-soon", later(request("too-soon"), "wind", false));
        assertFailed("too-soon", "no known version of Request");

        send(Topic.REQUESTS, "in-time", later(request("in-time"), "wind", true));
        assertAnswered("in-time");
    }

    @Test
    void aBuildingThatALaterReplicaRegisteredWithTheNewOptionIsUnknown() throws Exception {
        MonitoredBuilding building = MonitoredBuilding.newBuilder()
                .setId("later-hall")
                .setStations(List.of("LATER"))
                .setStructure(request("").getStructure())
                .build();
        GenericRecord using = later(building, "soil", true);
        using.put("soil", 1.4);
        send(Topic.REGISTRY, "later-hall", using);
        RecordInfo channel = RecordInfo.newBuilder()
                .setId("later")
                .setHash("later")
                .setName("later")
                .setFormat("text")
                .setStation("LATER")
                .setNpts(2)
                .setDt(0.01)
                .setPga(0.1)
                .setPgv(0)
                .setPgd(0)
                .setArias(0)
                .setCav(0)
                .setDuration5to95(0)
                .build();
        // From an archive, since other tests count the system's alerts.
        system.send(
                Topic.ARRIVALS,
                "later",
                Codec.encode(new Arrival(
                        "topic", RecordKind.archive, 0L, null, List.of(new CatalogueEntry(channel, 0, 0L)))));

        Assessment found = await().atMost(PATIENCE)
                .until(
                        () -> system.read(Topic.ASSESSMENTS, Assessment.class, key -> true).stream()
                                .filter(one -> one.getBuilding().equals("later-hall"))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        assertThat(found.getLevel()).isEqualTo(DamageLevel.unknown);
        assertThat(found.getWarnings()).anyMatch(text -> text.contains("it uses soil"));
    }

    private void assertAnswered(String id) {
        Result result = system.client.await(id, PATIENCE);
        assertThat(result.getError()).isNull();
        assertThat(result.getModes().get(0).getPeriod())
                .isCloseTo(2 * Math.PI * Math.sqrt(100 / 5000.0), within(1e-12));
    }

    private Result assertFailed(String id, String cause) {
        Result result = system.client.await(id, PATIENCE);
        assertThat(result.getStatus()).isEqualTo(Status.failed);
        assertThat(result.getError().getMessage()).contains(cause);
        return result;
    }

    private static Request request(String id) {
        Request request = EventJson.read(MODES.getBytes(UTF_8), Request.class);
        request.setId(id);
        return request;
    }

    private static LedgerEvent admission(String id) {
        Job job = Job.newBuilder()
                .setRequest(request(id))
                .setRemaining(List.of(StageName.modes))
                .setDeadline(System.currentTimeMillis() + PATIENCE.toMillis())
                .setDraftBuilder(Result.newBuilder()
                        .setId(id)
                        .setStatus(Status.succeeded)
                        .setVersion("2")
                        .setRequestHash("hash"))
                .build();
        return new LedgerEvent(job, new Delivery("requests", 0, 0L, id, ByteBuffer.allocate(0), 0), null);
    }

    /** The event in a schema whose Request or MonitoredBuilding has the option, at its default. */
    private GenericRecord later(SpecificRecord event, String option, boolean publish) throws Exception {
        String field = "{\"name\":\"" + option + "\",\"type\":\"double\",\"default\":1.0},";
        String before = event instanceof MonitoredBuilding
                ? "{\"name\":\"driftLimits\""
                : "{\"name\":\"modes\",\"type\":[\"null\",{\"type\":\"record\",\"name\":\"ModeOptions\"";
        Schema schema = new Schema.Parser().parse(event.getSchema().toString().replace(before, field + before));
        assertThat(schema).isNotEqualTo(event.getSchema());
        if (publish) {
            String key = "%016x".formatted(SchemaNormalization.parsingFingerprint64(schema));
            system.send(Topic.SCHEMAS, key, Codec.encode(new WriterSchema(schema.toString())));
        }
        byte[] message = Codec.encode(event);
        return new GenericDatumReader<GenericRecord>(event.getSchema(), schema)
                .read(null, DecoderFactory.get().binaryDecoder(Arrays.copyOfRange(message, 10, message.length), null));
    }

    private void send(Topic topic, String key, GenericRecord event) throws Exception {
        system.send(
                topic,
                key,
                new BinaryMessageEncoder<GenericRecord>(GenericData.get(), event.getSchema())
                        .encode(event)
                        .array());
    }
}
