package org.ductile.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.registry.RecordFormats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeerTest {
    private static final String FILE = """
            PEER NGA STRONG MOTION DATABASE RECORD
            Made-up, 1/17/1994, Côte, Upper Dam, 270
            ACCELERATION TIME SERIES IN UNITS OF G
            NPTS=   4, DT=   .0050 SEC
               .1000000E-01  -.2500000E+00-.3000000D-03
               .4000000E-01   .0000000E+00
            """;

    private static Channel read(String text) {
        return RecordFormats.read(text.getBytes(UTF_8)).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsSamplesAndTitleInAnyEncoding(String charset) {
        Channel channel = RecordFormats.read(FILE.replace("\n", "\r\r\n").getBytes(Charset.forName(charset)))
                .get(0);

        assertThat(channel.motion().samples()).containsExactly(0.01, -0.25, -0.0003, 0.04);
        assertThat(channel.header().event).isEqualTo("Made-up");
        assertThat(channel.header().station).isEqualTo("Côte, Upper Dam");
        assertThat(channel.header().component).isEqualTo("270");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NPTS=   4, dt=  .00500", "4    0.0050    NPTS, DT"})
    void readsOldHeaders(String line) {
        assertThat(read(FILE.replace("NPTS=   4, DT=   .0050 SEC", line))
                        .motion()
                        .dt())
                .isEqualTo(0.005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NPTS=   4    | NPTS= 9    | announces 9 samples, but the file has 5
            NPTS=   4    | NPTS= 3    | announces 3 samples
            ACCELERATION | VELOCITY   | VELOCITY
            OF G         | OF VOLTS   | units
            .4000000E-01 | NaN        | line 6
            .0050        | .0000      | time step
            """)
    void refusesWhatCannotBeRight(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void knowsAVerticalChannel() {
        assertThat(read(FILE.replace("270", "UP")).header().axis).isEqualTo(Header.Axis.VERTICAL);
    }

    @Property(seed = "1")
    void numbersReadAsTheJdkReadsThem(
            @ForAll int digits,
            @ForAll @IntRange(min = -30, max = 10) int power,
            @ForAll @IntRange(max = 18) int shown) {
        String text = String.format(Locale.ROOT, "%." + shown + "E", digits * Math.pow(10, power));

        assertThat(FreeNumbers.read(text, 0)).containsExactly(Double.parseDouble(text));
    }

    @Property(seed = "2")
    void aDamagedFileIsReadOrRefused(@ForAll @IntRange(max = 200) int position, @ForAll byte damage) {
        byte[] bytes = FILE.getBytes(UTF_8);
        bytes[position] = damage;
        try {
            assertThat(RecordFormats.read(bytes).get(0).motion().length()).isBetween(2, 6);
        } catch (InvalidInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
