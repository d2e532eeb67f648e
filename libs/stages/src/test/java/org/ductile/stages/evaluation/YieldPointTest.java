package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Units.G;

import java.util.Collections;
import java.util.List;
import org.ductile.events.AdmissibleRegion;
import org.ductile.events.DesignResult;
import org.ductile.events.GoverningLimit;
import org.ductile.events.ObjectiveCheck;
import org.ductile.events.ObjectiveDesign;
import org.ductile.events.Result;
import org.ductile.events.SpectraResult;
import org.ductile.events.SpectrumSet;
import org.ductile.events.YieldPointResult;
import org.ductile.stages.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An undamped elastoplastic storey under a sudden load p reaches a ductility of fy / (2 (fy − p)), or 2p/fy if elastic. */
class YieldPointTest {
    private static final String SUDDEN =
            "records: {inline: [{name: a, dt: 0.02, values: %s}, {name: b, dt: 0.02, values: %s}]}\n"
                    .formatted(Collections.nCopies(100, 0.5), Collections.nCopies(100, 0.05));
    private static final String STOREY =
            "structure: {damping: 0, shear: {heights: [4], masses: [10], stiffnesses: [400], hardening: 0}}\n";
    private static final String DESIGN = """
            design: {yieldPoint: {yieldDisplacement: 0.01, hardening: 0, strength: 45, objectives: [
              {name: stiff, pga: 0.1, drift: 0.001, ductility: 1}, {name: ductile, pga: 0.3, drift: 0.02, ductility: 2}]}}
            """;
    private static final String FLAT = "spectrum: {table: {periods: [0, 0.02, 4], psa: [0.4, 1, 1]}}\n";

    @Test
    void eachObjectiveNeedsItsClosedFormStrengthAndTheHistoryAgrees() {
        Result result = Portal.run(SUDDEN + STOREY + DESIGN + "evaluation: {history: {}}");
        DesignResult design = result.getDesign();
        ObjectiveDesign stiff = design.getObjectives().get(0);
        ObjectiveDesign ductile = design.getObjectives().get(1);
        assertThat(stiff.getYieldCoefficient()).isCloseTo(2 * 0.1 / 0.4, withinPercentage(0.5));
        assertThat(ductile.getYieldCoefficient()).isCloseTo(0.4, withinPercentage(0.5));
        assertThat(List.of(stiff.getLimit(), ductile.getLimit()))
                .containsExactly(GoverningLimit.drift, GoverningLimit.ductility);
        assertThat(design.getBaseShear()).isCloseTo(5 * G, withinPercentage(0.5));
        assertThat(design.getStructure().getShear().getStiffnesses().get(0)).isCloseTo(500 * G, withinPercentage(0.5));

        YieldPointResult found = design.getYieldPoint();
        assertThat(found.getGoverning()).isEqualTo("stiff");
        assertThat(found.getForceBased().getYieldCoefficient()).isCloseTo(0.4, withinPercentage(0.5));
        assertThat(List.of(found.getAdmissible(), stiff.getAdmissible(), ductile.getAdmissible()))
                .containsExactly(false, false, true);
        assertThat(stiff.getDuctilityAtStrength()).isCloseTo(2 * G / 45, withinPercentage(0.5));
        assertThat(result.getWarnings()).anyMatch(warning -> warning.contains("outside the admissible region"));

        AdmissibleRegion region = found.getRegion();
        assertThat(region.getYieldDisplacements()).hasSizeGreaterThan(20);
        for (int i = 0; i < region.getYieldDisplacements().size(); i++) {
            double drift = 0.2 * region.getYieldDisplacements().get(i) / 0.004;
            assertThat(region.getYieldCoefficients().get(i)).isCloseTo(Math.max(0.4, drift), withinPercentage(1));
        }

        List<ObjectiveCheck> checks = result.getEvaluation().getObjectives();
        assertThat(checks.get(0).getDrift()).isCloseTo(0.001, withinPercentage(1));
        assertThat(checks.get(1).getDuctility()).isCloseTo(1.25, withinPercentage(1));
        assertThat(checks.get(1).getMet()).isTrue();
    }

    @Test
    void anObjectiveWithoutItsOwnPgaTakesTheSuitesScale() {
        String scaled = SUDDEN.replace("{inline", "{scale: {pga: 0.3}, inline");

        DesignResult design =
                Portal.run(scaled + STOREY + DESIGN.replace("pga: 0.3, ", "")).getDesign();

        assertThat(design.getObjectives().get(0).getYieldCoefficient()).isCloseTo(2 * 0.1 / 0.4, withinPercentage(0.5));
        assertThat(design.getObjectives().get(1).getYieldCoefficient()).isCloseTo(0.4, withinPercentage(0.5));
    }

