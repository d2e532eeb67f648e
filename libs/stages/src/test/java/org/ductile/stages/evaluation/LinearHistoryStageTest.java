package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.Requests.run;

import java.util.List;
import org.ductile.events.HistoryResult;
import org.ductile.events.Result;
import org.junit.jupiter.api.Test;

class LinearHistoryStageTest {
    private static final String RECORDS = "records: {simulate: {count: 2}}\n";
    private static final String LINEAR = "evaluation: {history: {linear: true, combination: srss}}\n";
    private static final String FRAME = """
            structure:
              idealFrame: {period: %s, rho: 0, storeyHeight: 4, masses: [9, 9, 9, 9, 9], inertias: [1, 1, 1, 1, 1]}
            """;

    private static HistoryResult history(String request) {
        Result result = run(request);
        assertThat(result.getError()).isNull();
        return result.getEvaluation().getHistory();
    }

    /** Two storeys with ω of 10 and 20 rad/s, and effective masses of 80/3 and 10/3 t. */
    @Test
    void theEstimateCombinesTheMeanSpectrumOverEveryMode() {
        Result result = run(RECORDS + LINEAR + """
                structure: {matrices: {heights: [4, 4], masses: [20, 10], stiffness: [[6000, -2000], [-2000, 2000]]}}
                spectra: {periods: [0.3141592654, 0.6283185307]}
                modes: {count: 1}
                """);

        List<Double> psa = result.getSpectra().getMean().getPsa();
        double estimate = 9.80665 * Math.hypot(80 * psa.get(1), 10 * psa.get(0)) / 3;
        HistoryResult history = result.getEvaluation().getHistory();
        assertThat(history.getSpectrumEstimate().getBaseShear()).isCloseTo(estimate, withinPercentage(0.05));
        assertThat(history.getSpectrumError().getBaseShear())
                .isCloseTo(estimate / history.getMean().getBaseShear() - 1, within(5e-4));
    }

    /** Cruz and Chopra (1985), Part I, section 6: a stiff frame's modes move in phase, and srss misses that. */
    @Test
    void aStiffFramesShearsAreTooLowAtTheBaseAndTooHighAtTheTop() {
        List<Double> errors = history(RECORDS + LINEAR + FRAME.formatted(0.09))
                .getSpectrumError()
                .getStoreyShears();

        assertThat(errors.get(0)).isLessThan(-0.1);
        assertThat(errors.get(4)).isGreaterThan(0.1);
    }

    @Test
    void modesFromAnotherProgramNeedShapesAndEnoughMass() {
        String modal = "structure: {modal: {mass: 30, periods: [0.6], massRatios: [0.889]%s}}\n";

        assertThat(run(RECORDS + LINEAR + modal.formatted("")).getError().getField())
                .isEqualTo("structure.modal.shapes");
        Result result =
                run(RECORDS + LINEAR + modal.formatted(", heights: [4, 4], masses: [20, 10], shapes: [[1, 2]]"));
        assertThat(result.getWarnings()).anyMatch(warning -> warning.contains("under 90%"));
        assertThat(result.getEvaluation().getHistory().getSpectrumError().getDrifts())
                .hasSize(2)
                .allSatisfy(error -> assertThat(error).isCloseTo(0, within(1e-9)));
    }
}
