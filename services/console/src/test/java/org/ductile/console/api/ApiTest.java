package org.ductile.console.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.ductile.console.auth.Tokens;
import org.ductile.console.http.EventStream;
import org.ductile.console.http.Gate;
import org.ductile.console.http.Server;
import org.ductile.console.http.SiteGuard;
import org.ductile.console.view.Json;
import org.ductile.console.view.View;
import org.ductile.console.view.Workload;
import org.ductile.contract.Problems;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.DeadLetter;
import org.ductile.events.Delivery;
import org.ductile.events.FeedStatus;
import org.ductile.events.Progress;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.Request;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.Jobs;
import org.ductile.stages.Pipeline;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.ingest.RecordFiles;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The routes on a real HTTP server and the real view, with this class in place of Kafka and evaluation. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApiTest implements Broker {
    private static final String STRUCTURE = "structure: {shear: {heights: [3], masses: [100], stiffnesses: [40000]}}\n";

    private final Cluster cluster = new Cluster("127.0.0.1:1", "t.");
    private final Vertx vertx = Vertx.vertx();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Topic> sent = new ArrayList<>();
    private TopologyTestDriver driver;
    private int port;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        EventStream events = new EventStream(vertx);
        View view = new View(cluster, Clock.systemUTC(), events::publish);
        Properties config = new Properties();
        config.put(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
        driver = new TopologyTestDriver(view.topology(), config);
        view.open(driver::getKeyValueStore);
        Api api = new Api(view, this, entry -> new Accelerogram(0.01, new double[] {0, 1}), () -> Workload.UNKNOWN);
        Router router = Router.router(vertx);
        Server.mount(
                router,
                SiteGuard.of("127.0.0.1", List.of()),
                new Gate("127.0.0.1", new Tokens(Map.of(), Clock.systemUTC()), null),
                api.routes(),
                events,
                folder.resolve("uploads"));
        port = vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .get()
                .actualPort();
    }

    @AfterAll
    void stop() throws Exception {
        vertx.close().toCompletionStage().toCompletableFuture().get();
        driver.close();
    }

    @Test
    void followsAnAnalysisFromQueuedToItsReport() throws Exception {
        String request = "id: 'a/\"b'\n" + STRUCTURE;
        String path = "/api/analyses/a%2F%22b";
        assertThat(call("POST", "/api/analyses", request).headers().firstValue("Location"))
                .hasValue(path);
        assertThat(get(path).path("status").asText()).isEqualTo("queued");
        assertThat(call("GET", path + "/report", "").statusCode()).isEqualTo(409);
        assertThat(call("POST", "/api/analyses", request.replace("100", "200")).statusCode())
                .isEqualTo(409);

        put(Topic.PROGRESS, "a/\"b", new Progress("a/\"b", "eigen-modal", 0, 1), Instant.now());
        assertThat(get(path).path("status").asText()).isEqualTo("running");

        Pipeline pipeline = new Pipeline(new MemoryLibrary(), (stage, done, total) -> {});
        put(
                Topic.RESULTS,
                "a/\"b",
                pipeline.run(EventJson.read(request.getBytes(UTF_8), Request.class)),
                Instant.now());
        assertThat(get(path).at("/modes/0/period").asDouble()).isBetween(0.3141, 0.3142);
        assertThat(call("GET", path + "/report?download=true", "").headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"ductile-a_b.html\"");
    }

    @Test
    void anUploadKeepsItsName() throws Exception {
        String name = "Düzce, dt=0.01; run:2.txt";
        String form = """
                --cut\r
                Content-Disposition: form-data; name="units"\r
                \r
                g\r
                --cut\r
                Content-Disposition: form-data; name="file"; filename="%s"\r
                \r
                dt = 0.01\n0\n0.25\n-0.1\n0\r
                --cut--\r
                """.formatted(name);

        JsonNode record = Json.parse(upload(form).body().getBytes(UTF_8)).at("/records/0");
        assertThat(record.path("name").asText()).isEqualTo(name);
        assertThat(record.path("pga").asDouble()).isEqualTo(0.25);
        assertThat(upload(form.substring(0, form.length() - 14)).body()).contains("ends before its last part");
    }

    private HttpResponse<String> upload(String form) throws Exception {
        return http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/records"))
                        .header("Content-Type", "multipart/form-data; boundary=cut")
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void cancelsOnlyWhatIsUnderWay() throws Exception {
        call("POST", "/api/analyses", "id: unwanted\n" + STRUCTURE);
        Request done = EventJson.read(("id: done\n" + STRUCTURE).getBytes(UTF_8), Request.class);
        put(Topic.RESULTS, "done", new Pipeline().run(done), Instant.now());

        assertThat(call("DELETE", "/api/analyses/unwanted", "").body()).contains("\"cancelled\"");
        assertThat(call("DELETE", "/api/analyses/unwanted", "").statusCode()).isEqualTo(200);
        assertThat(call("DELETE", "/api/analyses/done", "").statusCode()).isEqualTo(409);
        assertThat(call("DELETE", "/api/analyses/nobody", "").statusCode()).isEqualTo(404);
        assertThat(sent).containsOnlyOnce(Topic.CANCELLATIONS);
    }

    @Test
    void forgetsWhatTheTopicMayHaveDeleted() throws Exception {
        pipe(Topic.REQUESTS, "old", STRUCTURE.getBytes(UTF_8), Instant.now().minus(Duration.ofDays(8)));
        assertThat(call("GET", "/api/analyses/old", "").statusCode()).isEqualTo(404);
        assertThat(get("/api/analyses").findValuesAsText("id")).doesNotContain("old");
    }

    @Test
    void namesTheFieldAtFault() throws Exception {
        assertThat(call("POST", "/api/analyses/check", STRUCTURE.replace("100", "-1"))
                        .body())
                .contains("\"field\":\"structure.shear.masses[0]\"");
        assertThat(call("GET", "/api/alerts?limit=-1", "").body()).contains("\"field\":\"limit\"");
        assertThat(call("GET", "/api/alerts?bulding=a", "").body()).contains("\"field\":\"bulding\"");
        assertThat(call("POST", "/api/records", "").body()).contains("\"field\":\"file\"");
        assertThat(call("PUT", "/api/buildings/big", " ".repeat(5 << 20)).statusCode())
                .isEqualTo(413);
        assertThat(call("DELETE", "/api/alerts", "").statusCode()).isEqualTo(405);
    }

    @Test
    void registersABuildingAndAcknowledgesItsAlert() throws Exception {
        assertThat(call("PUT", "/api/buildings/b", STRUCTURE + "stations: [S]").statusCode())
                .isEqualTo(200);
        put(Topic.ALERTS, "x", alert(), Instant.now());
        put(Topic.ALERTS, "x", alert(), Instant.now());
        pipe(Topic.ALERTS, "y", new byte[] {1, 2}, Instant.now());
        assertThat(get("/api/buildings/b").path("openAlerts").asInt()).isEqualTo(1);
        assertThat(get("/api/alerts?building=other").path("total").asInt()).isZero();

        assertThat(call("POST", "/api/alerts/x/acknowledge", "revision: 1").statusCode())
                .isEqualTo(409);
        assertThat(call("POST", "/api/alerts/x/acknowledge", "by: Ann").body()).contains("\"by\":\"Ann\"");
        assertThat(get("/api/alerts?open=true").path("total").asInt()).isZero();
        assertThat(get("/api/alerts").path("total").asInt()).isEqualTo(1);

        assertThat(call("DELETE", "/api/buildings/b", "").statusCode()).isEqualTo(200);
        assertThat(call("GET", "/api/buildings/b", "").statusCode()).isEqualTo(404);
    }

    @Test
    void retriesOnlyWholeInputs() throws Exception {
        for (int size : new int[] {1, 2}) {
            Delivery lost = new Delivery("t.record-files", 0, 0L, null, ByteBuffer.wrap(new byte[1]), size);
            put(Topic.DEAD_LETTERS, "", new DeadLetter("s", Problems.of("internal", "no"), lost), Instant.now());
        }
        assertThat(call("POST", "/api/dead-letters/0-1/retry", "").statusCode()).isEqualTo(409);
        assertThat(call("POST", "/api/dead-letters/0-0/retry", "").statusCode()).isEqualTo(202);
        assertThat(sent).containsOnlyOnce(Topic.RECORD_FILES);
    }

    @Test
    void showsASilentFeed() throws Exception {
        for (int age : new int[] {1, 200}) {
            Instant time = Instant.now().minusSeconds(age);
            put(Topic.FEEDS, "f" + age, new FeedStatus("f" + age, time.toString(), 60.0, null, null), time);
        }
        assertThat(get("/api/overview").findValuesAsText("silent")).containsExactly("false", "true");
    }

    @Test
    void refusesOtherSites() throws Exception {
        assertThat(status("GET /api/alerts", "Host: other.example")).isEqualTo("403");
        assertThat(status("GET /api/alerts", "Host: localhost:1")).isEqualTo("200");
        assertThat(status("GET /q/health/../../api/alerts", "Host: 10.1.2.3:8080"))
                .isEqualTo("403");
        String write = "DELETE /api/buildings/none";
        assertThat(status(write, "Host: localhost:1\r\nOrigin: http://localhost:2"))
                .isEqualTo("403");
        assertThat(status(write, "Host: localhost:1\r\nSec-Fetch-Site: cross-site"))
                .isEqualTo("403");
        assertThat(status(write, "Host: localhost:1\r\nOrigin: http://localhost:1"))
                .isEqualTo("404");
    }

    @Test
    void describesEveryTypeAndOffersValidExamples() throws Exception {
        JsonNode document = get("/q/openapi");
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(ref -> document.at(ref.substring(1)).isMissingNode());
        assertThat(document.at("/components/schemas/MonitoredBuilding/properties/latitude/maximum")
                        .asInt())
                .isEqualTo(90);
        JsonNode examples = get("/api/examples").path("items");
        assertThat(examples.at("/0/name").asText()).isEqualTo("six-storey");
        for (JsonNode example : examples) {
            assertThat(call("POST", "/api/analyses/check", example.path("text").asText())
                            .body())
                    .contains("\"valid\"");
        }
    }

    private static Alert alert() {
        return EventJson.read("""
                {id: x, revision: 2, building: b, kind: live, level: lifeSafe, raised: '2026-01-01T00:00:00Z',
                 assessment: {id: s, building: b, buildingName: b, kind: live, earthquake: e, records: [],
                   level: lifeSafe, pga: 0.3, arrived: '', time: ''}}
                """.getBytes(UTF_8), Alert.class);
    }

    @Override
    public synchronized long send(Topic topic, String key, byte[] value) {
        Instant now = Instant.now();
        sent.add(topic);
        if (topic == Topic.REQUESTS || topic == Topic.BUILDINGS) {
            pipe(topic == Topic.BUILDINGS ? Topic.REGISTRY : topic, key, value, now);
        } else if (topic == Topic.CANCELLATIONS) {
            put(Topic.RESULTS, key, Jobs.refused(key, "", Problems.cancelled()).getDraft(), now);
        } else if (topic == Topic.ACKNOWLEDGEMENTS) {
            Alert seen = alert();
            seen.setAcknowledged(Codec.decode(value, Acknowledgement.class));
            put(Topic.ALERTS, "x", seen, now);
        }
        return now.toEpochMilli();
    }

    @Override
    public List<Receipt> ingest(Iterator<RecordFile> files) {
        List<Receipt> receipts = new ArrayList<>();
        files.forEachRemaining(file -> receipts.add(RecordFiles.ingest(file, new MemoryLibrary())));
        return receipts;
    }

    @Override
    public boolean catchUp(Topic... topics) {
        return true;
    }

    private void put(Topic topic, String key, SpecificRecord event, Instant time) {
        pipe(topic, key, Codec.encode(event), time);
    }

    private synchronized void pipe(Topic topic, String key, byte[] value, Instant time) {
        driver.createInputTopic(cluster.name(topic), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, value, time);
    }

    private JsonNode get(String path) throws Exception {
        return Json.parse(call("GET", path, "").body().getBytes(UTF_8));
    }

    private HttpResponse<String> call(String method, String path, String body) throws Exception {
        return http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .timeout(Duration.ofSeconds(30))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Java's client does not let a caller choose Host. */
    private String status(String line, String headers) throws Exception {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write((line + " HTTP/1.1\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
        }
    }
}
