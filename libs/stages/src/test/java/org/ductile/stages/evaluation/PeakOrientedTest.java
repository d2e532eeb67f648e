package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import java.util.stream.IntStream;
import org.ductile.events.EvaluationResult;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Result;
import org.ductile.events.SpectrumSet;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * OpenSees's answers are for zero-length springs of Hysteretic (no pinching, damage or β) or Steel01, each beside an
 * Elastic one of −P/h, with 5% mass damping and Newmark's method at 0.0005 s.
 */
class PeakOrientedTest {
    private static final String SHAKING = "records: {inline: [{name: sines, dt: 0.01, values: %s}]}\n"
            .formatted(IntStream.range(0, 1500)
                    .mapToDouble(i -> i * 0.01)
                    .mapToObj(t -> 0.2
                            * t
                            / 3
                            * Math.exp(1 - t / 3)
                            * (Math.sin(4.1 * t) + 0.8 * Math.sin(9.7 * t) + 0.6 * Math.sin(23.3 * t)))
                    .toList());
    private static final String SPECTRUM = "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}\n";
    private static final String ASKED = "spectra: {periods: [1], hysteresis: peakOriented}\n";

    private static final String YIELD_POINT =
            "yieldPoint: {yieldDisplacement: 0.02, objectives: [{name: a, drift: 0.1, ductility: 4}]}";

    private static double strength(Result result) {
        return result.getDesign().getBaseShear();
    }

    private static String storey(String more) {
        return "structure: {shear: {heights: [4], masses: [1], stiffnesses: [150], " + more + "}}\n";
    }

    /** One of the oscillators that OscillatorsTest holds to OpenSees. */
    @Test
    void theSpectraTakeTheHysteresis() {
        String request = SHAKING + "spectra: {periods: [0.5], hysteresis: peakOriented, reductions: [%s]}";
        double psa = spectra(request.formatted(1)).getPsa().get(0);

        assertThat(spectra(request.formatted(psa / 0.2))
                        .getConstantStrength()
                        .get(0)
                        .getDuctility()
                        .get(0))
                .isCloseTo(9.23453, withinPercentage(0.5));
    }

    private static SpectrumSet spectra(String request) {
        return Portal.run(request).getSpectra().getMean();
    }

    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Three storeys under three sines, peak-oriented, with P-delta and both: drifts, and shears, kN",
            source = "OpenSees 3.8.0, Hysteretic and Steel01")
    void storeysMatchOpenSees() {
        assertStoreys("hysteresis: peakOriented", 0.03825995, 0.01009901, 0.01214375, 2137.47, 1521.71, 920.860);
        assertStoreys("pDelta: true", 0.03565208, 0.00996257, 0.01503284, 1892.93, 1469.69, 894.724);
        assertStoreys(
                "hysteresis: peakOriented, pDelta: true",
                0.04106496,
                0.00695103,
                0.01077119,
                1855.49,
                1468.97,
                891.117);
    }

    private static void assertStoreys(String options, double... driftsAndShears) {
        HistoryPeaks peaks = Portal.run(SHAKING + """
                structure:
                  shear: {heights: [4, 3.2, 3.2], masses: [320, 300, 240], stiffnesses: [9e4, 8e4, 5e4],
                          strengths: [1900, 1500, 900], hardening: 0.02, %s}
                evaluation: {history: {damping: mass}}
                """.formatted(options))
                .getEvaluation()
                .getHistory()
                .getMean();
        for (int i = 0; i < 3; i++) {
            assertAnswer(peaks.getDrifts().get(i)).isCloseTo(driftsAndShears[i], withinPercentage(0.3));
            assertAnswer(peaks.getStoreyShears().get(i)).isCloseTo(driftsAndShears[3 + i], withinPercentage(0.3));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theModalPushoverOfOneStoreyIsItsHistory(boolean pDelta) {
        EvaluationResult result = Portal.run(SHAKING
                        + storey("strengths: [2], hardening: 0.005, hysteresis: peakOriented, pDelta: " + pDelta)
                        + "evaluation: {history: {}, pushover: {modes: 1}}")
                .getEvaluation();

        assertThat(result.getHistory().getAchievedDuctility()).isGreaterThan(5);
        assertThat(result.getPushover().getModal().getDrifts().get(0))
                .isCloseTo(result.getHistory().getMean().getDrifts().get(0), withinPercentage(0.5));
    }

    /** Without damping or hardening, a_p is the ratio of the strengths, so one storey reaches the very ductility. */
    @Test
    void aDesignTakesTheHysteresisOfItsBuilding() {
        Result result = Portal.run(SHAKING
                + storey("hardening: 0, hysteresis: peakOriented").replace("{shear", "{damping: 0, shear")
                + "design: {modalDuctility: {ductility: 4, hardening: 0}}\nevaluation: {history: {}}");

        assertThat(result.getEvaluation().getHistory().getAchievedDuctility()).isCloseTo(4, withinPercentage(1));
        assertThat(result.getWarnings()).noneMatch(text -> text.contains("peak-oriented"));
    }

    @Test
    void aYieldPointDesignReachesItsDuctility() {
        Result result = Portal.run(SHAKING + storey("hysteresis: peakOriented") + "evaluation: {history: {}}\ndesign: {"
                + YIELD_POINT + "}");

        assertThat(result.getEvaluation().getHistory().getAchievedDuctility()).isCloseTo(4, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"modalDuctility: {ductility: 4}", YIELD_POINT})
    void theSpectraCanAskForADesignsHysteresis(String method) {
        String design = SHAKING + "design: {" + method + "}\n";
        Result asked = Portal.run(design + storey("hysteresis: bilinear") + ASKED);

        assertThat(strength(asked))
                .isEqualTo(strength(Portal.run(design + storey("hysteresis: peakOriented"))))
                .isNotEqualTo(strength(Portal.run(design + storey("hysteresis: bilinear"))));
        assertThat(asked.getWarnings()).anyMatch(text -> text.contains("the structure's own hysteresis is not"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SPECTRUM + "design: {modalDuctility: {ductility: 3, ap: [0.4]}}",
                SPECTRUM + "design: {yieldPoint: {yieldDisplacement: 0.02}}",
                SPECTRUM + "evaluation: {pushover: {}}",
                "spectrum: {newmarkHall: {pga: 0.4, ductility: 3}}\ndesign: {responseSpectrum: {}}"
            })
    void aFormulaThatCannotFollowTheHysteresisIsNamed(String rest) {
        List<String> warnings = Portal.run(storey("strengths: [3], hysteresis: peakOriented") + rest)
                .getWarnings();

        assertThat(warnings).anyMatch(text -> text.contains("peak-oriented hysteresis"));
        assertThat(Portal.run(storey("strengths: [3]") + rest).getWarnings())
                .noneMatch(text -> text.contains("peak-oriented"));
    }
}
