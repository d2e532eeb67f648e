package org.ductile.stages.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import org.ductile.core.Numbers;
import org.ductile.events.GroupSpectra;
import org.ductile.events.Orientation;
import org.ductile.events.RecordInfo;
import org.ductile.events.Result;
import org.ductile.events.StoredRecord;
import org.ductile.events.SuiteRecord;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.spectra.ElasticResponse;
import org.ductile.spectra.RotatedSpectrum;
import org.ductile.stages.Pipeline;
import org.ductile.stages.Requests;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuitesTest {
    private static final List<Accelerogram> MOTIONS = SimulatedMotions.generate(5, 2);
    private static final String ONE_SECOND =
            "structure: {shear: {heights: [3], masses: [100], stiffnesses: [3947.8417604]}}\n";
    private static final String CODE = "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}\n";

    private final MemoryLibrary library = new MemoryLibrary();

    @BeforeEach
    void fill() {
        add("a1", 0, 0.10, "A").setPulse(true);
        add("a2", 1, 0.21, "A").setTags(List.of("Basin"));
        add("b1", 2, 0.19, "B").setLongestUsablePeriod(2.0);
        add("c1", 3, 0.33, "C");
        add("up", 4, 0.50, "C").setOrientation(Orientation.vertical);
    }

    /** Earthquake A is large and near, on rock; B is small and far, on soil; nothing is known of C. */
    private RecordInfo add(String name, int index, double pga, String event) {
        Accelerogram motion = MOTIONS.get(index).scaled(pga / MOTIONS.get(index).pga());
        RecordInfo.Builder info = RecordInfo.newBuilder()
                .setId(name)
                .setHash(name)
                .setName(name)
                .setFormat("test")
                .setEvent(event)
                .setRecording(event)
                .setNpts(motion.length())
                .setDt(motion.dt())
                .setPga(pga)
                .setPgv(0)
                .setPgd(0)
                .setArias(0)
                .setCav(0)
                .setDuration5to95(0);
        if (!event.equals("C")) {
            boolean first = event.equals("A");
            info.setMagnitude(first ? 7 : 5.5).setDistance(first ? 20.0 : 35).setVs30(first ? 800.0 : 300);
        }
        return library.add(new StoredRecord(info.build(), Numbers.list(motion.samples())))
                .getInfo();
    }

    private Result run(String request) {
        return new Pipeline(library, (service, done, total) -> {}).run(Requests.read(request));
    }

    private static String names(Result result) {
        assertThat(result.getError()).isNull();
        return result.getRecords().stream().map(SuiteRecord::getName).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                      | a1 a2 b1 c1
            {magnitude: {min: 6}}                   | a1 a2
            {distance: {min: 21}, vs30: {max: 300}} | b1
            {pga: {min: 0.2}}                       | a2 c1
            {site: soil}                            | b1
            {field: near}                           | a1 a2
            {directivity: forward}                  | a1
            {tags: [basin]}                         | a2
            """)
    void whereFiltersTheLibrary(String where, String expected) {
        assertThat(names(run("records: {where: " + where + "}"))).isEqualTo(expected);
    }

    @Test
    void missingMetadataAndUnusablePeriodsAreReported() {
        Result result = run("{records: {where: {magnitude: {max: 9}}}, spectra: {periods: [3]}}");

        assertThat(result.getWarnings())
                .anyMatch(text -> text.startsWith("1 of the records lack"))
                .anyMatch(text -> text.contains("usable periods of b1"));
        assertThat(run("records: {where: {magnitude: {min: 9}}}").getError().getField())
                .isEqualTo("records.where");
    }

    @Test
    void groupsHaveTheirOwnStatistics() {
        List<GroupSpectra> groups = run("{records: {where: {}, groupBy: [site, field]}, spectra: {periods: [0]}}")
                .getSpectra()
                .getGroups();

        assertThat(groups)
                .extracting(GroupSpectra::getName)
                .containsExactly("site rock, field near", "site soil, field far", "site unknown, field unknown");
        assertThat(groups.get(0).getMean().getPsa().get(0)).isCloseTo(0.155, withinPercentage(1e-9));
    }

    @Test
    void theDesignReadsApBetweenTheBinsAtTheReferencePga() {
        Result result = run(ONE_SECOND + CODE + """
                records: {bins: {count: 3, fill: 1}, scale: {pga: 0.225}}
                spectra: {periods: [0, 1], ductilities: [3]}
                design: {modalDuctility: {ductility: 3}}
                """);

        List<GroupSpectra> bins = result.getSpectra().getGroups();
        assertThat(bins).extracting(GroupSpectra::getMembers).containsExactly(List.of(0), List.of(1, 2), List.of(3));
        assertThat(bins)
                .allSatisfy(bin ->
                        assertThat(bin.getMean().getPsa().get(0)).isCloseTo(bin.getPga(), withinPercentage(1e-9)));
        double[] ap = bins.stream()
                .mapToDouble(bin ->
                        bin.getMean().getConstantDuctility().get(0).getAp().get(1))
                .toArray();
        assertThat(result.getDesign().getModes().get(0).getAp())
                .isCloseTo(0.75 * ap[1] + 0.25 * ap[2], withinPercentage(0.01));
    }

    @Test
    void selectionFindsTheRecordWhoseSpectrumIsTheTarget() {
        double[] periods = Numbers.geometric(0.2, 2, 200);
        Accelerogram b1 = MOTIONS.get(2).scaled(2 * 0.19 / MOTIONS.get(2).pga());
        List<Double> psa = Numbers.list(periods).stream()
                .map(period -> new ElasticResponse(b1, period, 0.05).psa())
                .toList();

        Result result = run("""
                records: {select: {count: 1, from: 0.2, to: 2}}
                spectrum: {table: {periods: %s, psa: %s}}
                spectra: {periods: [0]}
                """.formatted(Numbers.list(periods), psa));

        assertThat(names(result)).isEqualTo("b1");
        assertThat(result.getRecords().get(0).getScaleFactor()).isCloseTo(2, withinPercentage(0.1));
        assertThat(result.getSpectra().getMean().getPsa().get(0)).isCloseTo(0.38, withinPercentage(0.1));
    }

    @Test
    void laterStagesAndTheExportSeeTheMatchedRecord() {
        Result result = run(ONE_SECOND + CODE + """
                records: {ids: [c1], scale: {match: {from: 0.5, to: 1.5}}, samples: true}
                evaluation: {history: {}}
                """);

        SuiteRecord record = result.getRecords().get(0);
        ElasticResponse exported =
                new ElasticResponse(new Accelerogram(record.getDt(), Numbers.array(record.getValues())), 1, 0.05);
        assertThat(exported.psa()).isCloseTo(0.6, withinPercentage(5));
        assertThat(result.getEvaluation().getHistory().getMean().getRoofDisplacement())
                .isCloseTo(exported.sd(), withinPercentage(0.3));
    }

    @Test
    void eachOfAPairIsRotatedAtItsOwnScale() {
        Result result = run("{records: {ids: [a1, a2], scale: {pga: 0.4}}, spectra: {periods: [1], rotd: true}}");

        RotatedSpectrum expected = RotatedSpectrum.of(
                MOTIONS.get(0).scaled(0.4 / MOTIONS.get(0).pga()),
                MOTIONS.get(1).scaled(0.4 / MOTIONS.get(1).pga()),
                1,
                0.05);
        assertThat(result.getSpectra().getPairs()).singleElement().satisfies(pair -> {
            assertThat(pair.getRotd50().get(0)).isCloseTo(expected.rotd50(), withinPercentage(1e-7));
            assertThat(pair.getRotd100().get(0)).isCloseTo(expected.rotd100(), withinPercentage(1e-7));
        });
    }

    @Test
    void onlyTheTwoHorizontalsOfARecordingArePaired() {
        Result result = run("{records: {ids: [a1, c1, up, a2]}, spectra: {periods: [1], rotd: true}}");

        assertThat(result.getSpectra().getPairs()).singleElement().satisfies(pair -> {
            assertThat(pair.getNames()).containsExactly("a1", "a2");
            assertThat(pair.getRotd100().get(0))
                    .isGreaterThan(0.998
                            * result.getSpectra().getRecords().get(2).getPsa().get(0));
        });
        assertThat(result.getWarnings()).anyMatch(text -> text.endsWith("partner: 1."));
    }
}
