package org.ductile.stages.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.stages.Requests.read;
import static org.ductile.stages.Requests.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.events.Job;
import org.ductile.events.Problem;
import org.ductile.events.Request;
import org.ductile.pipeline.Budget;
import org.ductile.stages.Admission;
import org.ductile.stages.Pipeline;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.Test;

class CostTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("ductile.root"), "examples");
    private static final String STOREY = "{height: 4, deadLoad: 6, column: BOX320x16, beam: IPE400},";
    private static final String TOWER =
            "structure: {frame: {grid: {x: [0, 6, 12, 18, 24], y: [0, 6, 12, 18, 24]}, storeys: [" + STOREY.repeat(30)
                    + "]}}\n";

    @Test
    void everyExampleIsFarBelowTheLimit() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(examples).hasSizeGreaterThan(20);
            for (Path file : examples) {
                assertThat(Admission.leastCost(read(Files.readString(file))).total())
                        .as("%s", file)
                        .isBetween(0.0, Budget.USUAL.most() / 100);
            }
        }
    }

    @Test
    void everyKindOfWorkIsCountedUnderItsField() throws IOException {
        assertThat(parts("spectra")).contains("spectra");
        assertThat(parts("matched")).contains("records.scale.match");
        assertThat(parts("calibrate")).contains("evaluation.calibrate");
        assertThat(parts("ida")).contains("structure", "evaluation.ida");
        assertThat(parts("pushover")).contains("evaluation.pushover");
        assertThat(parts("linear-history")).contains("evaluation.history");
        assertThat(parts("wall-design")).contains("design.modalPushover");
        assertThat(parts("paper/regular")).contains("design", "design.sizing");
    }

    @Test
    void peakOrientedOscillatorsCostMoreButNotTwiceAsMuch() {
        String request = "records: {simulate: {count: 2}}\nspectra: {ductilities: [2], hysteresis: %s}";

        assertThat(part(request.formatted("peakOriented"), "spectra") / part(request.formatted("bilinear"), "spectra"))
                .isBetween(1.2, 2.0);
    }

    @Test
    void calibrationCountsAboutTheRoundsThatItTakes() throws IOException {
        String example = Files.readString(EXAMPLES.resolve("calibrate.yaml"));
        int taken = run(example).getEvaluation().getCalibrated().getIterations();
        double round = part(example.replace("calibrate: {}", "calibrate: {maxRounds: 1}"), "evaluation.calibrate");

        assertThat(part(example, "evaluation.calibrate") / round).isBetween(taken / 2.0, 2.0 * taken);
    }

    @Test
    void wallsCostLessByHistoriesOfOscillatorsThanByScansOfTheirStrengths() throws IOException {
        String example = Files.readString(EXAMPLES.resolve("wall-design.yaml"));

        assertThat(part(example, "design.modalPushover"))
                .isLessThan(part(example.replace("variant: history", "variant: iterative"), "design.modalPushover"));
    }

    @Test
    void aRequestPastTheLimitIsRefusedBeforeItsRecordsAreMade() {
        MemoryLibrary library = new MemoryLibrary();
        Problem error = new Pipeline(library, (service, done, total) -> {})
                .run(read(TOWER + "records: {simulate: {count: 1000}}\nevaluation: {ida: {}}"))
                .getError();

        assertThat(error.getCode()).isEqualTo("too-costly");
        assertThat(error.getField()).isEqualTo("evaluation.ida");
        library.forEach(entry -> assertThat(entry).isNull());
    }

    @Test
    void recordsFromTheLibraryCountByTheirLengths() {
        MemoryLibrary library = new MemoryLibrary();
        Request simulated = read("records: {simulate: {count: 1}}\nspectra: {ductilities: [4]}");
        String id = Admission.admit("a", simulated, library, 0)
                .getSuite()
                .get(0)
                .getInfo()
                .getId();
        String named = "records: {ids: ['" + id + "']}\nspectra: {ductilities: [4]}";
        double cost = Admission.leastCost(simulated).total();

        assertThat(Admission.admit("b", read(named), library, 0, new Budget(0.99 * cost, 0))
                        .getDraft()
                        .getError()
                        .getCode())
                .isEqualTo("too-costly");
        Job admitted = Admission.admit("b", read(named), library, 0, new Budget(1.01 * cost, 0.99 * cost));
        assertThat(admitted.getDraft().getError()).isNull();
        assertThat(admitted.getLengthy()).isTrue();
        assertThat(Admission.admit("b", read(named), library, 0).getLengthy()).isFalse();
    }

    private static double part(String yaml, String field) {
        return Admission.leastCost(read(yaml)).parts().getOrDefault(field, Double.NaN);
    }

    private static List<String> parts(String example) throws IOException {
        return Admission.leastCost(read(Files.readString(EXAMPLES.resolve(example + ".yaml"))))
                .parts()
                .entrySet()
                .stream()
                .filter(part -> part.getValue() > 0)
                .map(part -> part.getKey())
                .toList();
    }
}
