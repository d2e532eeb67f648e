package org.ductile.assessment.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Units.G;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ductile.core.AnalysisException;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.ElasticResponse;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.response.Quantity;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearHistoryTest {
    private static final Floors STOREY = new Floors(new double[] {4}, new double[] {10});

    private static Accelerogram sudden(int samples) {
        double[] ones = new double[samples];
        Arrays.fill(ones, 1);
        return new Accelerogram(0.02, ones);
    }

    private static LinearHistory oscillator(double period, double damping) {
        return new LinearHistory(STOREY, List.of(new Mode(period, 10, 1, new double[] {1})), Damping.MODAL, damping);
    }

    /** The first peak lies between samples, and for the shortest period within the first interval. */
    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.137, 1.01})
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Linear history, a sudden load on a damped storey: base shear, kN",
            source = "closed form")
    void aSuddenLoadOvershootsAsInTheClosedForm(double period) {
        double force = 10 * G * (1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(1 - 0.05 * 0.05)));

        LinearPeaks peaks = oscillator(period, 0.05).under(sudden(200));

        assertAnswer(peaks.get(Quantity.BASE_SHEAR)[0]).isCloseTo(force, withinPercentage(0.05));
        assertThat(peaks.get(Quantity.OVERTURNING_MOMENTS)[0]).isCloseTo(4 * force, withinPercentage(0.05));
        assertThat(peaks.get(Quantity.DISPLACEMENTS)[0])
                .isCloseTo(force / 10 * Math.pow(period / (2 * Math.PI), 2), withinPercentage(0.05));
    }

    @Test
    void aLongStepIsExactWithAndWithoutOscillation() {
        assertThat(ModalStep.of(1000, 0, 0.1).value().at(0, 0, 0, 1))
                .isCloseTo(1 - Math.sin(100) / 100, withinPercentage(1e-8));
        // With ω = 100 and ζ = 5.05 the roots are −10 and −1000.
        assertThat(ModalStep.of(100, 5.05, 0.1).value().at(1, 0, 0, 0))
                .isCloseTo(1000 * Math.exp(-1) / 990, withinPercentage(1e-8));
    }

    /** The undamped modes of 10 and 20 rad/s give a base shear of 80/3 (1 − cos 10t) + 10/3 (1 − cos 20t). */
    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Linear history, a sudden load on two storeys: base shear, kN",
            source = "closed form")
    void modesAddUpInTime() {
        Floors floors = new Floors(new double[] {4, 4}, new double[] {20, 10});
        List<Mode> modes = new ShearBuilding(floors, new double[] {4000, 2000}, new double[0], 0).modes();

        LinearPeaks peaks = new LinearHistory(floors, modes, Damping.MODAL, 0).under(sudden(63));

        assertAnswer(peaks.get(Quantity.STOREY_SHEARS)[0]).isCloseTo(160.0 / 3 * G, withinPercentage(0.05));
    }

    @Property(tries = 12, seed = "7")
    void agreesWithDirectIntegration(@ForAll long seed, @ForAll Damping damping) {
        Random random = new Random(seed);
        int storeys = 1 + random.nextInt(6);
        Floors floors = new Floors(
                random.doubles(storeys, 3, 5).toArray(),
                random.doubles(storeys, 50, 300).toArray());
        ShearBuilding building =
                new ShearBuilding(floors, random.doubles(storeys, 3e4, 6e5).toArray(), new double[0], 0);
        Accelerogram motion =
                new Accelerogram(0.02, random.doubles(200, -0.3, 0.3).toArray());

        LinearPeaks peaks = new LinearHistory(floors, building.modes(), damping, 0.05).under(motion);

        Peaks direct = new ShearHistory(building, damping, 0.05).under(motion);
        for (int i = 0; i < storeys; i++) {
            assertThat(peaks.get(Quantity.DRIFTS)[i]).isCloseTo(direct.driftRatios()[i], withinPercentage(0.3));
            assertThat(peaks.get(Quantity.STOREY_SHEARS)[i]).isCloseTo(direct.storeyShears()[i], withinPercentage(0.3));
        }
        assertThat(peaks.modalPsa()[0])
                .isCloseTo(
                        new ElasticResponse(motion, building.modes().get(0).period(), 0.05).psa(),
                        withinPercentage(0.1));
    }

    @Test
    void anUnexcitedModeIsLeftOut() {
        List<Mode> modes = List.of(new Mode(2, 0, 0, new double[] {0}), new Mode(1, 10, 1, new double[] {1}));

        LinearPeaks peaks = new LinearHistory(STOREY, modes, Damping.MODAL, 0).under(sudden(100));

        assertThat(peaks.modalPsa()[0]).isZero();
        assertThat(peaks.modalPsa()[1]).isCloseTo(2, withinPercentage(0.05));
    }

    @Test
    void endlessWorkIsRefused() {
        assertThatThrownBy(() -> oscillator(1e10, 0.05).under(sudden(10))).isInstanceOf(AnalysisException.class);
    }
}
