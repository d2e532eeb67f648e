package org.ductile.design.simplified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.design.simplified.ReportFrames.SPECTRUM;
import static org.ductile.design.simplified.ReportFrames.frame;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.design.simplified.ImprovedLateralForce.Part;
import org.ductile.spectra.design.SpectralRegions;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of Cruz and Chopra (1985), Part III. */
class ImprovedLateralForceTest {
    private final Floors floors = frame(1, 1, 0).floors().orElseThrow();
    private final CoefficientSpectrum raised =
            new CoefficientSpectrum(period -> Math.min(1, 1 / period), new SpectralRegions(1, 9), 0.5, 1);

    @ParameterizedTest
    @CsvSource({
        "1, 0, 1.745, 0.852", "1, 0.125, 1.232, 0.817", "1, 1e9, 0.798, 0.795", "2, 0, 1.814, 0.801",
        "2, 0.5, 0.982, 0.749", "3, 0.05, 1.585, 0.841", "3, 2, 1.155, 0.822", "4, 0.125, 1.360, 0.758",
        "5, 0, 1.950, 0.831", "5, 1e9, 1.215, 0.750"
    })
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Improved lateral forces: δ and h0/H",
            source = "Cruz and Chopra (1985), Part III, Tables 4 and 5")
    void shapesOfTables4And5(int number, double rho, double delta, double nodeHeight) {
        Building frame = frame(number, 1, rho);
        Floors own = frame.floors().orElseThrow();
        List<Mode> modes = frame.modes();
        Mode second = ShapeFits.secondMode(own, modes, modes.get(0)).orElseThrow();
        assertAnswer(ShapeFits.delta(own, modes.get(0))).isCloseTo(delta, within(0.003));
        assertAnswer(ShapeFits.nodeHeight(own, second)).isCloseTo(nodeHeight, within(0.003));
    }

    /** The report does not list the periods that it fitted at, so these agree less closely. Frame 5 is not met. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.641, 0.682", "1, 0.125, 0.921, 1.296", "1, 1e9, 0.982, 1.779",
        "2, 0, 0.600, 0.710", "2, 0.125, 0.957, 1.570", "2, 1e9, 0.964, 1.692",
        "3, 0, 0.616, 0.702", "3, 0.125, 0.866, 1.220", "3, 1e9, 0.951, 1.688",
        "4, 0, 0.487, 0.690", "4, 0.125, 0.823, 1.258", "4, 1e9, 0.954, 1.722"
    })
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Improved lateral forces: βv and βd of frames 1 to 4",
            source = "Cruz and Chopra (1985), Part III, Table 3")
    void exponentsOfTable3(int number, double rho, double betaV, double betaD) {
        List<Mode> modes = frame(number, 1, rho).modes();
        CoefficientSpectrum fit = CoefficientSpectrum.fit(SPECTRUM, modes, modes.get(0));
        assertAnswer(fit.betaV()).isCloseTo(betaV, within(0.05));
        assertAnswer(fit.betaD()).isCloseTo(betaD, within(0.12));
    }

    /** At 4 s, C is 1/2 and Sa 1/4; the linear shape has 45/11 of the five unit masses. */
    @Test
    void theSecondModeTakesTheRemainder() {
        List<Part> parts = new ImprovedLateralForce(raised, 1, 0.8).parts(floors, 4, 1);
        assertThat(parts.stream()
                        .mapToDouble(part -> part.psa() * part.mode().effectiveMass())
                        .toArray())
                .containsExactly(new double[] {45.0 / 44, Math.sqrt(3) * 45 / 44}, within(1e-12));
        assertThat(raised.coefficient(18)).isCloseTo(1.0 / 6, within(1e-12));
        assertThat(new ImprovedLateralForce(raised, 1, 0.8).parts(floors, 0.5, 0.1))
                .hasSize(1);
    }

    @Test
    void aSecondShapeWithoutAResultantIsRefused() {
        assertThatThrownBy(() -> new ImprovedLateralForce(raised, 1, 11.0 / 15).parts(floors, 4, 1))
                .hasMessageStartingWith("nodeHeight");
    }
}
