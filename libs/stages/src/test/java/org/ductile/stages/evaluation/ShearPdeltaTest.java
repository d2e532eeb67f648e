package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Units.G;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Collections;
import java.util.List;
import org.ductile.events.CalibrationResult;
import org.ductile.events.DesignResult;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.IdaCurve;
import org.ductile.events.IdaOutcome;
import org.ductile.events.PushoverOutcome;
import org.ductile.events.PushoverResult;
import org.ductile.events.Result;
import org.ductile.events.ShearStructure;
import org.ductile.stages.Requests;
import org.ductile.stages.json.EventJson;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Most tests take one undamped elastoplastic storey of 1 t and 4 m, whose shear falls after yield at P/h. By the balance
 * of work, a sudden load p gives it the ductility μ where p·μ/fy = (μ − 1/2) − θ·μ²/2, with θ = P/(h·k).
 */
class ShearPdeltaTest {
    private static final double STIFFNESS = 100;
    private static final double GEOMETRIC = G / 4;
    private static final double THETA = GEOMETRIC / STIFFNESS;
    private static final double STRENGTH = 0.4;
    private static final String SUITE = "records: {simulate: {count: 3, seed: 4}, scale: {pga: 0.5}}\n";
    private static final String SPECTRUM = "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}\n";
    private static final String STOREYS =
            "structure: {shear: {heights: [4, 3], masses: [300, 200], stiffnesses: [20000, 15000], pDelta: %s}}\n";

    private static String storey(String more) {
        return "structure: {damping: 0, shear: {heights: [4], masses: [1], stiffnesses: [100], strengths: [0.4],"
                + " hardening: 0, pDelta: true" + more + "}}\n";
    }

    /** The load in kN. */
    private static String sudden(double load) {
        return "records: {inline: [{name: step, dt: 0.02, values: %s}]}\n"
                .formatted(Collections.nCopies(400, load / G));
    }

    /** Over the strength. */
    private static double loadFor(double ductility) {
        return 1 - 1 / (2 * ductility) - THETA * ductility / 2;
    }

    /** The largest that any ductility balances. */
    private static double collapseLoad() {
        return loadFor(1 / Math.sqrt(THETA));
    }

