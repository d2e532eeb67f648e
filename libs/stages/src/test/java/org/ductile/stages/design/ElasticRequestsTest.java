package org.ductile.stages.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.Requests.run;

import org.ductile.events.DesignResult;
import org.ductile.events.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole requests in which a method meets a structure, a spectrum or an option that it must not pass over. */
class ElasticRequestsTest {
    /** Mode 2 moves along x alone, with 120,000 kN/m and 0.41 s. Modes 1 and 3 move along y and twist. */
    private static final String WALLS = """
            structure:
              wallPlan:
                mass: 500
                inertia: 35400
                height: 10
                walls:
                  - {x: -12.5, y: 0, angle: 90, stiffness: 120000}
                  - {x: 12.5, y: 0, angle: 90, stiffness: 30000}
                  - {x: 0, y: 7.5, angle: 0, stiffness: 60000}
                  - {x: 0, y: -7.5, angle: 0, stiffness: 60000}
            """;

    private static final String ELASTIC = "spectrum: {newmarkHall: {pga: 1}}\n";
    private static final String INELASTIC = "spectrum: {newmarkHall: {pga: 1, ductility: 2.5}}\n";
    private static final String RECORDS = "records: {simulate: {count: 1}}\n";

    private static String design(String method) {
        return "design: {" + method + "}\n";
    }

    /** The plateau of 2.706 g is divided by √(2·2.5 − 1) = 2. */
    @Test
    void responseSpectrumTakesTheInelasticSpectrum() {
        DesignResult design =
                run(WALLS + INELASTIC + design("responseSpectrum: {}")).getDesign();

        double shear = 2.7062 / 2 * 9.80665 * 500;
        assertThat(design.getBaseShear()).isCloseTo(shear, withinPercentage(0.01));
        assertThat(design.getYieldBaseShear()).isCloseTo(shear, withinPercentage(0.01));
        assertThat(design.getMembers().get(2).getShear()).isCloseTo(shear / 2, withinPercentage(0.01));
        assertThat(design.getDisplacements().get(0)).isCloseTo(2.5 * shear / 120000, withinPercentage(0.01));
        assertThat(design.getDuctility()).isEqualTo(2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"modalDuctility: {ductility: 3}", "lateralForce: {ubc82: {}}", "hierarchy: {}"})
    void otherMethodsRefuseTheInelasticSpectrum(String method) {
        assertThat(run(WALLS + INELASTIC + RECORDS + design(method)).getError().getField())
                .isEqualTo("spectrum.newmarkHall.ductility");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lateralForce: {ubc82: {}}",
                "simplifiedSpectrum: {}",
                "improvedLateralForce: {}",
                "hierarchy: {}"
            })
    void theCountMustReachTheFundamentalMode(String method) {
        String request = WALLS + ELASTIC + design(method);

        assertThat(run(request + "modes: {count: 1}").getError().getField()).isEqualTo("modes.count");
        assertThat(run(request + "modes: {count: 2}").getError()).isNull();
    }

    @Test
    void aDesignByHistoryKeepsNothingOfTheSpectrumAnalysis() {
        Result result = run(WALLS + RECORDS + design("hierarchy: {}")
                + "spectrum: {newmarkHall: {pga: 0.4, pgv: 0.15, pgd: 0.01}}");

        assertThat(result.getDesign().getMethod()).isEqualTo("history");
        assertThat(result.getDesign().getAcross()).isNull();
        assertThat(result.getDesign().getMembers()).isEmpty();
        assertThat(result.getWarnings()).anyMatch(warning -> warning.contains("no member forces"));
    }

    @Test
    void codeForcesWarnOfTwistAndOfAnUnusedSpectrum() {
        String request = WALLS + design("lateralForce: {ubc82: {}}");

        assertThat(run(request).getWarnings()).isEmpty();
        assertThat(run(request + "direction: 90").getWarnings())
                .singleElement()
                .asString()
                .contains("twists");
        assertThat(run(request + ELASTIC).getWarnings())
                .singleElement()
                .asString()
                .contains("spectrum.newmarkHall");
    }

    /** The floor weighs 216 kN, and four such columns sway at under 330 kN/m: θ is above 0.13 at 5 m. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "design: {lateralForce: {ubc82: {}}}",
                "design: {responseSpectrum: {}}",
                "design: {simplifiedSpectrum: {}}",
                "evaluation: {history: {linear: true}}"
            })
    void onlyAFrameWithoutLoadsIsWarnedOfPdelta(String analysis) {
        String request = ELASTIC + RECORDS + analysis + """

                structure:
                  frame:
                    grid: {x: [0, 6], y: [0, 6]}
                    storeys: [{height: 5, %s, column: BOX100x8, beam: IPE300}]
                """;

        assertThat(run(request.formatted("mass: 22")).getWarnings()).anyMatch(text -> text.contains("unsafe here"));
        Result loaded = run(request.formatted("deadLoad: 6"));
        assertThat(loaded.getError()).isNull();
        assertThat(loaded.getWarnings()).noneMatch(text -> text.contains("unsafe here"));
    }

    @Test
    void aCombinationThatNothingUsesIsReported() {
        Result result = run(RECORDS + """
                structure: {shear: {heights: [4], masses: [20], stiffnesses: [4000], strengths: [50]}}
                evaluation: {history: {combination: srss}}
                """);

        assertThat(result.getWarnings()).anyMatch(warning -> warning.contains("combination is not used"));
    }

    @Test
    void aFitWithoutShapesAsksForThem() {
        Result result = run(
                ELASTIC + design("improvedLateralForce: {}")
                        + "structure: {modal: {mass: 30, periods: [0.6], massRatios: [0.9], heights: [4, 4], masses: [20, 10]}}");

        assertThat(result.getError().getMessage()).contains("structure.modal.shapes");
    }
}
