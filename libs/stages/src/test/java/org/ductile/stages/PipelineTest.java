package org.ductile.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.Requests.run;

import java.util.List;
import org.ductile.contract.Problems;
import org.ductile.events.DesignMode;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.SpectrumSet;
import org.ductile.events.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    /** One storey with a period of 1 s. */
    private static final String OSCILLATOR =
            "structure: {shear: {heights: [3], masses: [100], stiffnesses: [3947.8417604]}}\n";

    /** For one storey and one record the method is exact, and two separate integrators must agree. */
    @Test
    void anOscillatorDesignedOnOneRecordReachesItsDuctility() {
        Result result = run(OSCILLATOR + """
                records: {simulate: {count: 1}}
                spectra: {periods: [1], ductilities: [3]}
                """);
        double strength = result.getSpectra()
                        .getMean()
                        .getConstantDuctility()
                        .get(0)
                        .getYieldCoefficient()
                        .get(0)
                * 980.665;

        Result checked = run(OSCILLATOR.replace("heights", "strengths: [" + strength + "], heights") + """
                records: {simulate: {count: 1}}
                evaluation: {history: {}}
                """);

        assertThat(checked.getEvaluation().getHistory().getAchievedDuctility()).isCloseTo(3, withinPercentage(0.5));
    }

    @Test
    void aRequestCanBeRunAgain() {
        String text = "records: {inline: [{name: a, dt: 0.01, values: [0, 0.1, -0.1]}]}\nspectra: {periods: [1]}";
        Request request = Requests.read(text);

        assertThat(new Pipeline().run(request).getError()).isNull();
        assertThat(request).isEqualTo(Requests.read(text));
    }

    @Test
    void scalingToASpectrumTouchesItFromAbove() {
        Result result = run(OSCILLATOR + """
                records: {simulate: {count: 3}, scale: {toSpectrum: {from: 0.99, to: 1}}}
                spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}
                spectra: {periods: [0, 0.99, 1]}
                """);

        List<Double> psa = result.getSpectra().getMean().getPsa();
        assertThat(Math.min(psa.get(1) / (0.6 / 0.99), psa.get(2) / 0.6)).isCloseTo(1, withinPercentage(0.05));
        assertThat(result.getRecords())
                .allSatisfy(record -> assertThat(record.getPga()).isCloseTo(psa.get(0), withinPercentage(1e-9)));
    }

    @Test
    void scalingMultipliesOrdinatesButNotDuctilities() {
        String request =
                "{records: {simulate: {count: 1}, scale: {factor: %d}}, spectra: {periods: [0.5], reductions: [4]}}";
        SpectrumSet once = run(request.formatted(1)).getSpectra().getMean();
        SpectrumSet twice = run(request.formatted(2)).getSpectra().getMean();

        assertThat(twice.getSd().get(0)).isEqualTo(2 * once.getSd().get(0));
        assertThat(twice.getConstantStrength().get(0).getDuctility())
                .isEqualTo(once.getConstantStrength().get(0).getDuctility());
    }

    @Test
    void statisticsOfRigidOscillatorsAreThoseOfThePgas() {
        Result result = run("""
                records: {inline: [{dt: 0.01, values: [0, 0.1]}, {dt: 0.01, values: [0, -0.2]}, {dt: 0.01, values: [0, 0.6]}]}
                spectra: {periods: [0]}
                """);

        assertThat(result.getSpectra().getMean().getPsa().get(0)).isCloseTo(0.3, withinPercentage(1e-9));
        assertThat(result.getSpectra().getMedian().getPsa()).containsExactly(0.2);
        assertThat(result.getSpectra().getScatter().getPsa().get(0)).isCloseTo(Math.sqrt(0.07), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''", "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}"})
    void theDesignUsesTheSpectrasAp(String spectrum) {
        Result result = run(OSCILLATOR + spectrum + """

                records: {simulate: {count: 3}}
                spectra: {periods: [1], ductilities: [2.4]}
                design: {modalDuctility: {ductility: 2.4}}
                """);

        DesignMode mode = result.getDesign().getModes().get(0);
        assertThat(mode.getAp())
                .isCloseTo(
                        result.getSpectra()
                                .getMean()
                                .getConstantDuctility()
                                .get(0)
                                .getAp()
                                .get(0),
                        withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {spectra: {}}                                                 | records
            {modes: {}}                                                   | structure
            {records: {files: ["a.AT2"]}}                                 | records.files
            {records: {ids: ["0123"]}}                                    | records.ids[0]
            {records: {inline: [{dt: 0.01, values: [0, 340]}]}}           | records.inline[0].values
            {records: {inline: [{dt: 0.01, values: [0, 0]}]}}             | records.inline[0].values
            {records: {simulate: {}, scale: {toSpectrum: {}}}}            | spectrum
            {records: {simulate: {}, scale: {pga: 1, factor: 1}}}         | records.scale
            {id: " ", records: {simulate: {}}}                            | id
            """)
    void aRefusalNamesItsField(String request, String field) {
        Result result = run(request);

        assertThat(result.getStatus()).isEqualTo(Status.failed);
        assertThat(result.getError().getCode()).isEqualTo(Problems.INVALID_INPUT);
        assertThat(result.getError().getField()).isEqualTo(field);
    }
}
