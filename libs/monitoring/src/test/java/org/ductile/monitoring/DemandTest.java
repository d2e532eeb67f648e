package org.ductile.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DamageLevel;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Orientation;
import org.ductile.methods.histories.BuildingHistory;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.junit.jupiter.api.Test;

/** The drifts in each direction. Under a step of the ground's acceleration, an undamped oscillator's peak has a closed form. */
class DemandTest extends Shaken {
    @Test
    void anElasticBuildingDriftsTwiceAsFarAsStaticallyInTheWorstDirection() {
        CatalogueEntry vertical = step("Z", 1);
        vertical.getInfo().setOrientation(Orientation.vertical);
        Assessment found = assess(
                NAMED + ELASTIC + "spectrum: {asce7: {sds: 1, sd1: 0.8, tl: 8}}",
                step("E", 0.05),
                step("N", 0.1),
                vertical);

        assertThat(found.getDrift()).isCloseTo(2 * Math.hypot(0.05, 0.1) * G / 100 / 3, withinPercentage(0.5));
        assertThat(found.getLevel()).isEqualTo(DamageLevel.lifeSafe);
        assertThat(found.getDuctility()).isNull();
        assertThat(found.getRecords()).hasSize(2);
        // The code's spectrum is for 5% damping, and the period is on its plateau of 1 g.
        assertThat(found.getDesignRatio())
                .isCloseTo(0.1 * (1 + Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.0025))), withinPercentage(0.5));
    }

    @Test
    void aYieldingBuildingReachesTheDuctilityOfTheEnergyBalance() {
        Assessment found = assess(NAMED + STOREY.formatted(", strengths: [120], hardening: 0"), step("N", 0.1));

        assertThat(found.getDuctility()).isCloseTo(1 / (2 * (1 - 10 * G / 120)), withinPercentage(1));
        assertThat(found.getWarnings()).anyMatch(text -> text.contains("one horizontal"));
    }

    @Test
    void theWholeMotionAlsoActsAlongTheSofterAxisOfAPlan() {
        String plan = NAMED + """
                structure:
                  damping: 0
                  wallPlan:
                    mass: 100
                    inertia: 2000
                    height: 3
                    walls:
                      - {x: -5, y: 0, angle: 90, stiffness: 5000}
                      - {x: 5, y: 0, angle: 90, stiffness: 5000}
                      - {x: 0, y: 5, angle: 0, stiffness: 40000}
                      - {x: 0, y: -5, angle: 0, stiffness: 40000}
                """;
        // With y pointing east, the softer axis takes the east channel.
        assertThat(assess(plan + "bearing: 180", step("E", 0.06, 90), step("N", 0.08, 0))
                        .getDrift())
                .isCloseTo(2 * 0.06 * G / 100 / 3, withinPercentage(1));
        for (Assessment found : List.of(
                assess(plan, step("E", 0.08), step("N", 0.06)),
                assess(plan, step("E", 0.028), step("N", 0.096)),
                assess(plan, step("E", 0.1)))) {
            assertThat(found.getDrift()).isCloseTo(2 * 0.1 * G / 100 / 3, withinPercentage(1));
        }
    }

    @Test
    void aPlanarBuildingTakesWhatActsAlongItsBearing() {
        // The ground is pushed by 0.1 g towards 30 degrees east of north, however the sensor points.
        for (double[] azimuths : new double[][] {{0, 90}, {200, 110}, {315, 49}}) {
            CatalogueEntry first = step("1", 0.1 * Math.cos(Math.toRadians(azimuths[0] - 30)), azimuths[0]);
            CatalogueEntry second = step("2", 0.1 * Math.cos(Math.toRadians(azimuths[1] - 30)), azimuths[1]);
            for (int bearing : new int[] {30, 90, 150, -30, 210}) {
                double along = 0.1 * Math.abs(Math.cos(Math.toRadians(bearing - 30)));
                assertThat(assess(NAMED + ELASTIC + "bearing: " + bearing, first, second)
                                .getDrift())
                        .isCloseTo(2 * along * G / 100 / 3, withinPercentage(0.5));
            }
        }
    }

    @Test
    void aBearingNeverShrinksALoneHorizontalOrAPairWithoutAzimuths() {
        String north = NAMED + ELASTIC + "bearing: 0";
        Assessment unoriented = assess(north, step("1", 0.06), step("2", 0.08));

        assertThat(List.of(unoriented, assess(north, step("E", 0.1, 90))))
                .allSatisfy(
                        found -> assertThat(found.getDrift()).isCloseTo(2 * 0.1 * G / 100 / 3, withinPercentage(0.5)));
        assertThat(unoriented.getWarnings()).anyMatch(text -> text.contains("azimuths are not known"));
    }

    @Test
    void turningTheSensorChangesNothingAndTheFanIsNearTheWorstDirection() {
        String yielding = NAMED
                + "structure: {shear: {heights: [3, 3], masses: [100, 80], stiffnesses: [30000, 20000], strengths: [300, 200]}}";
        Random random = new Random(7);
        for (int seed = 1; seed <= 3; seed++) {
            List<Accelerogram> pair = SimulatedMotions.generate(2, seed).stream()
                    .map(motion -> motion.scaled(0.3 / motion.pga()))
                    .toList();
            double worst = IntStream.range(0, 60)
                    .mapToDouble(i -> assess(yielding, sensed(pair, 3 * i)).getDrift())
                    .max()
                    .orElseThrow();
            double drift = assess(yielding, sensed(pair, 0), sensed(pair, 90)).getDrift();
            assertThat(drift).isCloseTo(worst, withinPercentage(5));
            for (int side : new int[] {90, -90}) {
                double angle = 360 * random.nextDouble();
                assertThat(assess(yielding, sensed(pair, angle), sensed(pair, angle + side))
                                .getDrift())
                        .isCloseTo(drift, withinPercentage(0.01));
            }
        }
    }

    @Test
    void anEccentricPlanDoesNotCareHowTheSensorPointsAndFeelsWhichWayTheMotionTurns() {
        String plan = NAMED + """
                structure:
                  wallPlan:
                    mass: 100
                    inertia: 2000
                    height: 3
                    walls:
                      - {x: -5, y: 0, angle: 90, stiffness: 3000}
                      - {x: 5, y: 0, angle: 90, stiffness: 9000}
                      - {x: 0, y: 5, angle: 0, stiffness: 12000}
                      - {x: 0, y: -5, angle: 0, stiffness: 2000}
                """;
        List<Accelerogram> pair = SimulatedMotions.generate(2, 4).stream()
                .map(motion -> motion.scaled(0.1 / motion.pga()))
                .toList();
        assertThat(assess(plan, sensed(pair, 131), sensed(pair, 41)).getDrift())
                .isCloseTo(assess(plan, sensed(pair, 0), sensed(pair, 90)).getDrift(), withinPercentage(0.01));

        // With x to the north, y is to the west.
        HistoryPeaks peaks = new BuildingHistory(BuildingRules.request(building(plan), 0))
                .under(pair.get(1), pair.get(0).scaled(-1))
                .peaks();
        CatalogueEntry first = sensed(pair, 20);
        CatalogueEntry second = sensed(pair, 110);
        first.getInfo().setAzimuth(70.0);
        second.getInfo().setAzimuth(340.0);
        assertThat(assess(plan + "bearing: 0", first, second).getDrift())
                .isCloseTo(
                        Math.max(
                                peaks.getDrifts().get(0), peaks.getCrossDrifts().get(0)),
                        withinPercentage(0.01));
    }

    @Test
    void aFrameAndAMatrixAreAssessed() {
        String frame =
                "structure: {frame: {grid: {x: [0, 6], y: [0, 6]}, storeys: [{height: 3.5, mass: 60, column: BOX280x20, beam: IPE400}]}}";
        Assessment strong = assess(NAMED + frame, step("E", 0.6), step("N", 0.3));
        assertThat(strong.getLevel()).isNotIn(DamageLevel.clear, DamageLevel.unknown);
        assertThat(strong.getDuctility()).isPositive();
        assertThat(assess(NAMED + frame, step("E", 0.001)).getLevel()).isEqualTo(DamageLevel.clear);

        String matrix = "structure: {damping: 0, matrices: {heights: [3], masses: [100], stiffness: [[10000]]}}";
        assertThat(assess(NAMED + matrix, step("E", 0.1)).getDrift())
                .isCloseTo(2 * 0.1 * G / 100 / 3, withinPercentage(0.5));
    }
}
