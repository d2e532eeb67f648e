package org.ductile.stages.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Units.G;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Collections;
import java.util.List;
import org.ductile.events.DesignResult;
import org.ductile.events.Result;
import org.ductile.stages.Requests;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a table is named, the expected values are the codes' formulas, worked by hand. */
class LateralForceMethodTest {
    private static final String ASCE = "asce7: {sds: 1, sd1: 0.6, tl: 4}";
    private static final String EC8 = "ec8: {ag: 0.3, ground: B}";
    private static final String NZS = "nzs1170: {z: 0.4, ground: C}";
    private static final String ATC = "atc3: {aa: 0.4, av: 0.4}";

    /** A uniform frame with floors of 100 t, 4 m apart. */
    private static Result run(int storeys, double period, double rho, String code, String spectrum) {
        String request = "{structure: {idealFrame: {period: " + period + ", rho: " + rho + ", storeyHeight: 4, masses: "
                + Collections.nCopies(storeys, 100) + ", inertias: " + Collections.nCopies(storeys, 1)
                + "}}, design: {lateralForce: {" + code + "}}"
                + (spectrum.isEmpty() ? "}" : ", spectrum: {" + spectrum + "}}");
        return Requests.run(request);
    }

    private static DesignResult design(int storeys, double period, String code, String spectrum) {
        Result result = run(storeys, period, 0.125, code, spectrum);
        assertThat(result.getError()).isNull();
        return result.getDesign();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.2 | ubc82: {} | '' | 0.12 | 0.33333",
                "0.2 | ubc82: {s: 1.5, z: 0.75} | '' | 0.105 | 0.33333",
                "1 | ubc82: {} | '' | 0.066667 | 0.38",
                "4 | ubc82: {} | '' | 0.033333 | 0.5",
                "0.2 | atc3: {aa: 0.4, av: 0.4, r: 5} | '' | 0.2 | 0.33333",
                "8 | " + ATC + " | '' | 0.12 | 0.45455",
                "0.15 | mfdc76: {ductility: 4} | '' | 0.038 | 0.33333",
                "3.2 | mfdc76: {} | '' | 0.09 | 0.37374",
                "2 | mfdc76: {zone: III, ductility: 4} | '' | 0.06 | 0.33333",
                "0.05 | asce7: {r: 8} | " + ASCE + " | 0.125 | 0.33333",
                "3 | asce7: {r: 2, importance: 1.5} | " + ASCE + " | 0.15 | 0.45455",
                "5 | asce7: {sds: 1, sd1: 0.6, tl: 4} | '' | 0.096 | 0.45455",
                "3 | asce7: {r: 8} | " + ASCE + " | 0.044 | 0.45455",
                "3 | asce7: {r: 8, s1: 0.8} | " + ASCE + " | 0.05 | 0.45455",
                "3 | asce7: {r: 8, system: steelMomentFrame} | " + ASCE + " | 0.067355 | 0.37256",
                "0.8 | ec8: {q: 4} | " + EC8 + " | 0.11953 | 0.33333",
                "1.8 | ec8: {q: 6} | " + EC8 + " | 0.06 | 0.33333",
                "0.2 | nzs1170: {ductility: 4} | " + NZS + " | 0.2439 | 0.38667",
                "1 | nzs1170: {ductility: 1.25} | " + NZS + " | 0.35201 | 0.38667",
                "3 | nzs1170: {ductility: 6} | " + NZS + " | 0.04 | 0.38667",
                "0.5 | nzs1170: {ductility: 4} | nzs1170: {z: 0.4, ground: E} | 0.30545 | 0.38667"
            })
    @Verifies(
            subject = Subject.CODES,
            problem = "Lateral forces of all six codes: base shear over weight",
            source = "the code's formulas, worked out")
    void baseShearAndRoofForce(double period, String code, String spectrum, double coefficient, double roofShare) {
        DesignResult design = design(5, period, code, spectrum);

        assertThat(design.getBaseShear()).isCloseTo(coefficient * 500 * G, withinPercentage(0.02));
        assertAnswer(design.getCode().getCoefficient()).isCloseTo(coefficient, withinPercentage(0.02));
        assertThat(design.getFloorForces().get(4) / design.getBaseShear()).isCloseTo(roofShare, withinPercentage(0.1));
    }

    /** Cruz and Chopra (1985), Part II, Tables 8 to 10, frame 1: the change of each storey's shear, in percent. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.15, 4.4, 10.4, 16.4, 21.8",
        "0, 5, -0.7, -2.6, -5.9, -10.0",
        "0.125, 1.55, -1.1, -4.5, -10.1, -17.0",
        "1e9, 5, -5.6, -14.1, -23.8, -33.8"
    })
    @Verifies(
            subject = Subject.CODES,
            problem = "The ATC-3 check of a uniform frame: change of storey shear, %",
            source = "Cruz and Chopra (1985), Part II, Tables 8 to 10")
    void theAtc3CheckMatchesTheReport(double rho, double period, double two, double three, double four, double five) {
        Result result = run(5, period, rho, ATC, "");

        List<Double> after = result.getDesign().getCode().getCheck().getStoreyShears();
        double[] expected = {0, two, three, four, five};
        for (int i = 0; i < 5; i++) {
            assertAnswer(100
                            * (after.get(i)
                                            / result.getDesign()
                                                    .getStoreyShears()
                                                    .get(i)
                                    - 1))
                    .isCloseTo(expected[i], within(0.1));
        }
        assertThat(result.getWarnings().stream().anyMatch(warning -> warning.contains("ATC-3 check")))
                .isEqualTo(Math.abs(five) > 30);
    }

    @Test
    void atc3ReducesMomentsBelowTheTopTenStoreys() {
        DesignResult design = design(25, 0.5, ATC, "");

        List<Double> factors = design.getCode().getOverturningFactors();
        assertThat(factors.subList(0, 6)).containsOnly(0.8);
        assertThat(factors.get(10)).isCloseTo(0.9, within(1e-12));
        assertThat(factors.subList(15, 25)).containsOnly(1.0);
        assertThat(design.getOverturningMoments().get(0))
                .isCloseTo(0.8 * design.getBaseShear() * 68, withinPercentage(1e-9));
    }

    /** In five storeys the forces act at 11/3 storeys and the mass at 3, so the bound of 9/11 governs. */
    @Test
    void mexicoReducesMomentsDownToTheShearAtTheCentreOfMass() {
        DesignResult design = design(5, 0.5, "mfdc76: {}", "");

        assertThat(design.getOverturningMoments().get(0)).isCloseTo(12 * design.getBaseShear(), withinPercentage(1e-9));
        assertThat(design.getCode().getOverturningFactors().get(4)).isCloseTo(1, within(1e-12));
        assertThat(design(20, 0.5, "mfdc76: {}", "")
                        .getCode()
                        .getOverturningFactors()
                        .get(0))
                .isEqualTo(0.8);
    }

    /** One storey deflects by its coefficient times g over ω². */
    @Test
    void deflectionsAreAmplified() {
        DesignResult design = design(1, 1, "nzs1170: {ductility: 4}", NZS);

        double elastic = design.getCode().getCoefficient() * G / (4 * Math.PI * Math.PI);
        assertThat(design.getElasticDisplacements().get(0)).isCloseTo(elastic, withinPercentage(1e-6));
        assertThat(design.getDisplacements().get(0)).isCloseTo(4 * elastic, withinPercentage(1e-6));
        assertThat(design.getDrifts().get(0)).isCloseTo(1.2 * elastic, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 | 1 | ubc82: {} | '' | higher modes only roughly",
                "20 | 0.5 | mfdc76: {} | '' | above the 60 m",
                "5 | 2 | asce7: {} | " + ASCE + " | Cu Ta",
                "5 | 2 | asce7: {} | " + ASCE + " | asce7.s1",
                "20 | 3 | asce7: {} | " + ASCE + " | 3.5 Ts",
                "5 | 2.1 | ec8: {} | " + EC8 + " | above the 2 s",
                "5 | 4 | ec8: {q: 4} | " + EC8 + " | P-delta",
                "5 | 2.1 | nzs1170: {} | " + NZS + " | not under the 2 s",
                "5 | 0.4 | period: 0.6, ubc82: {} | '' | longer than the structure"
            })
    void warnsOutsideTheRange(int storeys, double period, String code, String spectrum, String warning) {
        assertThat(run(storeys, period, 0.125, code, spectrum).getWarnings()).anyMatch(text -> text.contains(warning));
        assertThat(run(3, 0.3, 0.125, code.replace("period: 0.6,", ""), spectrum)
                        .getWarnings())
                .isEmpty();
    }

    @Test
    void aMissingSpectrumIsNamed() {
        assertThat(run(5, 1, 1, "ec8: {}", ASCE).getError().getField()).isEqualTo("spectrum.ec8");
        assertThat(run(5, 1, 1, "asce7: {sds: 1}", "").getError().getField())
                .isEqualTo("design.lateralForce.asce7.sd1");
    }
}
