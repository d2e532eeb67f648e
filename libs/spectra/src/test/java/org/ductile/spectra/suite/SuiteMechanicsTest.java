package org.ductile.spectra.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.spectra.ElasticResponse;
import org.ductile.spectra.RotatedSpectrum;
import org.ductile.spectra.suite.PgaBins.Component;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteMechanicsTest {
    private static final PgaBins BINS = new PgaBins(0.1, 4, 2);
    private static final List<Component> COMPONENTS = List.of(
            new Component(0, "A", "A1", 0.40),
            new Component(1, "A", "A1", 0.05),
            new Component(2, "A", "A2", 0.31),
            new Component(3, "A", "A2", 0.33),
            new Component(4, "B", "B1", 0.14),
            new Component(5, "B", "B1", 0.16),
            new Component(6, "C", "C1", 0.90),
            new Component(7, "C", "C1", 0.04));

    @Test
    void theStationWithTheLargestSrssStaysWithoutItsWeakerTwin() {
        assertThat(BINS.choose(COMPONENTS)).extracting(Component::index).containsExactly(3, 4, 5, 6);
    }

    @Test
    void binsBorrowTheNearestRecordsOfOtherStations() {
        assertThat(BINS.arrange(BINS.choose(COMPONENTS)))
                .extracting(bin -> bin.pga() + " "
                        + bin.members().stream().map(Component::index).toList())
                .containsExactly("0.1 [4, 3]", "0.2 [5, 3]", "0.3 [3, 5]", "0.4 [6, 3]");
    }

    @Test
    void aFitStopsAtTheLimitOfScaling() {
        assertThat(SpectrumFit.of(new double[] {1, 1}, new double[] {2, 8}, 5).factor())
                .isCloseTo(4, within(1e-12));
        assertThat(SpectrumFit.of(new double[] {1, 1}, new double[] {8, 8}, 4).misfit())
                .isCloseTo(Math.log(2), within(1e-12));
    }

    /** Along a line, the response in a direction is the whole times the cosine, whose median is 1/√2. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.7, 4})
    @Verifies(
            subject = Subject.SPECTRA,
            problem = "Motion along a line: RotD50 and RotD100, g",
            source = "closed form, from one component's spectrum")
    void motionAlongALineHasTheRotatedSpectraOfTheCosine(double period) {
        Accelerogram motion = SimulatedMotions.generate(1, 3).get(0);
        double psa = new ElasticResponse(motion, period, 0.05).psa();

        RotatedSpectrum rotated = RotatedSpectrum.of(motion.scaled(Math.sqrt(0.75)), motion.scaled(0.5), period, 0.05);

        assertAnswer(rotated.rotd100()).isCloseTo(psa, withinPercentage(0.2));
        assertAnswer(rotated.rotd50()).isCloseTo(psa / Math.sqrt(2), withinPercentage(0.2));
    }
}
