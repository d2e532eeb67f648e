package org.ductile.stages.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Units.G;

import java.util.Collections;
import java.util.List;
import org.ductile.events.DesignResult;
import org.ductile.events.DesignedWall;
import org.ductile.events.LimitStateDesign;
import org.ductile.events.Result;
import org.ductile.stages.Requests;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.Test;

class WallDesignTest {
    private static final String SPECTRUM = "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 4}}\n";
    private static final String SUITE = "records: {simulate: {count: 4, seed: 2}, scale: {pga: 0.7}}\n";
    private static final String EVEN = plan("x: -12.5, length: 5", "x: 12.5, length: 5");
    private static final String UNEVEN = plan("x: -12.5, length: 6", "x: 12.5, length: 3");

    private static String plan(String... along) {
        StringBuilder walls = new StringBuilder();
        for (String wall : along) {
            walls.append("{y: 0, angle: 90, thickness: 0.25, ").append(wall).append("}, ");
        }
        return """
                direction: 90
                structure: {damping: 0.05, wallPlan: {mass: 500, inertia: 35400, height: 10, walls: [%s
                  {x: 0, y: 7.5, angle: 0, length: 4, thickness: 0.25}, {x: 0, y: -7.5, angle: 0, length: 4, thickness: 0.25}]}}
                """.formatted(walls);
    }

    private static String design(String options) {
        return "design: {modalPushover: {" + options + "}}\n";
    }

    private static Result run(String yaml) {
        Result result = Requests.run(yaml);
        assertThat(result.getError()).isNull();
        return result;
    }

    private static void assertFails(String yaml, String message) {
        assertThat(Requests.run(yaml).getError().getMessage()).contains(message);
    }

    /** An undamped elastoplastic storey reaches a ductility of 2 under a sudden load of 3/4 of its strength. */
    @Test
    void everyModalVariantMeetsTheClosedFormForASuddenLoad() {
        String sudden =
                "records: {inline: [{name: step, dt: 0.02, values: %s}]}\n".formatted(Collections.nCopies(60, 0.3));
        for (String variant : List.of("variant: history", "variant: direct", "", "modalHardening: true")) {
            Result result = run(EVEN.replace("damping: 0.05", "damping: 0") + sudden + "evaluation: {history: {}}\n"
                    + design("limitStates: [{name: a, drift: 0.006}], " + variant));
            double strength = 0.4 * G * 500 / 2;
            DesignedWall wall = result.getDesign().getWalls().get(0);
            assertThat(wall.getStrength()).isCloseTo(strength, withinPercentage(0.5));
            assertThat(wall.getStiffness()).isCloseTo(strength / 0.03, withinPercentage(0.5));
            assertThat(wall.getSteelRatio())
                    .isCloseTo(10 * strength / (0.4 * 450e3 * 0.25 * 25), withinPercentage(0.5));
            assertThat(wall.getDuctility()).isCloseTo(2, within(0.01));
            assertThat(result.getEvaluation().getHistory().getPerformanceIndex())
                    .isCloseTo(0, within(0.01));
        }
    }

    @Test
    void theSpectrumAndItsRelationGiveTheLimit() {
        Result result = run(EVEN + SPECTRUM + design(""));
        double period = result.getModes().get(1).getPeriod();
        double c = period / (1 + period) + 0.42 / period;
        assertThat(result.getDesign().getBaseShear() * Math.pow(c * (0.2 / 0.03 - 1) + 1, 1 / c))
                .isCloseTo(500 * G * 0.6 / period, withinPercentage(0.2));
        assertThat(result.getWarnings()).anyMatch(text -> text.contains("ignores P-delta"));
    }

    @Test
    void anEccentricitySharesTheStrength() {
        DesignResult design =
                run(UNEVEN + SPECTRUM + design("strengthEccentricity: -0.2")).getDesign();
        assertThat(design.getWalls().stream()
                        .mapToDouble(wall -> wall.getStrength() / design.getBaseShear())
                        .toArray())
                .containsExactly(new double[] {0.7, 0.3, 0.5, 0.5}, within(1e-9));
        assertThat(design.getModalPushover().getStrengthEccentricity()).isCloseTo(-0.2, within(1e-9));
    }

    @Test
    void theStrongestLimitStateGovernsAndTheOthersKeepAMargin() {
        String service = "{name: service, factor: 0.5, drift: 0.004}";
        DesignResult both = run(UNEVEN + SPECTRUM + design("limitStates: [{name: ultimate}, " + service + "]"))
                .getDesign();
        assertThat(both.getModalPushover().getGoverning()).isEqualTo("service");
        assertThat(both.getWalls())
                .isEqualTo(run(UNEVEN + SPECTRUM + design("limitStates: [" + service + "]"))
                        .getDesign()
                        .getWalls());
        LimitStateDesign ultimate = both.getModalPushover().getLimitStates().get(0);
        assertThat(ultimate.getBaseShear()).isLessThan(both.getBaseShear());
        assertThat(ultimate.getPerformanceIndex()).isNegative();
        assertThat(both.getStructure().getWallPlan().getWalls().get(1).getLimitDisplacement())
                .isEqualTo(0.2);
    }