    private static HistoryPeaks peaks(Result result) {
        return result.getEvaluation().getHistory().getRecords().get(0);
    }

    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Shear building with P-delta, a sudden load: period, s, ductility and shear, kN",
            source = "closed form")
    void aSuddenLoadFollowsTheBalanceOfWork() {
        Result result = Portal.run(sudden(STRENGTH * loadFor(4)) + storey("") + "evaluation: {history: {}}");

        assertAnswer(result.getModes().get(0).getPeriod())
                .isCloseTo(2 * Math.PI / Math.sqrt(STIFFNESS - GEOMETRIC), withinPercentage(1e-6));
        assertAnswer(peaks(result).getDuctilities().get(0)).isCloseTo(4, withinPercentage(0.2));
        assertAnswer(peaks(result).getBaseShear()).isCloseTo(STRENGTH * (1 - THETA), withinPercentage(0.2));
    }

    @Test
    void anUnstableStoreyIsRefusedByName() {
        Result result = Requests.run(STOREYS.formatted(true).replace("15000", "600") + "modes: {}");

        assertThat(result.getError().getField()).isEqualTo("structure.shear.stiffnesses[1]");
        assertThat(result.getError().getMessage()).contains("storey 2 is unstable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bilinear", "peakOriented"})
    void aStoreyThatRunsAwayHasCollapsedAtTheGivenDrift(String hysteresis) {
        Result result = Portal.run(sudden(1.02 * STRENGTH * collapseLoad()) + storey(", hysteresis: " + hysteresis)
                + "evaluation: {history: {collapseDrift: 0.05}}");

        assertThat(peaks(result).getOutcome()).isEqualTo(HistoryOutcome.collapsed);
        assertThat(peaks(result).getDrifts().get(0)).isBetween(0.05, 0.051);
        assertThat(result.getEvaluation().getHistory().getMean()).isNull();
        assertThat(result.getWarnings()).anyMatch(text -> text.startsWith("The building collapses"));
    }

    /** An impulse with more energy than lies under the whole curve, fy²·(1/θ − 1)/2k, fells it long after the record. */
    @Test
    void aFallAfterTheRecordIsFollowed() {
        double velocity = STRENGTH * Math.sqrt((1 / THETA - 1) / STIFFNESS);
        String request = "records: {inline: [{name: kick, dt: 0.01, values: [0, %s, 0]}]}\n" + storey("")
                + "evaluation: {history: {}}";

        assertThat(peaks(Portal.run(request.formatted(1.002 * velocity / 0.01 / G)))
                        .getOutcome())
                .isEqualTo(HistoryOutcome.collapsed);
        assertThat(peaks(Portal.run(request.formatted(0.998 * velocity / 0.01 / G)))
                        .getOutcome())
                .isEqualTo(HistoryOutcome.completed);
    }

    @Test
    void withoutPdeltaThereIsNoDriftOfCollapse() {
        assertThat(Requests.run(SUITE + STOREYS.formatted(false) + "evaluation: {history: {collapseDrift: 0.05}}")
                        .getError()
                        .getField())
                .isEqualTo("evaluation.history.collapseDrift");
    }

    @Test
    @Verifies(
            subject = Subject.STUDIES,
            problem = "Shear building with P-delta: the sudden load that fells it, g",
            source = "closed form")
    void theIncrementalAnalysisFindsTheLoadOfCollapse() {
        Result result = Portal.run(sudden(1) + storey("") + "evaluation: {ida: {measure: pga, tolerance: 0.002}}");
        IdaCurve curve = result.getEvaluation().getIda().getRecords().get(0);

        assertThat(curve.getOutcome()).isEqualTo(IdaOutcome.collapsed);
        assertAnswer(curve.getCapacities().get(4).getIntensity())
                .isCloseTo(STRENGTH * collapseLoad() / G, withinPercentage(0.3));
        assertThat(result.getWarnings()).noneMatch(text -> text.contains("P-delta"));
    }

    /** The first storey softens, and the second unloads. */
    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "Shear building with P-delta: base shear on the falling curve, kN",
            source = "closed form")
    void thePushoverFallsUntilNothingIsLeft() {
        Result result = Portal.run(STOREYS.formatted("true, strengths: [600, 2000], hardening: 0")
                + "evaluation: {pushover: {pattern: uniform, targetDrift: 0.02, roofDrifts: [0.02, 0.04, 0.1]}}");
        PushoverResult pushover = result.getEvaluation().getPushover();

        double geometric = 500 * G / 4;
        double upper = 0.4 / (15000 - 200 * G / 3);
        for (int i = 0; i < 2; i++) {
            double roof = 0.14 * (i + 1);
            assertAnswer(pushover.getBaseShears().get(i))
                    .isCloseTo((600 - geometric * roof) / (1 - geometric * upper), withinPercentage(0.01));
        }
        assertThat(pushover.getOutcome()).isEqualTo(PushoverOutcome.collapsed);
        assertThat(result.getWarnings()).noneMatch(text -> text.contains("P-delta"));
    }

    @Test
    void calibrationComesBackFromATrialThatCollapses() {
        CalibrationResult result = Portal.run(
                        sudden(STRENGTH) + storey("") + "evaluation: {calibrate: {ductility: 4, tolerance: 0.005}}")
                .getEvaluation()
                .getCalibrated();

        assertThat(result.getRounds().get(0).getDuctilities()).isEmpty();
        assertThat(result.getConverged()).isTrue();
        assertThat(result.getStructure().getShear().getStrengths().get(0))
                .isCloseTo(STRENGTH / loadFor(4), withinPercentage(0.1));
    }

    @Test
    void calibrationStopsShortOfADuctilityThatOnlyCollapseGives() {
        Result result = Portal.run(sudden(0.2) + storey("") + "evaluation: {calibrate: {ductility: 10}}");
        CalibrationResult calibrated = result.getEvaluation().getCalibrated();

        assertThat(calibrated.getConverged()).isFalse();
        assertThat(calibrated.getStructure().getShear().getStrengths().get(0))
                .isCloseTo(0.2 / collapseLoad(), withinPercentage(1));
        assertThat(result.getWarnings()).anyMatch(text -> text.contains("nearer to the target collapses"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "modalDuctility: {ductility: 4}",
                "yieldPoint: {yieldDisplacement: 0.4, objectives: [{name: a, drift: 0.1, ductility: 2}]}"
            })
    void aDesignedStoreyYieldsUnderItsDesignShear(String method) {
        Result result = Portal.run(SUITE + SPECTRUM + STOREYS.formatted(true) + "design: {" + method + "}");
        DesignResult design = result.getDesign();
        ShearStructure shear = design.getStructure().getShear();

        List<Double> geometric = List.of(500 * G / 4, 200 * G / 3);
        for (int i = 0; i < 2; i++) {
            double strength = shear.getStrengths().get(i);
            assertThat(strength
                            - geometric.get(i)
                                    * strength
                                    / shear.getStiffnesses().get(i))
                    .isCloseTo(design.getStoreyShears().get(i), withinPercentage(1e-9));
        }
        Result again = Portal.run("modes: {}\nstructure: "
                + EventJson.writeWithoutDefaults(design.getStructure()).replace('\n', ' '));
        assertThat(again.getModes().get(0).getPeriod())
                .isCloseTo(
                        design.getYieldPoint() == null
                                ? result.getModes().get(0).getPeriod()
                                : design.getYieldPoint().getPeriod(),
                        withinPercentage(1e-6));
        assertThat(result.getWarnings())
                .noneMatch(text -> text.contains("ignores P-delta"))
                .anyMatch(text -> text.contains("can run away"));
    }

    @Test
    void anElasticBuildingHasTheSameShearsInBothHistories() {
        String request = SUITE + STOREYS.formatted(true) + "evaluation: {history: {linear: %s}}";
        HistoryPeaks linear = peaks(Portal.run(request.formatted(true)));
        HistoryPeaks stepped = peaks(Portal.run(request.formatted(false)));

        for (int i = 0; i < 2; i++) {
            assertThat(stepped.getStoreyShears().get(i))
                    .isCloseTo(linear.getStoreyShears().get(i), withinPercentage(0.2));
        }
    }
}
