package org.ductile.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Status;
import org.ductile.local.LocalSystem;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.Topic;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A system that starts on a data folder of release 1, and loses a port to another process while it starts. */
class ReleaseOneDataIT {
    private static final Path ROOT = Path.of(System.getProperty("ductile.root"));
    private static final Path RELEASE = ROOT.resolve("../shared/release-1");
    private static final Path DATA = Path.of("target", "release-1").toAbsolutePath();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final List<ServerSocket> TAKEN = new ArrayList<>();

    private static LocalSystem system;

    @BeforeAll
    static void start() throws Exception {
        assumeTrue(Files.isDirectory(RELEASE), "needs the data folder of release 1 in " + RELEASE);
        SharedSystem.delete(DATA);
        Files.createDirectories(DATA);
        Process tar = new ProcessBuilder(
                        "tar", "-xf", RELEASE.resolve("data.tar.xz").toString(), "-C", DATA.toString())
                .inheritIO()
                .start();
        assertThat(tar.waitFor()).isZero();
        int port = freePort();
        Map<String, String> settings = Map.of("ductile.console.hosts", "ductile.example");
        system = LocalSystem.start(
                new LocalSystem.Settings(ROOT, DATA, port, 0, null, Topic.DEFAULT_PREFIX, Map.of(), settings, true),
                line -> {
                    if (line.startsWith("starting Kafka")) {
                        take(port + 1);
                    }
                });
    }

    @AfterAll
    static void stop() throws IOException {
        if (system != null) {
            system.close();
        }
        for (ServerSocket socket : TAKEN) {
            socket.close();
        }
    }

    @Test
    void recordsBuildingsAssessmentsAndAlertsAreAsTheyWere() throws Exception {
        for (String list : List.of("records", "buildings", "assessments", "alerts")) {
            await().atMost(RunningSystem.PATIENCE).untilAsserted(() -> assertHolds(list, answer(list), get(list)));
        }
    }

    @Test
    void analysesAreAsTheyWereUntilTheyExpire() throws Exception {
        for (JsonNode analysis : answer("analyses").path("items")) {
            String id = analysis.path("id").asText();
            Instant expiry =
                    Instant.parse(analysis.path("submitted").asText()).plusMillis(Topic.RESULTS.retentionMillis());
            if (Instant.now().plus(Duration.ofHours(1)).isBefore(expiry)) {
                assertHolds(id, answer("analyses-" + id), get("analyses/" + id));
                assertHolds(id, answer("analyses-" + id + "-request"), get("analyses/" + id + "/request"));
            }
        }
        assertThat(get("analyses").path("total").isInt()).isTrue();
    }

    @Test
    void aStoredRecordServesANewRequest() throws Exception {
        JsonNode record = answer("records").path("items").get(1);
        String request = "{records: {ids: ['" + record.path("id").asText() + "']}, spectra: {periods: [0]}}";
        try (DuctileClient client = new DuctileClient(system.bootstrap(), Topic.DEFAULT_PREFIX)) {
            Result result = client.submit(
                    EventJson.read(request.getBytes(StandardCharsets.UTF_8), Request.class),
                    RunningSystem.PATIENCE,
                    progress -> {});
            assertThat(result.getStatus()).isEqualTo(Status.succeeded);
            assertThat(result.getSpectra().getMean().getPsa())
                    .containsExactly(record.path("pga").asDouble());
        }
    }

    @Test
    void aServiceMovesFromAPortThatWasTaken() {
        assertThat(system.endpoints().values())
                .extracting(URI::getPort)
                .doesNotContain(system.console().getPort() + 1)
                .doesNotHaveDuplicates();
    }

    @Test
    void probesMayUseThePodsAddressAndTheApiMayNot() throws IOException {
        for (String path : List.of("/q/health", "/q/health/live", "/q/health/ready", "/q/metrics")) {
            assertThat(status(path, "10.1.2.3:8080")).as(path).isEqualTo("200");
        }
        assertThat(status("/api/alerts", "10.1.2.3:8080")).isEqualTo("403");
        assertThat(status("/api/alerts", "ductile.example")).isEqualTo("200");
    }

    /** Later releases add fields, and change none. */
    private static void assertHolds(String path, JsonNode before, JsonNode now) {
        if (before.isObject()) {
            before.properties()
                    .forEach(field ->
                            assertHolds(path + "." + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (before.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(before.size());
            for (int i = 0; i < before.size(); i++) {
                assertHolds(path + "[" + i + "]", before.get(i), now.get(i));
            }
        } else {
            assertThat(now.toString()).as(path).isEqualTo(before.toString());
        }
    }

    private static JsonNode answer(String name) throws IOException {
        return JSON.readTree(RELEASE.resolve("answers").resolve(name + ".json").toFile());
    }

    private static JsonNode get(String path) throws IOException, InterruptedException {
        HttpRequest request =
                HttpRequest.newBuilder(system.console().resolve("/api/" + path)).build();
        return JSON.readTree(
                HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }

    /** Java's client does not let a caller choose Host. */
    private static String status(String path, String host) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), system.console().getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9);
        }
    }

    /** One that is free together with the next, and below those that connections are given. */
    private static int freePort() {
        for (int port = 21_000; ; port += 20) {
            try (ServerSocket first = listen(port);
                    ServerSocket second = listen(port + 1)) {
                return Math.min(first.getLocalPort(), second.getLocalPort());
            } catch (IOException taken) {
                assertThat(port).as("a free port").isLessThan(30_000);
            }
        }
    }

    private static void take(int port) {
        try {
            TAKEN.add(listen(port));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }
}
