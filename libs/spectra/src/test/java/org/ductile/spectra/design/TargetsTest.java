package org.ductile.spectra.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.List;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetsTest {
    @ParameterizedTest
    @CsvSource({"0, 0.4", "0.06, 0.7", "0.12, 1", "0.6, 1", "2, 0.3", "10, 0.048"})
    @Verifies(
            subject = Subject.CODES,
            problem = "ASCE 7: design spectrum, g",
            source = "the code's formulas, worked out")
    void asce7HasItsFourBranches(double period, double psa) {
        assertAnswer(new Asce7(1, 0.6, 8).psa(period)).isCloseTo(psa, within(1e-12));
    }

    @Test
    void aTableIsSortedAndInterpolated() {
        DesignSpectrum table = new TabulatedSpectrum(new double[] {2, 1}, new double[] {0.2, 0.6});

        assertThat(table.psa(1.25)).isCloseTo(0.5, within(1e-12));
        assertThat(table.covers(2.1)).isFalse();
        assertThatThrownBy(() -> new SuiteScaling(table, 0.5, 2)).hasMessageContaining("does not cover");
    }

    @Test
    void scalingFindsANarrowPeakOfTheTarget() {
        DesignSpectrum spike =
                new TabulatedSpectrum(new double[] {0, 0.777, 0.778, 0.779, 3}, new double[] {1, 1, 3, 1, 1});
        SuiteScaling scaling = new SuiteScaling(spike, 0.2, 1.5);
        double[] low = new double[scaling.periods().length];
        double[] high = low.clone();
        Arrays.fill(low, 1);
        Arrays.fill(high, 3);

        assertThat(scaling.referencePga(List.of(low, high))).isCloseTo(1.5, within(1e-12));
    }
}
