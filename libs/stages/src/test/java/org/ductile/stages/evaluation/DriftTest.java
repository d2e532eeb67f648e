package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.ductile.events.DesignResult;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.PushoverResult;
import org.ductile.events.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drifts of floors that twist, on columns of 12EI/h³ = 3,750 kN/m under beams that do not bend. */
class DriftTest {
    private static final String SECTIONS = """
            structure:
              frame:
                hinges: {model: bilinear, hardening: 0}
                sections:
                  - {name: post, area: 100, inertia: 1e-4, weakInertia: 1e-4, torsion: 0,
                     plasticModulus: 0.01, weakPlasticModulus: 0.01}
                  - {name: rigid, area: 1, inertia: 100, weakInertia: 1, torsion: 0}
            """;

    /**
     * The top storey stands on one half and twists the storey below. It is symmetric about its own centre of mass, so
     * its drift there is its shear over the stiffness of four columns, whatever moves it.
     */
    private static final String SETBACK = SECTIONS + """
                grid: {x: [0, 6], y: [0, 6, 12]}
                storeys:
                  - {height: 4, mass: 100, column: post, beam: rigid}
                  - {height: 4, mass: 100, column: post, beam: rigid, without: [A1, B1]}
            spectrum: {asce7: {sds: 0.5, sd1: 0.4, tl: 8}}
            """;

    private static final String RECORDS = "records: {simulate: {count: 2, seed: 4}, scale: {pga: 0.1}}\n";
    private static final double SHEAR_A_DRIFT = 4 * 3750 * 4;
    private static final double STRENGTH = 8 * 0.01 * Portal.FY / 4;

    private static void assertTopDrift(List<Double> drifts, double shear) {
        assertThat(shear).isPositive();
        assertThat(drifts.get(1)).isCloseTo(shear / SHEAR_A_DRIFT, withinPercentage(0.05));
    }

    /** The inertia force of the roof in the first mode. */
    private static double roofForce(Result result, double roof) {
        return 100 * Math.pow(2 * Math.PI / result.getModes().get(0).getPeriod(), 2) * roof;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "responseSpectrum: {}",
                "responseSpectrum: {eccentricity: 0.05, orthogonal: true}",
                "modalDuctility: {ductility: 2, overstrength: 1}",
                "lateralForce: {asce7: {sds: 0.5, sd1: 0.4, tl: 8, r: 8}}"
            })
    void aDesignTakesTheDriftUnderTheUpperCentreOfMass(String method) {
        DesignResult design =
                Portal.run(SETBACK + RECORDS + "design: {" + method + "}").getDesign();

        assertTopDrift(design.getElasticDrifts(), design.getStoreyShears().get(1));
    }

    @Test
    void soDoesTheDriftAcrossTheShaking() {
        DesignResult design = Portal.run(SETBACK + "direction: 60\ndesign: {responseSpectrum: {}}")
                .getDesign();

        assertTopDrift(
                design.getAcross().getElasticDrifts(),
                design.getAcross().getStoreyShears().get(1));
    }

    @Test
    void aYieldPointDesignScalesTheDriftOfItsMode() {
        Result result = Portal.run(SETBACK + RECORDS + "design: {yieldPoint: {yieldDisplacement: 0.015}}");

        DesignResult design = result.getDesign();
        assertTopDrift(
                design.getDrifts(), roofForce(result, design.getDisplacements().get(1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHistoryTakesItThereToo(boolean linear) {
        HistoryPeaks mean = history(SETBACK, linear).getMean();

        assertTopDrift(mean.getDrifts(), mean.getStoreyShears().get(1));
        if (!linear) {
            assertThat(mean.getDuctilities().get(1))
                    .isCloseTo(mean.getStoreyShears().get(1) / STRENGTH, withinPercentage(0.05));
        }
    }

    @Test
    void andSoDoPushovers() {
        Result result =
                Portal.run(SETBACK + "evaluation: {pushover: {pattern: triangular, targetDrift: 0.002, modes: 1}}");

        PushoverResult pushover = result.getEvaluation().getPushover();
        assertTopDrift(pushover.getDrifts(), pushover.getTargetBaseShear() * 2 / 3);
        assertTopDrift(
                pushover.getModal().getDrifts(),
                roofForce(result, pushover.getModal().getDisplacements().get(1)));
    }

    /**
     * A mass with next to no inertia, e = 1.5 m off centre, twists its floor by V·e/72k. The columns 3 m out then drift
     * by V(18 + 3e)/72k, and the mass by V(18 + e²)/72k.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | [3, 4.5] | 0
            true  | [1.5, 3] | 90
            false | [3, 1.5] | 0
            false | [1.5, 3] | 270
            """)
    void theEdgeDriftIsThatOfTheWorstColumnLine(boolean linear, String centre, int direction) {
        HistoryResult history = history(SECTIONS + """
                    grid: {x: [0, 6], y: [0, 6]}
                    storeys: [{height: 4, mass: 100, inertia: 1, centre: %s, column: post, beam: rigid}]
                direction: %s
                """.formatted(centre, direction), linear);

        for (HistoryPeaks peaks : List.of(history.getRecords().get(0), history.getMean())) {
            assertThat(peaks.getEdgeDrifts()).hasSize(1);
            assertThat(peaks.getEdgeDrifts().get(0) / peaks.getDrifts().get(0))
                    .isCloseTo(22.5 / 20.25, withinPercentage(0.05));
        }
    }

    /** The outer walls along x are 3 m from the mass, and nothing else resists the twist. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWallPlansEdgeDriftIsThatOfItsWorstWall(boolean linear) {
        String plan = """
                structure:
                  wallPlan:
                    mass: 100
                    inertia: 600
                    height: 4
                    walls:
                      - {x: 0, y: -3, angle: 0, stiffness: 5000}
                      - {x: 0, y: 3, angle: 0, stiffness: 15000}
                      - {x: 0, y: 0, angle: 90, stiffness: 20000}
                """;
        double softWall = history(plan, false).getMean().getWallDisplacements().get(0);

        assertThat(history(plan, linear).getMean().getEdgeDrifts().get(0))
                .isCloseTo(softWall / 4, withinPercentage(0.5));
    }

    @Test
    void aPlanarBuildingHasNoEdges() {
        assertThat(history("structure: {shear: {heights: [4], masses: [100], stiffnesses: [15000]}}\n", true)
                        .getMean()
                        .getEdgeDrifts())
                .isEmpty();
    }

    private static HistoryResult history(String structure, boolean linear) {
        return Portal.run(structure + RECORDS + "evaluation: {history: {linear: " + linear + "}}")
                .getEvaluation()
                .getHistory();
    }
}
