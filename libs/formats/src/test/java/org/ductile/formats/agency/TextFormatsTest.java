package org.ductile.formats.agency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.formats.agency.Reading.read;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Header.Axis;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextFormatsTest {
    private static final double GAL = 1 / 980.665;
    private static final Instant START = Instant.parse("2001-02-03T04:05:06Z");
    private static final Set<String> NO_START = Set.of("BHRC", "ITACA", "PESMOS", "BBP");
    private static final Set<String> NO_ORIGIN = Set.of("CSN", "PESMOS", "BBP", "SLIST", "TSPAIR");

    record Sample(String name, String text, int channels, double toG, State state, Double azimuth) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Sample> samples() {
        return List.of(
                new Sample("COSMOS V0", TextSamples.cosmos(0, 1, "counts"), 1, 1e-7, State.COUNTS, 45.0),
                new Sample("COSMOS V1", TextSamples.cosmos(1, 1, "g.   ").repeat(2), 2, 1, State.RAW, 45.0),
                new Sample("COSMOS V2", TextSamples.cosmos(2, 1, "cm/sec2"), 1, GAL, State.CORRECTED, 45.0),
                new Sample("CSMIP V1", TextSamples.csmipV1().repeat(2), 2, 1, State.RAW, 45.0),
                new Sample("CSMIP V2", TextSamples.csmipV2(0.01, ".010").repeat(2), 2, GAL, State.CORRECTED, 45.0),
                new Sample("SMC", TextSamples.smc("2 CORRECTED ACCELEROGRAM"), 1, GAL, State.CORRECTED, 45.0),
                new Sample("SMC raw", TextSamples.smc("1 UNCORRECTED ACCELEROGRAM"), 1, GAL, State.RAW, 45.0),
                new Sample("ESM", TextSamples.esm(), 1, GAL, State.CORRECTED, 90.0),
                new Sample(
                        "ESM raw",
                        TextSamples.esm().replace("HZ: 0.2", "HZ: ").replace("20010203_040506", "03/02/2001 04:05:06"),
                        1,
                        GAL,
                        State.RAW,
                        90.0),
                new Sample("ITACA", TextSamples.itaca(), 1, 100 * GAL, State.CORRECTED, 90.0),
                new Sample("K-NET", TextSamples.knet("N-S"), 1, GAL / 4, State.COUNTS, 0.0),
                new Sample("KiK-net", TextSamples.knet("5"), 1, GAL / 4, State.COUNTS, 90.0),
                new Sample("GeoNet V1A", TextSamples.geonet(false).repeat(3), 3, GAL / 10, State.RAW, 210.0),
                new Sample("GeoNet V2A", TextSamples.geonet(true).repeat(3), 3, GAL / 10, State.CORRECTED, 210.0),
                new Sample("AFAD", TextSamples.afad(), 3, GAL, State.RAW, 0.0),
                new Sample("BHRC", TextSamples.bhrc().repeat(3), 3, 0.1, State.RAW, 100.0),
                new Sample("CSMIP V1 of pairs", TextSamples.csmipPairs("CSMIP"), 1, 0.1, State.RAW, 45.0),
                new Sample("RENADIC", TextSamples.csmipPairs("RENADIC").repeat(3), 3, 0.1, State.RAW, 45.0),
                new Sample("UNAM", TextSamples.unam(), 3, GAL, State.RAW, 150.0),
                new Sample("CSN", TextSamples.csn(), 1, 100 * GAL, State.RAW, 90.0),
                new Sample("PESMOS", TextSamples.pesmos(), 1, GAL, State.RAW, 0.0),
                new Sample("BBP", TextSamples.bbp("cm/s/s"), 3, GAL, State.CORRECTED, 0.0),
                new Sample("SLIST", TextSamples.slist("HNN", "FLOAT", "M/S**2"), 1, 100 * GAL, State.RAW, 0.0),
                new Sample("TSPAIR", TextSamples.tspair(), 1, 100 * GAL, State.RAW, 90.0),
                new Sample("CWB", TextSamples.cwb(), 3, GAL, State.RAW, null));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void readsSamplesUnitsAndHeader(Sample sample) {
        List<Trace> traces = read(sample.text);
        assertThat(traces).hasSize(sample.channels).allSatisfy(trace -> {
            assertThat(trace.values()).containsExactly(TextSamples.WAVE);
            assertThat(trace.dt()).isEqualTo(0.01);
            assertThat(trace.toG()).isCloseTo(sample.toG, withinPercentage(1e-10));
            assertThat(trace.state()).isEqualTo(sample.state);
            assertThat(trace.header().station).isEqualTo("Mill");
            assertThat(trace.header().eventTime)
                    .isEqualTo(NO_ORIGIN.contains(sample.name) ? null : START.minusSeconds(6));
            assertThat(trace.header().start).isEqualTo(NO_START.contains(sample.name) ? null : START);
        });
        assertThat(traces.get(0).header().azimuth).isEqualTo(sample.azimuth);
        assertThat(traces.get(0).header().axis).isEqualTo(sample.azimuth == null ? Axis.VERTICAL : Axis.HORIZONTAL);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void readsTheSameAfterAnEditorSavedIt(Sample sample) {
        String text = sample.text;
        Stream<byte[]> variants = Stream.concat(
                Stream.of(
                                text.replace("\n", "\r\n"),
                                text.replace('\n', '\r'),
                                "\uFEFF" + text,
                                text.replaceAll("(?m) +$", ""),
                                text.replace("\n", "  \n"),
                                "\n \n" + text + "\n \n",
                                text.stripTrailing())
                        .map(BinarySamples::ascii),
                Stream.of(text.getBytes(StandardCharsets.UTF_16), text.getBytes(StandardCharsets.UTF_16LE)));
        assertThat(variants)
                .allSatisfy(bytes -> assertThat(read(bytes, Map.of()))
                        .usingRecursiveComparison()
                        .isEqualTo(read(text)));
    }

    /** The others state no number of samples, so a cut between two rows does not show. */
    static Stream<Sample> counted() {
        return samples().stream().filter(sample -> !Set.of("BBP", "PESMOS").contains(sample.name));
    }

    @Test
    void refusesAFileWithoutACountThatIsCutInsideANumber() {
        for (String text : List.of(TextSamples.bbp("cm/s/s"), TextSamples.pesmos())) {
            refused(text.substring(0, text.length() - 3), "cut");
        }
    }

    @ParameterizedTest
    @MethodSource("counted")
    void refusesAFileCutAnywhereInItsLastRows(Sample sample) {
        String numbers = sample.text.replaceFirst("(End-of-data|/&).*\n$", "").stripTrailing();
        for (int lost = 1; lost < 100; lost++) {
            String cut = numbers.substring(0, numbers.length() - lost);
            assertThatThrownBy(() -> read(cut))
                    .as(cut)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("cut");
        }
    }

    @Test
    void refusesAWrongCountWithBothNumbers() {
        refused(TextSamples.esm().replace("NDATA: 20", "NDATA: 21"), "announces 21 values but the file has 20");
        refused(TextSamples.afad().replace("   : 20\n", "   : 19\n"), "announces 19 values but the file has 20");
        refused(TextSamples.csmipV1().replace("20 Accel", "16 Accel"), "announces 16 values but the file has 20");
        refused(TextSamples.esm().replace("NDATA: 20", "NDATA: 9000000000"), "the limit is 2000000");
        refused(TextSamples.csmipV1().replace("20 Accel", "2000001 Accel"), "the limit is 2000000");
    }

    @Test
    void refusesWhatIsNotAcceleration() {
        refused(TextSamples.smc("3 VELOCITY"), "velocity");
        refused(TextSamples.cosmos(2, 2, "cm/sec"), "velocity");
        refused(TextSamples.esm().replace("ACCELERATION", "DISPLACEMENT"), "displacement");
        refused(TextSamples.esm().replace("ACCELERATION", "ACCELERATION RESPONSE SPECTRUM"), "spectrum");
        refused(TextSamples.itaca().replace("Accelaration", "Velocity"), "Velocity");
        refused("Response and Fourier amplitude spectra\n" + TextSamples.csmipV2(0.01, ".010"), "response spectra");
        refused(TextSamples.bbp("cm/s"), "holds velocity");
        refused(TextSamples.slist("HHN", "FLOAT", "M/S"), "not a unit of acceleration");
        refused("Per(s)PSA @ damp 05%\n0.1 1.0\n", "response spectra");
    }

    @Test
    void guessesNeitherUnitsNorStep() {
        refused(TextSamples.esm().replace("cm/s^2", ""), "does not give the units");
        refused(TextSamples.esm().replace("cm/s^2", "cm/s"), "not a known unit");
        refused(TextSamples.esm().replace("0.010", ""), "does not give the time step");
        refused(TextSamples.cosmos(0, 1, "counts").replace("   2.500000", "-999.000000"), "volts per g");
        refused(TextSamples.csmipV2(0.02, ".010"), "0.01 s here but 0.02 s");
        refused(TextSamples.cwb().replace("   0.190", "   0.250"), "gap");
    }

    @Test
    void takesTheUnroundedStepAndThePassBandOfCsmip() {
        Trace trace = read(TextSamples.csmipV2(0.0025, ".002")).get(0);
        assertThat(trace.dt()).isEqualTo(0.0025);
        assertThat(trace.header().highPass).isEqualTo(0.2);
        assertThat(trace.header().lowPass).isEqualTo(20);
        assertThat(trace.header().longitude).isEqualTo(-120.25);
    }

    @Test
    void aListOfCountsTakesItsSensitivityFromStationXml() {
        String counts = TextSamples.slist("HN1", "INTEGER", "Counts");

        refused(counts, "put the StationXML file");
        assertThat(read(BinarySamples.ascii(counts), Map.of("s.xml", BinarySamples.ascii(BinarySamples.stationXml())))
                        .get(0)
                        .toG())
                .isCloseTo(100 * GAL / 4000, withinPercentage(1e-10));
        refused(counts + counts, "comes in pieces");
        refused(TextSamples.tspair().replace("06.190000", "06.250000"), "has a gap");
    }

    @Test
    void unevenPointsAreJoinedByLines() {
        EvenSamples sampled = EvenSamples.ofPairs(new double[] {0, 0, 0.02, 4, 0.023, 4, 0.03, -3});

        assertThat(sampled.dt()).isEqualTo(0.005);
        assertThat(sampled.values()).containsExactly(new double[] {0, 1, 2, 3, 4, 2, -3}, within(1e-9));
        assertThat(sampled.warnings()).singleElement().asString().contains("unevenly spaced");
    }

    @Test
    void formatsThatAreNotReadAreNamedWithAWayToConvertThem() {
        refused("K\1" + "\0".repeat(14) + "KMI" + "\0".repeat(200), "Kinemetrics EVT");
        assertThatThrownBy(() -> read("\u0089HDF\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1), Map.of()))
                .hasMessageContainingAll("ASDF", "pyasdf");
    }

    @Test
    void tellsKikNetsSensorsApart() {
        assertThat(read(TextSamples.knet("3")).get(0).header())
                .extracting("sensor", "component", "axis")
                .containsExactly("borehole", "UD1", Axis.VERTICAL);
        assertThat(read(TextSamples.knet("4")).get(0).header())
                .extracting("sensor", "component")
                .containsExactly("surface", "NS2");
    }

    private static void refused(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