    @Test
    void theDesignedPlanMeetsItsLimitAlsoWhenSentAgain() {
        Result result = run(
                UNEVEN + SUITE + design("variant: history") + "evaluation: {history: {}, pushover: {pattern: design}}");
        Double index = result.getEvaluation().getHistory().getPerformanceIndex();
        assertThat(index).isBetween(-0.2, 0.1);
        Result again = run(SUITE + "direction: 90\nevaluation: {history: {}}\nstructure: "
                + EventJson.writeWithoutDefaults(result.getDesign().getStructure())
                        .replace('\n', ' '));
        assertThat(again.getEvaluation().getHistory().getPerformanceIndex()).isEqualTo(index);
        assertThat(again.getModes()).isEqualTo(result.getModes());
    }

    @Test
    void hardeningSavesStrength() {
        assertThat(run(UNEVEN + SUITE + design("modalHardening: true"))
                        .getDesign()
                        .getBaseShear())
                .isLessThan(run(UNEVEN + SUITE + design("")).getDesign().getBaseShear());
    }

    @Test
    void doubtfulDesignsAreSaidToBe() {
        assertThat(run(UNEVEN + SPECTRUM + design("strengthEccentricity: 0, steel: {minRatio: 0.002, maxRatio: 0.004}"))
                        .getWarnings())
                .anyMatch(text -> text.matches("Wall 1 needs .* below the practical 0.2%.*"))
                .anyMatch(text -> text.matches("Wall 2 needs .* above the practical 0.4%.*"));
        assertThat(run(plan("x: -2, length: 6", "x: 2, length: 3") + SPECTRUM + design(""))
                        .getWarnings())
                .anyMatch(text -> text.contains("torsionally flexible"));
    }

    /** Both walls are on one side, so in the twisting mode the outer one pulls against the push. */
    @Test
    void aReversalIsAWarningInALesserModeAndAFailureInTheMainOne() {
        String oneSided = plan("x: 4, length: 4, relativeSteel: 2", "x: 10, length: 3, relativeSteel: 4");
        assertThat(run(oneSided.replace("y: 7.5", "y: 8").replace("y: -7.5", "y: -3") + SPECTRUM + design(""))
                        .getWarnings())
                .anyMatch(text -> text.contains("reverses at"));
        String loose = plan("x: 8, length: 4", "x: 1, length: 5", "x: 12, length: 4");
        assertFails(
                loose.replace("y: 7.5", "y: 2").replace("y: -7.5", "y: -5") + SPECTRUM + design(""),
                "the main mode reverses");
    }

    @Test
    void whatTheMethodCannotDoIsRefused() {
        String plain = EVEN + SPECTRUM + design("");
        assertFails(EVEN + SPECTRUM.replace("0.6", "0.06") + design(""), "does not settle: at no period up to 10 s");
        assertFails(plain.replace("y: -7.5", "y: 7.5"), "structure.wallPlan.walls: give no torsional restraint");
        assertFails(plain.replace("angle: 90", "angle: 0"), "none lies along the shaking");
        assertFails(plain.replace("x: 12.5, length: 5", "x: 12.5"), "walls[1].length: is missing");
        assertFails(plain.replace("x: 12.5", "x: 12.5, stiffness: 9"), "walls[1].stiffness: is what");
        assertFails(plain.replace("y: 7.5", "y: 7.5, relativeSteel: 1"), "walls[3].relativeSteel: is missing");
        assertFails(EVEN + "modes: {}", "let design.modalPushover find it");
        assertFails(EVEN + design(""), "needs them or a spectrum");
        assertFails(EVEN + SPECTRUM + design("variant: history"), "the variant history needs them");
        assertFails(EVEN + SUITE + design("variant: direct, modalHardening: true"), "only for the variant iterative");
        assertFails(EVEN + SPECTRUM + design("strengthEccentricity: 0.5"), "between the outer walls");
        assertFails(
                EVEN + SPECTRUM + design("limitStates: [{name: a}, {name: a}]"), "limitStates[1].name: is used twice");
        assertFails(plain + SUITE.replace("pga: 0.7", "toSpectrum: {}"), "needs a first period");
        assertFails(plain + SUITE.replace("pga: 0.7", "match: {}"), "no period before their design");
    }
}
