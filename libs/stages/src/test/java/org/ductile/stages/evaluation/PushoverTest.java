package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.evaluation.Portal.HEIGHT;
import static org.ductile.stages.evaluation.Portal.STIFFNESS;
import static org.ductile.stages.evaluation.Portal.STRENGTH;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.core.Units;
import org.ductile.events.HingeCounts;
import org.ductile.events.PushoverOutcome;
import org.ductile.events.PushoverResult;
import org.ductile.events.Result;
import org.ductile.stages.Requests;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class PushoverTest {
    private static final String SPECTRUM = "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}\n";
    private static final double YIELD_DRIFT = STRENGTH / STIFFNESS / HEIGHT;

    private static PushoverResult push(String building, String options) {
        return Portal.run(building + "evaluation: {pushover: {" + options + "}}")
                .getEvaluation()
                .getPushover();
    }

    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "A portal with P-delta: base shear before and after yield, kN",
            source = "closed form")
    void weightTakesItsPDeltaFromTheStiffnessAndFromTheMechanism() {
        double weight = 8000;
        PushoverResult result = push(Portal.yaml("bilinear", weight), "roofDrifts: [0.005, 0.03, 0.1]");
        List<Double> shears = result.getBaseShears();
        assertAnswer(shears.get(0)).isCloseTo((STIFFNESS * HEIGHT - weight) * 0.005, withinPercentage(0.2));
        assertAnswer(shears.get(1)).isCloseTo(STRENGTH - weight * 0.03, withinPercentage(0.01));
        assertAnswer(shears.get(2)).isCloseTo(STRENGTH - weight * 0.1, withinPercentage(0.01));
        assertThat(result.getDuctilities().get(0)).isCloseTo(0.1 / YIELD_DRIFT, withinPercentage(0.2));
    }

    @Test
    @Verifies(subject = Subject.PUSHOVER, problem = "A portal with P-delta: drift at collapse", source = "closed form")
    void theCurveEndsWhereWeightHasTakenAllTheStrength() {
        Result result = Portal.run(Portal.yaml("bilinear", 20_000) + "evaluation: {pushover: {targetDrift: 0.15}}");
        PushoverResult pushover = result.getEvaluation().getPushover();
        assertThat(pushover.getOutcome()).isEqualTo(PushoverOutcome.collapsed);
        assertAnswer(pushover.getDrifts().get(0)).isCloseTo(STRENGTH / 20_000, withinPercentage(2));
        assertThat(result.getWarnings()).anyMatch(text -> text.contains("does not reach its target"));
    }

    /** Overturning adds to two columns what it takes from the others, so the straight interaction line cancels it. */
    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "A portal at 30% of its squash load: base shear, kN",
            source = "closed form")
    void axialForceTakesFromThePlasticMoment() {
        double weight = 4 * 0.3 * Portal.SQUASH_LOAD;
        PushoverResult result = push(Portal.yaml("asce41", weight), "roofDrifts: [0.02]");
        assertAnswer(result.getBaseShears().get(0))
                .isCloseTo(1.18 * 0.7 * STRENGTH - weight * 0.02, withinPercentage(0.2));
    }

    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "A portal that loses strength: base shear, kN",
            source = "closed form")
    void hingesKeepSixtyPercentPastNineYieldRotationsAndNothingPastTwelve() {
        PushoverResult result = push(
                Portal.yaml("asce41", 0),
                "roofDrifts: [%s, %s, 0.2], targetDrift: %s"
                        .formatted(9.9 * YIELD_DRIFT, 11.2 * YIELD_DRIFT, 11.2 * YIELD_DRIFT));
        assertThat(result.getBaseShears()).hasSize(2);
        assertAnswer(result.getBaseShears().get(0)).isCloseTo(STRENGTH, withinPercentage(0.1));
        assertAnswer(result.getBaseShears().get(1)).isCloseTo(0.6 * STRENGTH, withinPercentage(0.1));
        assertThat(result.getOutcome()).isEqualTo(PushoverOutcome.collapsed);
        HingeCounts columns = result.getHinges().getColumns();
        assertThat(List.of(columns.getYielded(), columns.getCp())).containsExactly(8, 8);
        assertThat(columns.getMaxRotation()).isCloseTo(10.6 * YIELD_DRIFT, withinPercentage(0.2));
        assertThat(result.getHinges().getLocations())
                .filteredOn(hinge -> hinge.getEnd().equals("foot"))
                .hasSize(4);
    }

    @Test
    @Verifies(subject = Subject.PUSHOVER, problem = "A portal along its diagonal: strength, kN", source = "closed form")
    void alongADiagonalOnlyBilinearHingesAreStronger() {
        String options = "roofDrifts: [0.04]";
        assertAnswer(push(Portal.yaml("asce41", 0) + "direction: 45\n", options).getPeakBaseShear())
                .isCloseTo(STRENGTH, withinPercentage(0.1));
        assertAnswer(push(Portal.yaml("bilinear", 0) + "direction: 45\n", options)
                        .getPeakBaseShear())
                .isCloseTo(Math.sqrt(2) * STRENGTH, withinPercentage(0.1));
    }

    /** Each beam carries a triangle of the floor, whose fixed-end moment is 5 w L²/96 for a peak load w. */
    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "Weak beams under gravity: hinge rotation, rad",
            source = "closed form")
    void gravityComesFirstAndTurnsTheHingesOfWeakBeams() {
        PushoverResult result = push("""
                structure:
                  frame:
                    grid: {x: [0, 6], y: [0, 6]}
                    sections:
                      - {name: rigid, area: 100, inertia: 1000, weakInertia: 1000, torsion: 1}
                      - {name: weak, area: 0.01, inertia: 1e-4, weakInertia: 1e-5, torsion: 0, plasticModulus: 1e-4}
                    hinges: {model: bilinear, hardening: 0}
                    storeys: [{height: 3, deadLoad: 10, column: rigid, beam: weak}]
                """, "roofDrifts: [1e-8]");
        double excess = 5 * 30 * 36 / 96.0 - Portal.FY * 1e-4;
        assertThat(result.getHinges().getBeams().getYielded()).isEqualTo(8);
        assertAnswer(result.getHinges().getBeams().getMaxRotation())
                .isCloseTo(excess * 6 / (2 * Portal.E * 1e-4), withinPercentage(1));
    }

    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "A bilinear storey: target displacement, m",
            source = "the code's formulas, worked out")
    void aBilinearStoreyIsItsOwnIdealisationAndHasTheTargetOfTheCoefficients() {
        double stiffness = 100 * Math.pow(2 * Math.PI / 0.5, 2);
        double strength = 100 * Units.G / 4;
        PushoverResult result = push(
                SPECTRUM
                        + "structure: {shear: {heights: [4], masses: [100], stiffnesses: [%s], strengths: [%s]}}\n"
                                .formatted(stiffness, strength),
                "");
        assertThat(result.getBilinear().getYieldShear()).isCloseTo(strength, withinPercentage(0.01));
        assertThat(result.getBilinear().getHardening()).isCloseTo(0.03, withinPercentage(0.1));
        assertThat(result.getBilinear().getEffectivePeriod()).isCloseTo(0.5, withinPercentage(0.01));
        double c1 = 1 + 3 / (60 * 0.25);
        double c2 = 1 + 36.0 / 800;
        assertAnswer(result.getTargetDisplacement())
                .isCloseTo(c1 * c2 * 100 * Units.G / stiffness, withinPercentage(0.05));
    }

    /** Walls on the diagonals give two modes at 45°, each with half the mass. Together they move the floor by Sd. */
    @Test
    void modesAtAnAngleToThePushDoNotShrinkTheTarget() {
        PushoverResult result = push(SPECTRUM + """
                structure:
                  wallPlan:
                    {mass: 100, inertia: 500, height: 20, walls: [
                      {x: -5, y: 5, angle: 45, stiffness: 500}, {x: 5, y: -5, angle: 45, stiffness: 500},
                      {x: 0, y: 0, angle: 135, stiffness: 1001}]}
                """, "");
        double omega = Math.sqrt(1000 / 100.0);
        assertThat(result.getTargetDisplacement())
                .isCloseTo(0.6 * Units.G / (2 * Math.PI * omega), withinPercentage(0.1));
    }

    /** The wall across resists no torque, so the weaker wall yields, and statics fixes the other. */
    @Test
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "A wall plan without torsional restraint: its walls' ductilities",
            source = "closed form")
    void aWallPlanWithoutTorsionalRestraintStopsAtTwiceItsWeakerWall() {
        PushoverResult result = push("""
                structure:
                  wallPlan:
                    {mass: 100, inertia: 5000, height: 5, walls: [
                      {x: 0, y: -5, angle: 0, stiffness: 20000, strength: 300},
                      {x: 0, y: 5, angle: 0, stiffness: 20000, strength: 500},
                      {x: 0, y: 0, angle: 90, stiffness: 50000}]}
                """, "targetDrift: 0.01");
        assertThat(result.getPeakBaseShear()).isCloseTo(600, withinPercentage(0.01));
        assertAnswer(result.getDuctilities().get(0)).isCloseTo((0.1 - 0.015) / 0.015, withinPercentage(0.01));
        assertAnswer(result.getDuctilities().get(1)).isCloseTo(0.6, withinPercentage(0.01));
    }

    @Test
    void anElasticModalPushoverIsResponseSpectrumAnalysis() {
        Result result = Portal.run(SPECTRUM + """
                structure: {shear: {heights: [4, 3, 3], masses: [100, 100, 80], stiffnesses: [40000, 30000, 9000]}}
                design: {responseSpectrum: {}}
                evaluation: {pushover: {modes: 3}}
                """);
        List<Double> drifts = result.getEvaluation().getPushover().getModal().getDrifts();
        for (int i = 0; i < 3; i++) {
            assertThat(drifts.get(i)).isCloseTo(result.getDesign().getDrifts().get(i), withinPercentage(0.01));
        }
    }

    @Test
    void theModalPushoverOfOneStoreyIsItsHistory() {
        Result result = Portal.run("""
                records: {simulate: {count: 3, seed: 1}, scale: {pga: 0.4}}
                structure: {shear: {heights: [4], masses: [100], stiffnesses: [9000], strengths: [200]}}
                evaluation: {pushover: {modes: 1}, history: {}}
                """);
        assertThat(result.getEvaluation()
                        .getPushover()
                        .getModal()
                        .getModes()
                        .get(0)
                        .getDuctility())
                .isGreaterThan(2)
                .isCloseTo(result.getEvaluation().getHistory().getAchievedDuctility(), withinPercentage(1));
    }

    @Test
    void whatCannotBePushedIsRefusedByField() {
        assertThat(Requests.run(Portal.yaml("asce41", 0) + "evaluation: {pushover: {roofDrifts: [0.02, 0.01]}}")
                        .getError()
                        .getField())
                .isEqualTo("evaluation.pushover.roofDrifts");
        assertThat(Requests.run(Portal.yaml("asce41", 0) + "evaluation: {pushover: {pattern: design}}")
                        .getError()
                        .getField())
                .isEqualTo("evaluation.pushover.pattern");
        assertThat(Requests.run("structure: {matrices: {heights: [3], masses: [1], stiffness: [[9]]}}\n"
                                + "evaluation: {pushover: {}}")
                        .getError()
                        .getMessage())
                .contains("can yield");
    }
}
