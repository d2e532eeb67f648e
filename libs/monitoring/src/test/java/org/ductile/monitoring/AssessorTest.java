package org.ductile.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.core.AnalysisException;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DamageLevel;
import org.ductile.events.Finding;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Placement;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.Test;

/** What is assessed, and what a failure gives. */
class AssessorTest extends Shaken {
    @Test
    void aSensorOnARoofOrInABoreholeIsNotTheGround() {
        for (Placement placement : List.of(Placement.structure, Placement.borehole)) {
            CatalogueEntry off = step("R", 0.5);
            off.getInfo().setPlacement(placement);

            assertThat(new Assessor(arrival(off), new MemoryLibrary()).batches(List.of(building(NAMED + ELASTIC))))
                    .isEmpty();
            assertThat(assess(NAMED + ELASTIC, off, step("E", 0.1)).getDrift())
                    .isCloseTo(2 * 0.1 * G / 100 / 3, withinPercentage(0.5));
        }
    }

    /** The sudden load is above the strength, and the limits are so wide that only a fall gives the level. */
    @Test
    void aStoreyThatFallsUnderItsWeightIsACollapse() {
        String storey = STOREY.formatted(", strengths: [100], hardening: 0, pDelta: true, hysteresis: peakOriented");
        Assessment assessment = assess(NAMED + "driftLimits: [0.1, 0.2, 0.3, 0.4]\n" + storey, step("E", 0.2));

        assertThat(assessment.getLevel()).isEqualTo(DamageLevel.collapse);
        assertThat(assessment.getWarnings())
                .anyMatch(text -> text.startsWith("The model collapses"))
                .noneMatch(text -> text.contains("P-delta"));
    }

    @Test
    void aFailureIsUnknownAndRaisesAnAlert() {
        Finding finding = new Assessor(arrival(step("E", 0.001)), entry -> {
                    throw new AnalysisException("no samples");
                })
                .assess(building(NAMED + ELASTIC));

        assertThat(finding.getAssessment().getLevel()).isEqualTo(DamageLevel.unknown);
        assertThat(finding.getAssessment().getDrift()).isNull();
        assertThat(finding.getAssessment().getWarnings()).anyMatch(text -> text.contains("no samples"));
        assertThat(Incidents.weigh(List.of(), finding, Instant.EPOCH).change()).isEqualTo(Incidents.Change.RAISED);
    }

    @Test
    void aBuildingOfALaterReleaseIsUnknownWhereItMayBeTied() {
        MonitoredBuilding elsewhere = building("stations: [xyz]\n" + ELASTIC);
        MonitoredBuilding untied = MonitoredBuilding.newBuilder(elsewhere)
                .setId("untied")
                .setStations(List.of())
                .build();
        List<Finding> findings = new Assessor(arrival(step("E", 0.001)), entry -> {
                    throw new AssertionError("it needs no samples");
                })
                .unknown(List.of(
                        new Unreadable(building(NAMED + ELASTIC), "structure.soil"),
                        new Unreadable(elsewhere, "structure.soil"),
                        new Unreadable(untied, "networks")));

        assertThat(findings)
                .extracting(finding -> finding.getAssessment().getBuilding())
                .containsExactly("b", "untied");
        assertThat(findings.get(0).getAssessment().getWarnings()).anyMatch(text -> text.contains("structure.soil"));
        assertThat(findings)
                .allSatisfy(finding -> assertThat(Incidents.weigh(List.of(), finding, Instant.EPOCH)
                                .incident()
                                .getAlert()
                                .getLevel())
                        .isEqualTo(DamageLevel.unknown));
    }

    @Test
    void aLevelStartsPastItsLimitAndDefaultsFollowGivenLimits() {
        assertThat(Stream.of(0.002, 0.0021, 0.0051, 0.0151, 0.0251)
                        .map(drift -> Levels.of(drift, List.of()).name()))
                .containsExactly("clear", "operational", "lifeSafe", "nearCollapse", "collapse");
        assertThat(Levels.of(0.009, List.of(0.01))).isEqualTo(DamageLevel.clear);
        assertThat(Levels.of(0.1, List.of(0.01))).isEqualTo(DamageLevel.collapse);
    }
}
