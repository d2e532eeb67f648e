package org.ductile.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.message.BinaryMessageEncoder;
import org.ductile.core.InvalidInputException;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Structure;
import org.ductile.messaging.Codec;
import org.ductile.monitoring.Unreadable;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The test writes as a later release, whose structures have one more option. */
class RegisteredBuildingsTest {
    private static final MonitoredBuilding HALL = EventJson.read("""
            {"id": "hall", "name": "Town hall", "latitude": 35.9, "longitude": -120.4, "radius": 15, "stations": ["ABC"],
             "structure": {"shear": {"heights": [3], "masses": [100], "stiffnesses": [5000]}}}""".getBytes(UTF_8), MonitoredBuilding.class);
    private static final String SHEAR = "{\"name\":\"shear\",";
    private static final Schema LATER = new Schema.Parser()
            .parse(HALL.getSchema()
                    .toString()
                    .replace(SHEAR, "{\"name\":\"soil\",\"type\":\"double\",\"default\":1.0}," + SHEAR));
    private static final Codec.Lookup PUBLISHED = fingerprint ->
            Optional.of(LATER).filter(schema -> SchemaNormalization.parsingFingerprint64(schema) == fingerprint);

    private final RegisteredBuildings watched = new RegisteredBuildings(PUBLISHED);

    @BeforeAll
    static void publish() {
        Codec.lookUpIn(PUBLISHED);
    }

    @AfterAll
    static void withdraw() {
        Codec.lookUpIn(fingerprint -> Optional.empty());
    }

    @Test
    void aBuildingThatUsesTheOptionKeepsItsNameAndTies() throws IOException {
        watched.add("hall", later(1.4));

        MonitoredBuilding outline = MonitoredBuilding.newBuilder(HALL)
                .setStructure(Structure.newBuilder().build())
                .build();
        assertThat(watched.unreadable).containsExactly(new Unreadable(outline, "structure.soil"));
        assertThat(watched.readable).isEmpty();
    }

    @Test
    void oneThatLeavesItAtItsDefaultIsReadWhole() throws IOException {
        watched.add("hall", later(1));

        assertThat(watched.readable).containsExactly(HALL);
        assertThat(watched.unreadable).isEmpty();
    }

    @Test
    void aDamagedMessageOrAnotherKeyIsRefused() throws IOException {
        byte[] using = later(1.4);
        assertThatThrownBy(() -> watched.add("hall", Arrays.copyOf(using, 30)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> watched.add("school", using)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> watched.add("school", Codec.encode(HALL)))
                .hasMessageContaining("differs from the key");
        assertThat(watched.readable).isEmpty();
        assertThat(watched.unreadable).isEmpty();
    }

    private static byte[] later(double soil) throws IOException {
        byte[] message = Codec.encode(HALL);
        GenericRecord building = new GenericDatumReader<GenericRecord>(HALL.getSchema(), LATER)
                .read(null, DecoderFactory.get().binaryDecoder(Arrays.copyOfRange(message, 10, message.length), null));
        ((GenericRecord) building.get("structure")).put("soil", soil);
        return new BinaryMessageEncoder<GenericRecord>(GenericData.get(), LATER)
                .encode(building)
                .array();
    }
}
