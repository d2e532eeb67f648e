package org.ductile.stages.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.Requests.run;
import static org.ductile.verification.Verification.assertAnswer;

import org.ductile.core.Units;
import org.ductile.events.DesignResult;
import org.ductile.events.MemberForces;
import org.ductile.events.Result;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpatialDesignTest {
    /** Four columns of EI = 20,000 kN m² and 4 m under beams that do not bend: 15,000 kN/m in all. */
    private static final String PORTAL = """
            structure:
              frame:
                grid: {x: [0, 6], y: [0, 6]}
                sections:
                  - {name: post, area: 100, inertia: 1e-4, weakInertia: 1e-4, torsion: 0}
                  - {name: rigid, area: 1, inertia: 100, weakInertia: 1, torsion: 0}
                storeys: [{height: 4, mass: 100, column: post, beam: rigid}]
            spectrum: {table: {periods: [0, 9], psa: [0.5, 0.5]}}
            """;

    private static final String SQUARE = """
            structure:
              frame:
                grid: {x: [0, 6, 12], y: [0, 6, 12]}
                storeys:
                  - {height: 4, deadLoad: 6, column: BOX300x16, beam: IPE400}
                  - {height: 4, deadLoad: 5, column: BOX250x12, beam: IPE330}
            spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}
            """;
    private static final double SHEAR = 50 * Units.G;

    private static DesignResult design(String request) {
        Result result = run(request);
        assertThat(result.getError()).isNull();
        return result.getDesign();
    }

    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "A 3D portal under a spectrum: a column's forces, in kN and m",
            source = "closed form")
    void aPortalHasTheClosedFormPeriodAndForces() {
        DesignResult design = design(PORTAL + "design: {responseSpectrum: {}}");

        assertThat(design.getModes().get(0).getPeriod())
                .isCloseTo(2 * Math.PI * Math.sqrt(100 / 15000.0), withinPercentage(0.01));
        MemberForces column = design.getMembers().get(0);
        assertAnswer(column.getShear()).isCloseTo(SHEAR / 4, withinPercentage(0.01));
        assertAnswer(column.getMoments().get(0)).isCloseTo(SHEAR / 4 * 2, withinPercentage(0.01));
        assertAnswer(column.getAxial()).isCloseTo(SHEAR * 2 / 6 / 2, withinPercentage(0.01));
        assertThat(column.getWeakShear()).isCloseTo(0, within(1e-6));
    }

    @Test
    void weightSoftensAStoreyByItsWeightOverItsHeight() {
        Result result = run(PORTAL.replace("mass: 100", "mass: 100, deadLoad: 90, liveLoad: 50") + "modes: {}");

        assertThat(result.getModes().get(0).getPeriod())
                .isCloseTo(2 * Math.PI * Math.sqrt(100 / (15000 - 3600 / 4.0)), withinPercentage(0.01));
    }

    /**
     * Each corner column has 3,750 kN/m less 900 kN over 4 m, and r² = 18 m². With the mass e off centre, the coupled
     * modes solve m·I·ω⁴ − k(I + m(r² + e²))ω² + k²r² = 0.
     */
    @ParameterizedTest
    @CsvSource({"0", "2"})
    @Verifies(
            subject = Subject.MODES,
            problem = "A 3D portal with P-delta and an eccentric mass: periods, s",
            source = "closed form")
    void weightSoftensTheTwistWhereTheColumnsCarryIt(double offset) {
        Result result = run(
                PORTAL.replace("mass: 100", "mass: 100, inertia: 600, centre: [3, " + (3 + offset) + "], deadLoad: 100")
                        + "modes: {}");

        double k = 4 * (3750 - 900 / 4.0);
        double half = k * (600 + 100 * (18 + offset * offset)) / (2 * 100 * 600);
        double root = Math.sqrt(half * half - k * k * 18 / (100 * 600));
        assertAnswer(result.getModes().get(0).getPeriod())
                .isCloseTo(2 * Math.PI / Math.sqrt(half - root), withinPercentage(0.01));
        assertAnswer(result.getModes().get(2).getPeriod())
                .isCloseTo(2 * Math.PI / Math.sqrt(half + root), withinPercentage(0.01));
    }

    /** The periods are those of OpenSees 3.8.0, after gravity, with its P-delta transformation. */
    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "A four-storey eccentric frame with P-delta: periods, s",
            source = "OpenSees 3.8.0")
    void aLoadedFrameWithOneStiffSideHasThePeriodsOfOpenSees() {
        String storey =
                "column: BOX220x12, beam: IPE300, deadLoad: 9, liveLoad: 3, members: [{name: A1, section: BOX300x16},"
                        + " {name: B1, section: BOX300x16}, {name: A1-B1, section: IPE400}]}";
        Result result = run("structure: {frame: {grid: {x: [0, 7], y: [0, 7]}, storeys: [{height: 4.5, " + storey
                + (", {height: 3.5, " + storey).repeat(3) + "]}}\nmodes: {}");

        double[] periods = {1.8233, 1.63312, 0.838241, 0.509631, 0.481692, 0.247704};
        for (int n = 0; n < periods.length; n++) {
            assertAnswer(result.getModes().get(n).getPeriod()).isCloseTo(periods[n], withinPercentage(0.1));
        }
    }

    /** The torque 0.05·6 m·V is shared by four columns 3 m from both axes. */
    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "A 3D portal with accidental torsion: a column's shear, kN",
            source = "closed form")
    void accidentalTorsionAndTheOtherDirectionAddToAColumn() {
        MemberForces column = design(PORTAL + "design: {responseSpectrum: {eccentricity: 0.05, orthogonal: true}}")
                .getMembers()
                .get(0);

        double fromTorsion = 0.3 * SHEAR * 3 / (4 * 18);
        assertAnswer(column.getShear()).isCloseTo(SHEAR / 4 + 1.3 * fromTorsion, withinPercentage(0.01));
    }

    @Test
    void repeatedModesLieAlongTheAxes() {
        Result result = run(SQUARE + "modes: {}");

        assertThat(result.getModes().get(0).getPeriod())
                .isEqualTo(result.getModes().get(1).getPeriod());
        assertThat(result.getModes().get(0).getMassRatio().getY()).isCloseTo(0, within(1e-12));
        assertThat(result.getModes().get(1).getMassRatio().getX()).isCloseTo(0, within(1e-12));
        assertThat(result.getModes().stream()
                        .mapToDouble(mode -> mode.getMassRatio().getRotation())
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"90", "30", "45"})
    void aSymmetricBuildingHasOneDesignInEveryDirection(double direction) {
        String request = SQUARE
                + "records: {simulate: {count: 1}}\ndesign: {modalDuctility: {ductility: 3, combination: srss}}\n";

        assertThat(design(request + "direction: " + direction).getBaseShear())
                .isCloseTo(design(request).getBaseShear(), withinPercentage(0.001));
    }

    @Test
    void withoutASpectrumTheSuitesMeanIsUsed() {
        Result result = run("""
                structure: {shear: {heights: [3], masses: [100], stiffnesses: [3947.8417604]}}
                records: {simulate: {count: 2}}
                spectra: {periods: [1]}
                design: {responseSpectrum: {reduction: 2}}
                """);

        assertThat(result.getDesign().getBaseShear())
                .isCloseTo(SHEAR * result.getSpectra().getMean().getPsa().get(0), withinPercentage(1e-4));
    }

    @Test
    void tooFewModesAreWarnedOf() {
        assertThat(run(SQUARE + "direction: 90\nmodes: {count: 2}\ndesign: {responseSpectrum: {}}")
                        .getWarnings())
                .anyMatch(text -> text.contains("under 90%"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            column: BOX250x12 | column: HEB25                                         | storeys[1].column: no section
            column: BOX250x12 | members: [{name: A1-C1}], column: BOX250x12           | no member A1-C1
            grid:             | beams: [[A1, Z9]], grid:                              | no column Z9
            grid:             | beams: [[A1, C1]], grid:                              | passes column B1
            deadLoad: 5       | deadLoad: 900                                         | nothing holds storey 2
            """)
    void aLooseOrWrongPartIsNamed(String good, String bad, String message) {
        assertThat(run(SQUARE.replace(good, bad.replace(", grid:", "\n    grid:")) + "modes: {}")
                        .getError()
                        .getMessage())
                .contains(message);
    }

    @Test
    void wallsThroughOnePointCannotResistTorsion() {
        Result result = run("""
                structure:
                  wallPlan: {mass: 9, inertia: 90, height: 3, walls: [{x: 4, y: 0, angle: 0, stiffness: 9}, {x: 0, y: 2, angle: 90, stiffness: 9}]}
                """);

        assertThat(result.getError().getMessage()).contains("structure.wallPlan", "mechanism", "in rotation");
    }
}
