package org.ductile.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ductile.events.Job;
import org.ductile.events.Result;
import org.ductile.events.StageName;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.Steps;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.Test;

/** A job names its rounds, and one that has passed through release 1 finishes without the names. */
class RoundsTest {
    private static final String EVERY_ROUND = """
            records: {simulate: {count: 3}, select: {count: 2}, samples: true}
            spectrum: {asce7: {sds: 1.0, sd1: 0.6, tl: 8}}
            spectra: {periods: [1], rotd: true}
            structure: {shear: {heights: [4, 3.5], masses: [300, 250], stiffnesses: [90000, 60000]}}
            design:
              yieldPoint:
                yieldDisplacement: 0.03
                objectives: [{name: minor, pga: 0.1, drift: 0.005, ductility: 1}, {name: rare, pga: 0.4, drift: 0.02, ductility: 3}]
            evaluation: {ida: {}, history: {}, pushover: {}, calibrate: {ductility: 2, maxRounds: 3}}
            """;

    private final MemoryLibrary library = new MemoryLibrary();

    /** Release 1's jobs say only how many visits are left, so the order must stay too. */
    @Test
    void theNamesAndTheirOrderStayAsReleased() {
        Job job = admit();
        assertThat(job.getRounds())
                .containsExactly(
                        "modes",
                        "select",
                        "ordinates",
                        "rotd",
                        "yieldPoint",
                        "samples",
                        "design",
                        "calibrate",
                        "pushover",
                        "history",
                        "objective minor",
                        "objective rare",
                        "ida");
        assertThat(job.getRemaining()).hasSameSizeAs(job.getRounds());
    }

    @Test
    void aJobThatLosesItsNamesAtAnyHopGivesTheSameResult() {
        Job named = finish(admit(), Integer.MAX_VALUE);
        assertThat(named.getDraft().getError()).isNull();
        assertThat(named.getHop())
                .as("visits, with calibration's repeats")
                .isGreaterThan(admit().getRounds().size());
        for (int hop : new int[] {0, 3, 8, named.getHop() - 2}) {
            assertThat(finish(admit(), hop).getDraft()).as("from hop %d", hop).isEqualTo(named.getDraft());
        }
    }

    @Test
    void theNameDecidesAndNotTheCountOfVisits() {
        Job job = Admission.admit(
                "a",
                Requests.read("records: {simulate: {count: 1}, samples: true}\nspectra: {}"),
                library,
                Long.MAX_VALUE);
        job.setRemaining(List.of(StageName.spectra));
        job.setRounds(List.of("ordinates"));

        Result result = finish(job, Integer.MAX_VALUE).getDraft();

        assertThat(result.getSpectra()).isNotNull();
        assertThat(result.getRecords().get(0).getValues()).isEmpty();
    }

    @Test
    void anUnknownRoundFailsTheJob() {
        Job job = admit();
        job.setRemaining(List.of(StageName.spectra));
        job.setRounds(List.of("wind"));

        assertThat(finish(job, Integer.MAX_VALUE).getDraft().getError().getMessage())
                .contains("no round wind");
    }

    private Job admit() {
        return Admission.admit("a", Requests.read(EVERY_ROUND), library, Long.MAX_VALUE);
    }

    private Job finish(Job job, int unnamedFrom) {
        while (Jobs.next(job).isPresent()) {
            if (job.getHop() == unnamedFrom) {
                job.setRounds(List.of());
            }
            switch (Jobs.next(job).orElseThrow()) {
                case modes -> Steps.apply(new ModesStage(), job);
                case spectra -> Steps.spread(new SpectraStage(), job, library, (service, done, total) -> {});
                case design -> Steps.apply(new DesignStage(), job);
                case evaluation -> Steps.spread(new EvaluationStage(), job, library, (service, done, total) -> {});
            }
        }
        job.getDraft().setTimings(List.of());
        return job;
    }
}
