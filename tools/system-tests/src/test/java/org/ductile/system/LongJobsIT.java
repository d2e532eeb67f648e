package org.ductile.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ductile.system.RunningSystem.PATIENCE;

import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Task;
import org.ductile.events.TaskOutcome;
import org.ductile.messaging.Topic;
import org.ductile.stages.Pipeline;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.Test;

class LongJobsIT {
    /** An estimated 150 s of computing. */
    static final String LONG = """
            records: {simulate: {count: 3}}
            structure: {frame: {grid: {x: [0, 6, 12, 18, 24], y: [0, 6, 12, 18, 24]}, storeys: [%s]}}
            evaluation: {ida: {step: 1.05, tolerance: 0.001}}
            """.formatted("{height: 4, deadLoad: 6, column: BOX400x20, beam: IPE500},".repeat(12));

    /** Its gathers run as tasks. */
    private static final String SMALL = """
            id: passing
            records: {simulate: {count: 1}}
            spectrum: {asce7: {sds: 1.0, sd1: 0.6, tl: 8}}
            structure: {frame: {grid: {x: [0, 6], y: [0, 6]}, storeys: [{height: 4, deadLoad: 12, column: BOX240x12, beam: IPE330}]}}
            design: {responseSpectrum: {reduction: 4}}
            evaluation: {calibrate: {ductility: 2, maxRounds: 2}}
            """;

    private final RunningSystem system = SharedSystem.get();

    @Test
    void aSmallRequestPassesALongOneWhichIsThenCancelled() throws Exception {
        system.send(Topic.REQUESTS, "long", LONG.getBytes(UTF_8));
        try {
            system.awaitKey(Topic.EVALUATION_LONG_TASKS, Task.class, "long");
            Request small = EventJson.read(SMALL.getBytes(UTF_8), Request.class);
            Result passed = system.client.submit(small, PATIENCE, progress -> {});

            assertThat(passed.getError()).isNull();
            assertThat(passed.getEvaluation().getCalibrated().getStructure())
                    .isEqualTo(new Pipeline()
                            .run(small)
                            .getEvaluation()
                            .getCalibrated()
                            .getStructure());
            assertThat(system.read(Topic.RESULTS, Result.class, "long"::equals)).isEmpty();
        } finally {
            assertThat(system.client.cancel("long", PATIENCE).getError().getCode())
                    .isEqualTo("cancelled");
        }

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(system.read(Topic.EVALUATION_PARTS, TaskOutcome.class, "long"::equals))
                        .hasSize(3)
                        .anyMatch(outcome -> outcome.getPart().getError() != null));
        assertThat(system.read(Topic.RESULTS, Result.class, "long"::equals)).hasSize(1);
        assertThat(system.client.cancel("passing", PATIENCE).getError()).isNull();
    }
}
