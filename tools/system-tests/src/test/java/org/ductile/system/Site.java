package org.ductile.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ductile.system.RunningSystem.PATIENCE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;

/** An undamped one-storey building with a period of 0.63 s and its x to the east, and two stations of its own. */
final class Site {
    final String id = "site-" + UUID.randomUUID().toString().substring(0, 8);

    private final RunningSystem system;

    Site(RunningSystem system) throws Exception {
        this(system, "");
    }

    /** With more fields of its shear model, each after a comma. */
    Site(RunningSystem system, String more) throws Exception {
        this.system = system;
        String building = """
                {"stations": ["%1$s-near", "%1$s-far"], "bearing": 90, "latitude": -40, "longitude": -100, "structure":
                  {"damping": 0, "shear": {"heights": [3], "masses": [100], "stiffnesses": [10000]%2$s}}}""";
        assertThat(system.put("/api/buildings/" + id, building.formatted(id, more))
                        .statusCode())
                .isEqualTo(200);
    }

    /** The drift under a step of so many g along x: twice the static one. */
    static double drift(double g) {
        return 2 * g * 9.80665 / 100 / 3;
    }

    /** A step of so many g, as a PEER file. Its last sample is drawn from its title, to make it a new record. */
    RecordFile channel(String station, int azimuth, double g) {
        String title = "Quake, 1/1/2020, " + id + "-" + station + ", " + azimuth;
        double last = g * Math.floorMod(title.hashCode(), 100_000) / 100_000;
        String text = IntStream.range(0, 400)
                .mapToObj(i -> String.format(Locale.ROOT, "%.8E", i < 399 ? g : last))
                .collect(Collectors.joining("\n", """
                        PEER NGA STRONG MOTION DATABASE RECORD
                        %s
                        ACCELERATION TIME SERIES IN UNITS OF G
                        NPTS=  400, DT=   .0050 SEC
                        """.formatted(title), "\n"));
        String name = station + azimuth + ".AT2";
        return new RecordFile(name, name, ByteBuffer.wrap(text.getBytes(UTF_8)), List.of(), null, RecordKind.live);
    }

    void upload(RecordFile... files) {
        system.client.ingest(
                Stream.of(files).iterator(),
                PATIENCE,
                receipt -> assertThat(receipt.getError()).isNull());
    }

    /** Uploads a station's two horizontals together, and waits until they are the building's latest. */
    JsonNode shake(String station, double east) {
        upload(channel(station, 0, east / 2), channel(station, 90, east));
        return building(found -> Math.abs(found.at("/latest/pga").asDouble() - east) < 1e-6);
    }

    JsonNode building(Predicate<JsonNode> until) {
        return await().atMost(PATIENCE).until(() -> get("/api/buildings/" + id), until);
    }

    /** Its assessments or its alerts. */
    JsonNode list(String route) throws Exception {
        return get("/api/" + route + "?building=" + id).path("items");
    }

    private JsonNode get(String path) throws Exception {
        return new ObjectMapper().readTree(system.get(system.console(), path).body());
    }
}
