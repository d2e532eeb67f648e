package org.ductile.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.DamageLevel;
import org.ductile.events.RecordKind;
import org.ductile.messaging.Codec;
import org.ductile.monitoring.Incidents;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Delivers to a server of its own on loopback. */
class WebhookTest {
    private static final TopicPartition PARTITION = new TopicPartition("alerts", 0);
    private static final int SILENCE = 0;

    private record Call(String path, Headers headers, String body) {}

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final MockConsumer<String, byte[]> topic = new MockConsumer<>("earliest");
    private volatile int status = 204;
    private HttpServer server;
    private Webhook hook;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            calls.add(new Call(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            if (status != SILENCE) {
                exchange.getResponseHeaders().add("Location", "/elsewhere");
                exchange.sendResponseHeaders(status, -1);
                exchange.close();
            }
        });
        server.start();
        hook = new Webhook(
                "ops", URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/hook"), "Jefe", false);
        topic.assign(List.of(PARTITION));
        topic.updateBeginningOffsets(Map.of(PARTITION, 0L));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void theSignatureIsThatOfRfc4231() {
        assertThat(hook.sign("what do ya want for nothing?"))
                .isEqualTo("5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    }

    @Test
    void anAlertIsCommittedOnlyOnceItIsTaken() throws InterruptedException {
        Alert alert = alert(RecordKind.live);
        for (int answer : List.of(500, 307, SILENCE, 204)) {
            assertThat(topic.committed(Set.of(PARTITION))).isEmpty();
            status = answer;
            offer(alert);
            new WebhookSender(hook, topic, new SimpleMeterRegistry(), Duration.ofSeconds(answer == SILENCE ? 1 : 30))
                    .step();
            assertThat(topic.position(PARTITION)).isEqualTo(answer == 204 ? 1 : 0);
        }

        assertThat(topic.committed(Set.of(PARTITION))).containsKey(PARTITION);
        assertThat(calls).hasSize(4).allSatisfy(call -> {
            assertThat(call.path()).isEqualTo("/hook");
            assertThat(EventJson.read(call.body().getBytes(UTF_8), Alert.class)).isEqualTo(alert);
            assertThat(call.headers().getFirst("Ductile-Delivery")).isEqualTo(alert.getId() + "-1");
            assertThat(call.headers().getFirst("Ductile-Signature"))
                    .isEqualTo("sha256=" + hook.sign(call.headers().getFirst("Ductile-Timestamp") + "." + call.body()));
        });
    }

    @Test
    void drillsGoOnlyWhereAskedForAndAcknowledgementsNowhere() throws InterruptedException {
        offer(alert(RecordKind.drill));
        new WebhookSender(hook, topic, new SimpleMeterRegistry(), Duration.ofSeconds(30)).step();
        assertThat(calls).isEmpty();
        assertThat(topic.committed(Set.of(PARTITION))).containsKey(PARTITION);
        assertThat(new Webhook("all", hook.url(), "s", true).wants(alert(RecordKind.drill)))
                .isTrue();

        Alert seen = alert(RecordKind.live);
        seen.setAcknowledged(Acknowledgement.newBuilder()
                .setAlert(seen.getId())
                .setRevision(1)
                .build());
        assertThat(hook.wants(seen)).isFalse();
        seen.setRevision(2);
        assertThat(hook.wants(seen)).isTrue();
    }

    @Test
    void wrongSettingsAreRefusedByName() {
        String url = "ductile.webhooks.ops.url";
        String secret = "ductile.webhooks.ops.secret";
        String address = hook.url().toString();
        assertThat(Webhook.all(Map.of())).isEmpty();
        assertThat(Webhook.all(Map.of(url, address, secret, "Jefe"))).containsExactly(hook);
        assertThatThrownBy(() -> Webhook.all(Map.of(url, address))).hasMessageStartingWith(secret);
        assertThatThrownBy(() -> Webhook.all(Map.of(url, "no address", secret, "s")))
                .hasMessageStartingWith(url);
        assertThatThrownBy(() -> Webhook.all(Map.of(url + "s", address))).hasMessageContaining("is not a setting");
    }

    private void offer(Alert alert) {
        topic.addRecord(new ConsumerRecord<>(PARTITION.topic(), 0, 0, alert.getId(), Codec.encode(alert)));
    }

    private static Alert alert(RecordKind kind) {
        return Incidents.weigh(
                        List.of(), AlertsTest.finding("r", "quake", kind, DamageLevel.lifeSafe, 0.01), Instant.EPOCH)
                .incident()
                .getAlert();
    }
}