    @Test
    void aDesignOnASpectrumFailsItsCheckUnderHarsherRecords() {
        Result result = Portal.run(SUDDEN + STOREY + """
                spectrum: {table: {periods: [0, 4], psa: [1, 1]}}
                design: {yieldPoint: {yieldDisplacement: 0.01, hardening: 0, demand: spectrum,
                  objectives: [{name: elastic, pga: 0.2, drift: 0.02, ductility: 1}]}}
                evaluation: {history: {}}
                """);
        assertThat(result.getDesign().getBaseShear()).isCloseTo(2 * G, within(1e-6));
        assertThat(result.getEvaluation().getObjectives().get(0).getMet()).isFalse();
        assertThat(result.getWarnings()).anyMatch(warning -> warning.startsWith("Objective elastic: It is not met"));
    }

    @Test
    void storeysGiveTheFactorsAndTheForcesForTheDefaultObjectives() {
        DesignResult design = Portal.run(
                        FLAT + "design: {yieldPoint: {yieldDisplacement: 0.03, height: 9, mass: 900, storeys: 3}}")
                .getDesign();
        assertThat(design.getObjectives().get(0).getYieldCoefficient()).isCloseTo(0.25 / 0.6, within(1e-9));
        assertThat(design.getYieldPoint().getGoverning()).isEqualTo("repairable");
        double shear = 0.86 * 0.5 * 900 * G;
        assertThat(design.getBaseShear()).isCloseTo(shear, within(1e-6));
        assertThat(design.getFloorForces().get(2)).isCloseTo(shear / 2, within(1e-6));
        assertThat(design.getOverturningMoments().get(0)).isCloseTo(7 * shear, within(1e-6));
    }

    @Test
    void aStructureGivesItsModalFactors() {
        YieldPointResult found = Portal.run(FLAT + """
                        structure: {shear: {heights: [3, 3], masses: [1, 1], stiffnesses: [300, 200]}}
                        design: {yieldPoint: {yieldDisplacement: 0.02}}
                        """).getDesign().getYieldPoint();
        assertThat(found.getParticipation()).isCloseTo(1.2, within(1e-9));
        assertThat(found.getMassRatio()).isCloseTo(0.9, within(1e-9));
    }

    @Test
    void reductionsDoNotScaleWithTheRecord() {
        SpectraResult spectra = Portal.run(SUDDEN.replace("]}]}", "]}], scale: {factor: 3}}")
                        + "spectra: {periods: [0.3], damping: 0, hardening: 0, ductilities: [2], reductions: [1.5]}")
                .getSpectra();
        for (SpectrumSet set : List.of(spectra.getMean(), spectra.getRecords().get(1))) {
            assertThat(set.getConstantDuctility().get(0).getReduction().get(0)).isCloseTo(1.5, withinPercentage(0.5));
            assertThat(set.getConstantDuctility().get(0).getForceReduction().get(0))
                    .isCloseTo(1.5, withinPercentage(0.5));
            assertThat(set.getConstantStrength().get(0).getForceReduction().get(0))
                    .isCloseTo(1.5, withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mass: 9, storeys: 3 | design.yieldPoint.height
            height: 9, mass: 9 | design.yieldPoint.participation
            height: 9, mass: 9, storeys: 3, demand: records | records
            height: 9, mass: 9, storeys: 3, objectives: [{name: a, drift: 0.01, ductility: 1}, {name: a, drift: 0.01, ductility: 2}] | design.yieldPoint.objectives[1].name
            """)
    void aMissingOrRepeatedInputIsNamed(String fields, String field) {
        Result result = Requests.run(FLAT + "design: {yieldPoint: {yieldDisplacement: 0.03, " + fields + "}}");
        assertThat(result.getError().getField()).isEqualTo(field);
    }

    @Test
    void shakingThatReachesNoLimitGivesNoForces() {
        Result result = Requests.run(FLAT + """
                design: {yieldPoint: {yieldDisplacement: 1, height: 90, mass: 9, storeys: 30,
                  objectives: [{name: a, pga: 0.01, drift: 0.02, ductility: 2}]}}
                """);
        assertThat(result.getError().getMessage()).contains("no objective sets a strength");
    }
}
