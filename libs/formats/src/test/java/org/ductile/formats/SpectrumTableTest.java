package org.ductile.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.formats.text.SpectrumTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash with blanks ends a line. */
class SpectrumTableTest {
    private static SpectrumTable read(String text) {
        return SpectrumTable.read(text.replace(" / ", "\n").getBytes(UTF_8));
    }

    private static void isTheSpectrum(SpectrumTable table) {
        assertThat(Numbers.array(table.periods())).containsExactly(new double[] {0.1, 0.5, 4}, within(1e-9));
        assertThat(Numbers.array(table.psa())).containsExactly(new double[] {0.5, 1, 0.1}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1 0.5 / 0.5 1 / 4 0.1",
                "4,0.1 / 0.5,1 / 0.5,1 / 0.1,0.5",
                "Site spectrum, 5% damping /  / T (s),Sa (g) / 0.1,0.5 / 0.5,1 / 4,0.1",
                "Période (s);Se (m/s²) / 0,1;4,903325 / 0,5;9,80665 / 4;0,980665",
                "T\tSa 475 [cm/s2] / 0.1\t490.3325 / 0.5\t980.665 / 4\t98.0665",
                "Period,Sa / s,gal / 0.1,490.3325 / 0.5,980.665 / 4,98.0665",
                "T/s,Sa/m/s2 / 0.1,4.903325 / 0.5,9.80665 / 4,0.980665",
                "# units: m/s2 / 0.1 4.903325 / 0.5 9.80665 / 4 0.980665",
                "Period (s),Sa (m/s2) damping=5% / 0.1,4.903325 / 0.5,9.80665 / 4,0.980665",
                "T;Sa;Note / 0,1;0,5;ramp / 0,5;1; / 4;0,1;tail",
                "Frequency (Hz),PSA (g) / 0.25,0.1 / 2,1 / 10,0.5",
                "Sa(T),Period (ms) / 0.5,100 / 1,500 / 0.1,4000",
                "No,T,f (Hz),Sa (%g),Sv (m/s),Sd (m) / 1,0.1,10,50,1,1 / 2,0.5,2,100,1,1 / 3,4,0.25,10,1,1"
            })
    void readsOneSpectrumHoweverItIsWritten(String text) {
        isTheSpectrum(read(text));
        isTheSpectrum(SpectrumTable.read(text.replace(" / ", "\r\n").getBytes(UTF_16)));
    }

    @Test
    void aRowNamedPgaIsThePeriodZero() {
        assertThat(read("Period,Sa / PGA,0.4 / 0.2,1").periods()).containsExactly(0.0, 0.2);
    }

    @Test
    void aWorkbookHasOneSheetOfNumbers() throws IOException {
        String rows = "Period|Sa (g) / 0.1|0.5 / 0.5|1 / 4|0.1";

        isTheSpectrum(SpectrumTable.read(WorkbookTest.workbook("Notes", "Site B", "DBE", rows)));
        assertThatThrownBy(() -> SpectrumTable.read(WorkbookTest.workbook("DBE", rows, "MCE", rows)))
                .hasMessageContaining("\"DBE\", \"MCE\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,DBE,MCE / 0.1,1,1.5 / 1,0.5,0.75       | line 2: 2 of its 3 columns
            0.5 0.1 / 5 1 / 33 0.4 / 100 0.4         | periods or frequencies
            0.5 0.1 / 1 0.5 / 0.1 4                  | swapped
            T,Sv (m/s) / 0.1,1 / 1,0.5               | no column of accelerations
            T,Sa (m/s3) / 0.1,1 / 1,0.5              | units in doubt
            PGA = 3.2 m/s2 / 0.1 8 / 1 4             | units in doubt
            0.1 490 / 1 200                          | line 1: 490 g
            0.1 1 / 0.5 1 / 0.5 0.9                  | line 3: the period 0.5 s has another acceleration on line 2
            0 0.1 / 0.01 -0.2                        | line 2: the acceleration must be above 0
            f (Hz),Sa / 0,0.1 / 1,0.5                | line 2: the period must be
            T,Sa / 0.1,1 / 0.5,x / 1,0.5             | line 3, column 2
            T,Sa,Unit / 0.1,1,m/s2 / 0.5,2,m/s2      | line 3, column 3
            T,Sa / 0.1,1 / 0.5                       | line 3: has too few values
            """)
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1")
    void aDamagedFileIsReadOrRefused(@ForAll @IntRange(max = 38) int position, @ForAll byte damage) {
        byte[] bytes = "T (s),Sa (g)\n0.0,0.4\n0.2,1.0\n1.0,0.6\n4.0,0.1\n".getBytes(UTF_8);
        bytes[position] = damage;
        try {
            assertThat(SpectrumTable.read(bytes).periods()).isNotEmpty().isSorted();
        } catch (InvalidInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
