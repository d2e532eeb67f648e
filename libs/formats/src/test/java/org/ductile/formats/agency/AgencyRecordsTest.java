package org.ductile.formats.agency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Header.Axis;
import org.ductile.formats.Header.Placement;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The agencies' own files, against a manifest that another program made from them. */
class AgencyRecordsTest {
    private static final Path RECORDS = Path.of(System.getProperty("ductile.records", "absent"));
    private static final String FORMATS =
            "(COSMOS|CSMIP|USGS SMC|ESM|RESORCE|K-NET|KiK-net|GeoNet|AFAD|BHRC|CWB|SAC binary|miniSEED).*";

    @Test
    void everyChannelHasTheManifestsLengthStepAndPeak() throws IOException {
        Path manifest = RECORDS.resolve("manifest.csv");
        assumeTrue(Files.exists(manifest), "the agencies' records are not at " + RECORDS);
        Map<String, List<String[]>> files = Files.readAllLines(manifest).stream()
                .map(line -> line.replaceAll("\"[^\"]*\"", "").split(",", -1))
                .filter(row -> row[1].matches(FORMATS))
                .collect(Collectors.groupingBy(row -> row[0]));
        assertThat(files).hasSizeGreaterThan(40);
        for (Map.Entry<String, List<String[]>> file : files.entrySet()) {
            check(RECORDS.resolve(file.getKey()), file.getValue());
        }
    }

    /** The peaks are those that each file's own header prints, in g. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            renadic/huara0911131.v1,       0.112 0.101 0.122,          0.0005
            renadic/papudo1002271.v1,      0.295 0.155 0.421,          0.0005
            csmip/ce23583r_HESPERIA.RAW,   0.058 0.042 0.091,          0.0005
            unam/ACAC1709.191,             0.026116 0.059898 0.043172, 0.000001
            unam/CUP50401.012,             0.000479 0.001213 0.001244, 0.000006
            """)
    @Verifies(
            subject = Subject.RECORDS,
            problem = "RENADIC, CSMIP and UNAM files: PGA, g",
            source = "each file's header")
    void aFileHasThePeaksOfItsHeader(String file, String peaks, double rounding) throws IOException {
        assertAnswer(more(file).stream()
                        .mapToDouble(trace -> trace.toG()
                                * Arrays.stream(trace.values())
                                        .map(Math::abs)
                                        .max()
                                        .orElseThrow())
                        .toArray())
                .containsExactly(
                        Stream.of(peaks.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(rounding));
    }

    @ParameterizedTest
    @CsvSource({"kiknet-borehole/NGNH351106302345.EW1, BOREHOLE", "kiknet-borehole/NGNH351106302345.EW2, GROUND"})
    void aSensorKnowsWhereItSits(String file, Placement placement) throws IOException {
        assertThat(more(file).get(0).header().placement).isEqualTo(placement);
    }

    private static List<Trace> more(String file) throws IOException {
        Path path = RECORDS.resolve("more").resolve(file);
        assumeTrue(Files.exists(path), "the agencies' records are not at " + RECORDS);
        return Reading.read(Files.readAllBytes(path), Map.of());
    }

    private static void check(Path path, List<String[]> rows) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        if (rows.get(0)[6].isEmpty()) {
            assertThatThrownBy(() -> Reading.read(bytes, Map.of()))
                    .as("%s", path)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("spectra");
            return;
        }
        Map<String, byte[]> companions = new HashMap<>();
        try (Stream<Path> folder = Files.list(path.getParent())) {
            for (Path xml :
                    folder.filter(file -> file.toString().endsWith(".xml")).toList()) {
                companions.put(xml.toString(), Files.readAllBytes(xml));
            }
        }
        List<Trace> traces = Reading.read(bytes, companions);
        assertThat(traces).as("%s", path).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Trace trace = traces.get(i);
            String[] row = rows.get(i);
            double mean = trace.state() == State.COUNTS
                    ? Arrays.stream(trace.values()).average().orElseThrow()
                    : 0;
            double peak = Arrays.stream(trace.values())
                    .map(value -> Math.abs(value - mean))
                    .max()
                    .orElseThrow();
            // These SAC files are in g, and do not say so.
            assertThat(trace.toG() == null).as("%s", path).isEqualTo(row[1].startsWith("SAC"));
            double toG = trace.toG() == null ? 1 : trace.toG();
            assertThat(trace.values().length).as("%s", path).isEqualTo(Integer.parseInt(row[6]));
            assertThat(trace.dt()).as("%s", path).isCloseTo(Double.parseDouble(row[7]), within(1e-12));
            assertThat(peak * toG).as("%s", path).isCloseTo(Double.parseDouble(row[9]), withinPercentage(0.01));
            assertThat(trace.header().axis).as("%s", path).isNotEqualTo(Axis.UNKNOWN);
        }
    }
}
