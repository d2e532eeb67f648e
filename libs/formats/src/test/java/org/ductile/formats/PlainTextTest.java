package org.ductile.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.formats.ReadOptions.Treatment;
import org.ductile.formats.registry.RecordFormats;
import org.ductile.motion.Accelerogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash with blanks ends a line. */
class PlainTextTest {
    private static List<Channel> read(String text) {
        return RecordFormats.read(text.replace(" / ", "\n").getBytes(UTF_8));
    }

    private static List<Channel> read(String text, Layout layout) {
        return RecordFormats.read(
                new Source("a.txt", text.getBytes(UTF_8), Map.of()),
                new ReadOptions(0.01, "g", layout, Treatment.USUAL, null, null, 4),
                problem -> {});
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (s),acceleration (g) / 0,0.1 / 0.02,-0.2 / 0.04,0.05",
                "Essai / Temps (s);Accélération (cm/s²) / 0,00;98,0665 / 0,02;-196,133 / 0,04;49,03325",
                "t [ms]\tacc [mg] / 0\t100 / 20\t-200 / 40\t50",
                "Time,Acc / s,g / \"0,00\",\"0,1\" / \"0,02\",\"-0,2\" / \"0,04\",\"0,05\"",
                "# units: m/s^2 / # PGA = 0.2 g / 0 0.980665 / 0.02 -1.96133 / 0.04 0.4903325",
                "# dt = 0.02 s, units = g / 0,1 / -0,2 / 0,05",
                "Sampling rate: 50 Hz / Acceleration in gal / 98.0665 / -196.133 / 49.03325",
                "dt=20 ms / units: g / 1.0E-01-2.0E-01 / 5.0E-02",
                "time (ms),EW (gal),NS (g),vel (cm/s),note / 0,,0.1,1, / 20,,-0.2,2, / 40,,0.05,1,",
                ",time_s,acc_g / 0,0.00,0.1 / 1,0.02,-0.2 / 2,0.04,0.05",
                "acc (g),vel (cm/s),time (s) / 0.1,1,5.00 / -0.2,2,5.02 / 0.05,1,5.04",
                "units: g / 3 0.02 / 0.02 0.1 / 0.04 -0.2 / 0.06 0.05",
                "a title (g) / 3 0.0200 / 0.1 / -0.2 / 0.05",
                "Acceleration in g /   3   0.020000   NPTS, DT / 0.1 -0.2 0.05",
                "From G:\\runs\\dt5\\a_mg.txt / Station: Gal / units: g / 0 0.1 / 0.02 -0.2 / 0.04 0.05",
                "t,Sensor 2 (g),Husid,CAV (g-s),Sample / 0,0.1,0,0,7 / 0.02,-0.2,0.9,0.1,8 / 0.04,0.05,1,0.2,9",
                "t,a (g),v,d / 0,0.1,0,0 / 0.02,-0.2,0.9,0.1 / 0.04,0.05,1,0.2",
                "Sample,Time,Acc (g) / 101,0,0.1 / 102,0.02,-0.2 / 103,0.04,0.05",
                "Time,Vel (cm/s),Time,Acc (g) / 0,1,0,0.1 / 0.01,2,0.02,-0.2 / 0.02,1,0.04,0.05",
                "t,note,a (g) / 0,\"first, of 3\",0.1 / 0.02,,-0.2 / 0.04,checked,0.05",
                "time (s),acc （g） / ０.０,０.１ / 0.02,-0.2 / 0.04,0.05"
            })
    void readsOneMotionHoweverItIsWritten(String text) {
        assertThat(read(text)).singleElement().satisfies(channel -> {
            assertThat(channel.motion().dt()).isEqualTo(0.02);
            assertThat(channel.motion().samples()).containsExactly(new double[] {0.1, -0.2, 0.05}, within(1e-12));
            assertThat(channel.processing()).isNull();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1 / 0.2 / -0.1                                           | neither its time step nor its units
            0 0.1 / 0.01 0.2 / 0.02 0                                  | no units
            PGA (g) 0.3, gravity = 9.81 m/s2 / t a / 0 0.1 / 0.01 0.2  | no units
            t,acc (0.1 g) / 0,0.1 / 0.01,0.2                           | no units
            t,a (g) / 0,0.1 / 0.01,0.2 / 0.02,0 / 0.04,0.1 / 0.05,0    | line 5: the time goes from 0.02 to 0.04
            t,a (g) / 0,0.1 / 0.01,NaN / 0.02,0                        | line 3, column 2: "NaN"
            t,a (g) / 0.00,0.1x / 0.01,0.2 / 0.02,0.1                  | line 2, column 2
            t,a (g) / about 0.00,0.1 / 0.01,0.2 / 0.02,0.1             | line 2, column 1
            t,a (g) / 0,0.1 / 0.01, / 0.02,0                           | line 3 has 1 values
            t,a (g) / 0,0.1 / 0.01,0.2 / 0.02,0.1 / 0.0                | cut short
            t,velocity (cm/s) / 0,0.1 / 0.01,0.2                       | only accelerations
            period (s),psa (g) / 0.1,0.1 / 0.2,0.2                     | spectrum
            T (s),Sa (g) / 0.1,0.1 / 0.2,0.2                           | spectrum
            Period [sec];Acc./Damp.=5% / 0.1;0.1 / 0.2;0.2             | spectrum
            units: g / 0 0.4 / 0.5 1 / 1 0.6 / 1.5 0.4 / 2 0.3         | spectrum
            Accelerogram: G:\\quake.dat / 0 0.1 / 0.01 -0.2 / 0.02 0   | no units
            Belo Horizonte (MG) 2 / 0 0.1 / 0.01 -0.2 / 0.02 0         | no units
            Recorded in G block / 0 0.1 / 0.01 -0.2 / 0.02 0           | no units
            Full scale (g): 2 / 0 0.1 / 0.01 -0.2 / 0.02 0             | no units
            units: g / run_dt0.5.txt / 0.1 / -0.2 / 0                  | no time step
            units: g / old dt = 0.005, new dt = 0.01 / 0.1 / -0.2 / 0  | no time step
            units: g / 5 0.02 / 0.02 0.1 / 0.04 -0.2 / 0.06 0.05       | announces 5
            t,Arias (m/s) / 0,0 / 0.01,0.2 / 0.02,0.3                  | only accelerations
            t;a (gal) / 0.00;12.5 / 0.01;1,234 / 0.02;-3.5             | line 3: "1,234"
            dt=0.01, units=g / 0.1 0.2 / 0.3 0.1 / 0 0.1               | --layout
            dt=0.01 units=g / 1,5 / 2,5 / 1,7                          | decimal marks
            dt=0.01 npts=4 unit=g / 0.1 / 0.2 / 0.1                    | announces 4
            """)
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void columnsAreTheChannelsOfOneRecording() {
        List<Channel> channels = read("Time (s) N (g) UD (mg) / 0 0.1 5 / 0.01 0.2 -7 / 0.02 0 1");

        assertThat(channels).extracting(channel -> channel.motion().pga()).containsExactly(0.2, 0.007);
        assertThat(channels)
                .extracting(channel -> channel.header().axis)
                .containsExactly(Header.Axis.HORIZONTAL, Header.Axis.VERTICAL);
        assertThat(channels.get(0).header().recording)
                .isNotNull()
                .isEqualTo(channels.get(1).header().recording);
    }

    @Test
    void smoothnessOrTheUserSettlesTheLayout() {
        String rows =
                lines(100, i -> Math.sin(0.6 * i) + " " + Math.sin(0.6 * i + 0.2) + " " + Math.sin(0.6 * i + 0.4));
        String channels = lines(100, i -> Math.sin(0.2 * i) + " " + Math.sin(0.3 * i) + " " + Math.cos(0.1 * i));

        assertThat(read(rows, Layout.DETECT))
                .singleElement()
                .matches(one -> one.motion().length() == 300);
        assertThat(read(channels, Layout.DETECT)).hasSize(3);
        assertThat(read(rows, Layout.CHANNELS)).hasSize(3);
        assertThat(read(channels, Layout.ROWS)).hasSize(1);
    }

    private static double wave(int sample) {
        return Math.rint(1e5 * Math.sin(0.1 * sample)) / 1e6;
    }

    @Property(seed = "3", tries = 30)
    void pairsOfTimeAndValueAreOneChannel(
            @ForAll @IntRange(min = 2, max = 8) int pairs, @ForAll @IntRange(min = 40, max = 99) int count) {
        String text = IntStream.range(0, count)
                .mapToObj(i -> i / 50.0 + " " + wave(i) + ((i + 1) % pairs == 0 ? "\n" : " "))
                .collect(Collectors.joining());

        assertThat(read("units: g\n" + text)).singleElement().satisfies(channel -> {
            assertThat(channel.motion().dt()).isEqualTo(0.02);
            assertThat(channel.motion().samples())
                    .containsExactly(IntStream.range(0, count)
                            .mapToDouble(PlainTextTest::wave)
                            .toArray());
        });
    }

    @Test
    void aTimeMayLeadEachRowOfSamples() {
        String text = lines(50, i -> i * 0.03 + " " + wave(3 * i) + " " + wave(3 * i + 1) + " " + wave(3 * i + 2));

        assertThat(read("units: g\n" + text)).singleElement().satisfies(channel -> {
            assertThat(channel.motion().dt()).isCloseTo(0.01, within(1e-12));
            assertThat(channel.motion().length()).isEqualTo(150);
        });
    }

    @Test
    void unheadedIntegralsAndSumsAreLeftOutWithAWarning() {
        String text = lines(200, i -> i / 100.0 + " " + wave(i) + " " + (1 - Math.cos(0.1 * i)) + " " + i * i / 4e4);

        assertThat(read(text, Layout.DETECT))
                .singleElement()
                .satisfies(channel -> assertThat(channel.warnings())
                        .satisfiesExactly(
                                velocity -> assertThat(velocity).contains("column 3", "integral of column 2"),
                                sum -> assertThat(sum).contains("column 4", "only grows")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dt = 0.02 / 0.1 / -0.2                          | DETECT | 0.02 s against 0.01 s
            units: cm/s2 / 0.1 / -0.2                       | DETECT | cm/s2 against g
            dt=0.5 / 0 0.1 / 0.01 -0.2 / 0.02 0             | DETECT | 0.01 s against 0.5 s
            Sampling: 200 / 0.1 / -0.2                      | DETECT | "Sampling: 200", which does not settle the time step; 0.01 s
            t,acc (0.1 g) / 0,0.1 / 0.01,-0.2 / 0.02,0      | DETECT | "acc (0.1 g)", which does not settle the units; g
            time,acc / 0,0.1 / 0.01,-0.2 / 0.02,0           | ROWS   | given as rows, but column 1 holds times
            """)
    void anOptionNeverOverrulesTheFileInSilence(String text, Layout layout, String warning) {
        assertThat(read(text.replace(" / ", "\n"), layout))
                .singleElement()
                .satisfies(channel -> assertThat(channel.warnings())
                        .singleElement()
                        .asString()
                        .contains(warning));
    }

    @Test
    void roundedTimesGiveTheTrueStep() {
        String text = lines(2000, i -> String.format(Locale.ROOT, "%.3f %.4f", i / 256.0, Math.sin(i)));

        assertThat(read("t a(g)\n" + text).get(0).motion().dt()).isEqualTo(1 / 256.0);
    }

    @Property(seed = "1", tries = 100)
    void fullDigitsReadBackToTheSameHash(@ForAll long seed, @ForAll @IntRange(min = 20, max = 2000) int rate) {
        Accelerogram motion = new Accelerogram(
                1.0 / rate, new Random(seed).doubles(300, -1, 1).toArray());
        String csv = "time (s),acceleration (g)\n" + lines(300, i -> i * motion.dt() + "," + motion.at(i));
        String at2 = "PEER\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 300, DT= " + motion.dt() + " SEC\n"
                + lines(300, i -> String.format(Locale.ROOT, "%.16E", motion.at(i)));

        assertThat(read(csv).get(0).motion().contentHash()).isEqualTo(motion.contentHash());
        assertThat(read(at2).get(0).motion().contentHash()).isEqualTo(motion.contentHash());
    }

    @Property(seed = "2")
    void aDamagedFileIsReadOrRefused(@ForAll @IntRange(max = 59) int position, @ForAll byte damage) {
        byte[] bytes = "dt = 0.01 s\ntime (s),x (g)\n0.00,0.1\n0.01,-0.2\n0.02,0.3\n0.03,0.1\n".getBytes(UTF_8);
        bytes[position] = damage;
        try {
            assertThat(RecordFormats.read(bytes).get(0).motion().length()).isBetween(2, 9);
        } catch (InvalidInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
