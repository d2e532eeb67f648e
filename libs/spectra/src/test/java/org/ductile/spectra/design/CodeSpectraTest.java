package org.ductile.spectra.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import org.ductile.spectra.design.Eurocode8.Shape;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected ordinates are the standards' formulas, worked by hand. */
class CodeSpectraTest {
    @ParameterizedTest
    @CsvSource({"0, 0.36, 0.24", "0.075, 0.63, 0.2325", "0.3, 0.9, 0.225", "1, 0.45, 0.1125", "3, 0.1, 0.025"})
    @Verifies(
            subject = Subject.CODES,
            problem = "Eurocode 8: elastic and design spectra, g",
            source = "the code's formulas, worked out")
    void eurocode8HasFourBranches(double period, double elastic, double reduced) {
        Eurocode8 spectrum = new Eurocode8(0.3, Shape.type1(Ground.B), 0.05);

        assertAnswer(spectrum.psa(period)).isCloseTo(elastic, within(1e-12));
        assertAnswer(spectrum.reduced(period, 4)).isCloseTo(reduced, within(1e-12));
    }

    @Test
    void dampingScalesEurocode8DownToAFloor() {
        assertThat(new Eurocode8(0.4, Shape.type2(Ground.A), 0.02).psa(0.2)).isCloseTo(1.1952, within(1e-4));
        assertThat(new Eurocode8(0.4, Shape.type2(Ground.A), 0.5).psa(0.2)).isCloseTo(0.55, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"B, 0.4, 1.89", "A, 4, 0.197", "C, 0, 1.33", "C, 0.4, 2.36", "C, 1, 1.19", "D, 1, 1.93", "E, 2, 1.66"})
    @Verifies(
            subject = Subject.CODES,
            problem = "NZS 1170.5: spectral shape factor",
            source = "the code's formulas, worked out")
    void nzs1170HasItsShapes(Ground ground, double period, double shape) {
        assertAnswer(new Nzs1170(0.4, 1, ground, 100).psa(period) / 0.4).isCloseTo(shape, withinPercentage(0.3));
    }

    @ParameterizedTest
    @EnumSource(Ground.class)
    void nzs1170IsContinuousWithinItsRounding(Ground ground) {
        Nzs1170 spectrum = new Nzs1170(0.4, 1, ground, 5);
        for (double corner : spectrum.corners()) {
            assertThat(spectrum.psa(corner - 1e-9)).isCloseTo(spectrum.psa(corner + 1e-9), withinPercentage(0.5));
        }
    }

    @Test
    void nzs1170AllowsForFaultsAndLimitsTheHazard() {
        assertThat(new Nzs1170(0.4, 1, Ground.C, 11).psa(3)).isCloseTo(0.44 * 0.4 * 1.18, within(1e-12));
        assertThat(new Nzs1170(0.4, 0.75, Ground.C, 0).psa(3)).isCloseTo(0.44 * 0.3, within(1e-12));
        assertThat(new Nzs1170(0.6, 1.8, Ground.D, 100).psa(0.3)).isCloseTo(2.1, within(1e-12));
    }
}
