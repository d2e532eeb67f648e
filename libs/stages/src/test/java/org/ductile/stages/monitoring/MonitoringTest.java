package org.ductile.stages.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Arrival;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DamageLevel;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.Finding;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Orientation;
import org.ductile.events.Placement;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.stages.evaluation.BuildingHistory;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.json.EventJson;
import org.junit.jupiter.api.Test;

/** The ground's acceleration is a step, under which an undamped oscillator's peak has a closed form. */
class MonitoringTest {
    private static final double G = 9.80665;
    private static final String STOREY =
            "structure: {damping: 0, shear: {heights: [3], masses: [100], stiffnesses: [10000]%s}}\n";
    private static final String ELASTIC = STOREY.formatted("");
    private static final String NAMED = "stations: [ci.abc]\n";

    private final Map<String, Accelerogram> motions = new HashMap<>();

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

    @Test
    void aCorrectedChannelKeepsItsPartnerButAnAftershockDoesNot() {
        Partners partners = new Partners();
        CatalogueEntry north = step("N", 0.2);
        CatalogueEntry later = step("E", 0.01);
        CatalogueEntry east = step("E", 0.1);
        CatalogueEntry corrected = step("E", 0.3);
        Stream.of(east, north, corrected).forEach(one -> one.getInfo().setStart("2020-01-01T00:00:00Z"));
        later.getInfo().setStart("2020-01-01T00:01:00Z");
        partners.complete(arrival(east, north));

        assertThat(partners.complete(arrival(corrected)).getChannels())
                .extracting(channel -> channel.getInfo().getId())
                .containsExactlyInAnyOrder("E0.3", "N0.2");
        assertThat(partners.complete(arrival(later)).getChannels()).hasSize(1);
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
    void tiesAreByNameOrByDistanceAcrossTheDateLine() {
        RecordInfo station = step("E", 0.1).getInfo();
        station.setLatitude(0.0);
        station.setLongitude(179.96);
        String near = ELASTIC + "latitude: 0\nlongitude: -179.96\n";

        assertThat(Ties.of(building(near)).distance(Station.of(station))).isCloseTo(0.08 * 111.195, within(0.001));
        assertThat(Ties.of(building(near)).hold(Station.of(station))).isTrue();
        assertThat(Ties.of(building(near + "radius: 8")).hold(Station.of(station)))
                .isFalse();
        assertThat(Ties.of(building(near + "stations: [XX.ABC]")).hold(Station.of(station)))
                .isFalse();
        assertThat(Ties.of(building(near + "stations: [XX.ABC]\nradius: 9")).hold(Station.of(station)))
                .isTrue();
        assertThat(Ties.of(building(ELASTIC + "stations: [abc]")).hold(Station.of(station)))
                .isTrue();
    }

    @Test
    void aLevelStartsPastItsLimitAndDefaultsFollowGivenLimits() {
        assertThat(Stream.of(0.002, 0.0021, 0.0051, 0.0151, 0.0251)
                        .map(drift -> Levels.of(drift, List.of()).name()))
                .containsExactly("clear", "operational", "lifeSafe", "nearCollapse", "collapse");
        assertThat(Levels.of(0.009, List.of(0.01))).isEqualTo(DamageLevel.clear);
        assertThat(Levels.of(0.1, List.of(0.01))).isEqualTo(DamageLevel.collapse);
    }

    @Test
    void refusalsNameTheField() {
        Map.of(
                        ELASTIC,
                        "stations",
                        NAMED + ELASTIC + "bearing: 400",
                        "bearing",
                        ELASTIC + "latitude: 1",
                        "longitude",
                        NAMED + ELASTIC + "radius: 1",
                        "radius",
                        NAMED + ELASTIC + "driftLimits: [0.01, 0.01]",
                        "driftLimits[1]",
                        NAMED + STOREY.formatted(", strengths: [1, 2]"),
                        "structure.shear.strengths",
                        NAMED + "structure: {modal: {mass: 1, periods: [1], massRatios: [1]}}",
                        "structure.modal.shapes")
                .forEach((text, field) -> assertThatThrownBy(() -> building(text))
                        .isInstanceOfSatisfying(
                                InvalidInputException.class,
                                e -> assertThat(e.field()).isEqualTo(field)));
    }

    @Test
    void twoFilesOfOneRecordingAreJoinedButNotARepeatOrADrill() {
        Partners partners = new Partners();
        Arrival drill = arrival(step("N", 0.2));
        drill.setKind(RecordKind.drill);

        assertThat(Stream.of(arrival(step("E", 0.1)), arrival(step("E", 0.1)), drill, arrival(step("N", 0.2)))
                        .map(arrival -> partners.complete(arrival).getChannels().size()))
                .containsExactly(1, 1, 1, 2);
    }

    @Test
    void theBestSharedClueSaysWhetherItIsTheSameEarthquake() {
        EarthquakeClues full = new EarthquakeClues("a", "kobe", 0L, 5_000L, 0L);
        EarthquakeClues blank = new EarthquakeClues(null, null, null, null, 0L);
        assertThat(List.of(
                        new EarthquakeClues("a", "revised", 900_000L, null, 0L),
                        new EarthquakeClues(null, "hyogo", 16_000L, null, 86_400_000L),
                        new EarthquakeClues(null, null, null, 100_000L, 86_400_000L),
                        new EarthquakeClues(null, "kobe", null, null, 600_000L)))
                .allMatch(clues -> Earthquakes.same(full, clues));
        assertThat(List.of(
                        new EarthquakeClues("b", "kobe", 0L, null, 0L),
                        new EarthquakeClues(null, "kobe", 17_000L, null, 0L),
                        new EarthquakeClues(null, "aftershock", null, 40_000L, 0L),
                        new EarthquakeClues(null, "kobe", null, null, 86_400_000L),
                        new EarthquakeClues(null, "other", null, null, 0L),
                        blank))
                .noneMatch(clues -> Earthquakes.same(full, clues));
        assertThat(Earthquakes.same(blank, new EarthquakeClues(null, null, null, null, 60_000L)))
                .isTrue();
        assertThat(Earthquakes.same(blank, new EarthquakeClues(null, null, null, null, 600_000L)))
                .isFalse();
    }

    private Assessment assess(String building, CatalogueEntry... channels) {
        return new Assessor(
                        arrival(channels),
                        entry -> Objects.requireNonNull(
                                motions.get(entry.getInfo().getId())))
                .assess(building(building))
                .getAssessment();
    }

    private static Arrival arrival(CatalogueEntry... channels) {
        return new Arrival("test", RecordKind.live, 0L, null, List.of(channels));
    }

    private static MonitoredBuilding building(String yaml) {
        MonitoredBuilding building =
                EventJson.read(("id: b\n" + yaml).getBytes(StandardCharsets.UTF_8), MonitoredBuilding.class);
        BuildingRules.check(building);
        return building;
    }

    private CatalogueEntry step(String component, double g) {
        double[] samples = new double[400];
        Arrays.fill(samples, g);
        return channel(component + g, component, new Accelerogram(0.005, samples));
    }

    private CatalogueEntry step(String component, double g, double azimuth) {
        CatalogueEntry channel = step(component, g);
        channel.getInfo().setAzimuth(azimuth);
        return channel;
    }

    /** What a channel senses that points so many degrees from the first motion towards the second. */
    private CatalogueEntry sensed(List<Accelerogram> pair, double degrees) {
        double angle = Math.toRadians(degrees);
        double[] samples = new double[Math.max(pair.get(0).length(), pair.get(1).length())];
        Arrays.setAll(
                samples,
                i -> Math.cos(angle) * pair.get(0).at(i)
                        + Math.sin(angle) * pair.get(1).at(i));
        return channel(
                "at " + degrees, "at " + degrees, new Accelerogram(pair.get(0).dt(), samples));
    }

    private CatalogueEntry channel(String id, String component, Accelerogram motion) {
        motions.put(id, motion);
        RecordInfo info = RecordInfo.newBuilder()
                .setId(id)
                .setHash(id)
                .setName(id)
                .setFormat("test")
                .setNetwork("CI")
                .setStation("ABC")
                .setRecording("one")
                .setComponent(component)
                .setNpts(motion.length())
                .setDt(motion.dt())
                .setPga(motion.pga())
                .setPgv(0)
                .setPgd(0)
                .setArias(0)
                .setCav(0)
                .setDuration5to95(0)
                .build();
        return new CatalogueEntry(info, 0, 0L);
    }
}
