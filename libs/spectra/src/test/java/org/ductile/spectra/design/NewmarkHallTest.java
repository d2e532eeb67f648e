package org.ductile.spectra.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import org.ductile.spectra.design.NewmarkHall.Ground;
import org.ductile.spectra.design.NewmarkHall.Level;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For 1 g, 48 in/s and 36 in, as in Chopra, Dynamics of Structures, sections 6.9 and 7.11. */
class NewmarkHallTest {
    private static final Ground FIRM = new Ground(1, 1.2192, 0.9144);
    private final NewmarkHall elastic = NewmarkHall.elastic(FIRM, Level.ONE_SIGMA, 0.05);

    /** The branches are 1, 11.70 T^0.704, 2.71, 1.80/T, 7.40/T² and, past 33 s, the ground's displacement. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0.02, 1", "0.06, 1.614", "0.4, 2.71", "2, 0.9", "8, 0.1156", "50, 0.001472"})
    @Verifies(
            subject = Subject.CODES,
            problem = "Newmark-Hall spectrum: psa, g",
            source = "Chopra, Dynamics of Structures, section 6.9")
    void ordinates(double period, double psa) {
        assertAnswer(elastic.psa(period)).isCloseTo(psa, withinPercentage(0.3));
    }

    @Test
    void medianPlateauAtTwoPercent() {
        assertThat(NewmarkHall.elastic(FIRM, Level.MEDIAN, 0.02).psa(0.2)).isCloseTo(2.74, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"0.02, 1", "0.25, 2.6458", "0.55, 3.3123", "1, 4", "8, 4", "40, 4"})
    @Verifies(
            subject = Subject.CODES,
            problem = "Newmark-Hall spectrum: reduction at a ductility of 4",
            source = "Chopra, Dynamics of Structures, section 7.11")
    void reductionsAtDuctilityFour(double period, double reduction) {
        assertAnswer(elastic.psa(period) / elastic.inelastic(4).psa(period))
                .isCloseTo(reduction, withinPercentage(0.3));
    }

    @Test
    void regionsAreTheCorners() {
        SpectralRegions regions = SpectralRegions.of(elastic);
        assertThat(regions.velocity()).isCloseTo(0.66, within(0.005));
        assertThat(regions.displacement()).isCloseTo(4.11, within(0.005));
        SpectralRegions code = SpectralRegions.of(new Asce7(1, 0.6, 8));
        assertThat(code.velocity()).isCloseTo(0.6, within(1e-9));
        assertThat(code.displacement()).isCloseTo(8, within(1e-9));
    }

    @Test
    void refusesWhatItCannotDraw() {
        assertThatThrownBy(() -> NewmarkHall.elastic(new Ground(1, 48, 36), Level.MEDIAN, 0.05))
                .hasMessageStartingWith("pgv");
        assertThatThrownBy(() -> NewmarkHall.elastic(new Ground(1, 1.2, 0.01), Level.MEDIAN, 0.05))
                .hasMessageStartingWith("pgd");
        assertThatThrownBy(() -> NewmarkHall.elastic(FIRM, Level.MEDIAN, 0)).hasMessageContaining("damping");
    }
}
