package org.ductile.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.ductile.contract.Problems;
import org.ductile.events.DeadLetter;
import org.ductile.events.Job;
import org.ductile.events.Result;
import org.ductile.events.Status;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.Budget;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Requests go through their admission into the ledger, and the test plays the stages. */
class LedgerTest {
    private static final Cluster CLUSTER = new Cluster("unused", "test.");
    private static final Duration DEADLINE = Duration.ofHours(1);
    private static final String MODES =
            "{\"structure\": {\"shear\": {\"heights\": [3], \"masses\": [100], \"stiffnesses\": [5000]}}, \"modes\": {}}";
    private static final String OTHER = MODES.replace("5000", "6000");

    private final SimpleMeterRegistry metrics = new SimpleMeterRegistry();
    private final Guard guard = new Guard("record-ingest", metrics);
    private TopologyTestDriver driver;
    private long now = System.currentTimeMillis();
    private long offset;

    @BeforeEach
    void start(@TempDir Path state) {
        Properties config = new Properties();
        config.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        driver = new TopologyTestDriver(Ledger.topology(CLUSTER, guard, metrics), config);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    @Test
    void repeatedRequestsAndResultsGiveOneJobAndOneResult() {
        request("a", MODES);
        request("a", MODES);
        Job job = theJob();
        finish(job);
        finish(job);
        request("a", MODES);
        pass(DEADLINE.multipliedBy(2));

        assertThat(results()).extracting(Result::getStatus).containsExactly(Status.succeeded);
        assertThat(read(Topic.MODES_JOBS, Job.class)).isEmpty();
        assertThat(read(Topic.DEAD_LETTERS, DeadLetter.class)).isEmpty();
    }

    @Test
    void otherContentUnderATakenIdIsADeadLetter() {
        request("a", MODES);
        request("a", OTHER);
        finish(theJob());

        assertThat(results()).extracting(Result::getStatus).containsExactly(Status.succeeded);
        assertThat(read(Topic.DEAD_LETTERS, DeadLetter.class)).singleElement().satisfies(letter -> {
            assertThat(letter.getError().getCode()).isEqualTo(Problems.ID_CONFLICT);
            assertThat(letter.getMessage().getValue().array()).asString().isEqualTo(OTHER);
        });
    }

    @Test
    void aMissedDeadlineIsTheOnlyResult() {
        request("a", MODES);
        Job job = theJob();
        pass(DEADLINE.minusMinutes(1));
        assertThat(results()).isEmpty();

        pass(Duration.ofMinutes(2));
        finish(job);

        assertThat(results()).singleElement().satisfies(result -> {
            assertThat(result.getError().getCode()).isEqualTo(Problems.DEADLINE_MISSED);
            assertThat(result.getRequestHash()).isEqualTo(job.getDraft().getRequestHash());
        });
    }

    @Test
    void anIdIsFreeAgainWhenItsResultHasExpired() {
        request("a", MODES);
        Job first = theJob();
        finish(first);
        assertThat(results()).hasSize(1);
        pass(Duration.ofMillis(Topic.RESULTS.retentionMillis()).plusMinutes(1));
        try (var entries = driver.getKeyValueStore(Ledger.STORE).all()) {
            assertThat(entries).isExhausted();
        }

        request("a", OTHER);
        finish(first);
        assertThat(results()).isEmpty();
        finish(theJob());

        assertThat(results()).hasSize(1);
    }

    @Test
    void anUnreadableRequestFailsUnderItsBodysIdOrElseItsKey() {
        request("key", "{\"id\": \"body\", \"mods\": {}}");
        request("key", "{{{");
        request(null, "{{{");

        assertThat(results())
                .allMatch(result -> result.getError().getCode().equals(Problems.INVALID_INPUT))
                .extracting(Result::getId)
                .containsExactly("body", "key");
    }

    @Test
    void aRequestWithoutAnIdKeepsItsOwnWhenDeliveredAgain() {
        request(null, MODES);
        offset--;
        request(null, MODES);
        request(null, MODES);

        assertThat(read(Topic.MODES_JOBS, Job.class)).hasSize(2);
    }

    @Test
    void aJobThatAStageCannotReadFailsItsRequest() {
        request("a", MODES);
        String hash = theJob().getDraft().getRequestHash();

        Guard.failJob(new Incoming("jobs", 0, 0, "a", new byte[0]), Problems.of("any", "unreadable"))
                .forEach(this::send);

        assertThat(results()).singleElement().satisfies(result -> {
            assertThat(result.getStatus()).isEqualTo(Status.failed);
            assertThat(result.getRequestHash()).isEqualTo(hash);
        });
    }

    @Test
    void aCancellationIsTheOnlyResultUnlessItComesLate() {
        request("a", MODES);
        Job job = theJob();
        cancel("a", "");
        cancel(null, "{\"id\": \"a\"}");
        finish(job);
        pass(DEADLINE.multipliedBy(2));
        assertThat(results()).singleElement().satisfies(result -> {
            assertThat(result.getError().getCode()).isEqualTo(Problems.CANCELLED);
            assertThat(result.getRequestHash()).isEqualTo(job.getDraft().getRequestHash());
        });

        request("b", MODES);
        finish(theJob());
        cancel("b", "");
        assertThat(results()).extracting(Result::getStatus).containsExactly(Status.succeeded);
    }

    @Test
    void aCancellationWaitsADayForItsRequest() {
        cancel("a", "");
        cancel("b", "");
        assertThat(results()).isEmpty();

        request("a", MODES);
        assertThat(results()).extracting(result -> result.getError().getCode()).containsExactly(Problems.CANCELLED);
        pass(Duration.ofHours(25));
        request("a", MODES);
        request("b", MODES);
        assertThat(results()).isEmpty();
        assertThat(theJob().getDraft().getId()).isEqualTo("b");
    }

    private void cancel(String key, String json) {
        Requests.cancel(new Incoming("cancellations", 0, 0, key, json.getBytes(StandardCharsets.UTF_8)))
                .forEach(this::send);
    }

    private void request(String key, String json) {
        Incoming message = new Incoming("requests", 0, offset++, key, json.getBytes(StandardCharsets.UTF_8));
        guard
                .handle(
                        message,
                        m -> Requests.admit(m, new MemoryLibrary(), now + DEADLINE.toMillis(), Budget.USUAL),
                        Requests::refuse)
                .stream()
                .filter(output -> output.topic() == Topic.LEDGER)
                .forEach(this::send);
    }

    private Job theJob() {
        List<Job> jobs = read(Topic.MODES_JOBS, Job.class);
        assertThat(jobs).hasSize(1);
        return jobs.get(0);
    }

    private void finish(Job job) {
        job.setRemaining(List.of());
        send(Outgoing.onward(job));
    }

    private void pass(Duration time) {
        now += time.toMillis();
        driver.advanceWallClockTime(time);
    }

    private List<Result> results() {
        return read(Topic.RESULTS, Result.class);
    }

    private void send(Outgoing message) {
        driver.createInputTopic(
                        CLUSTER.name(message.topic()),
                        Serdes.String().serializer(),
                        Serdes.ByteArray().serializer())
                .pipeInput(message.key(), message.value());
    }

    private <T extends SpecificRecord> List<T> read(Topic topic, Class<T> type) {
        return driver.createOutputTopic(
                        CLUSTER.name(topic), Serdes.String().deserializer(), (name, value) -> Codec.decode(value, type))
                .readValuesToList();
    }
}
