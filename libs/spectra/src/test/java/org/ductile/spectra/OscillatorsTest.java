package org.ductile.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.AnalysisException;
import org.ductile.core.Units;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.spectra.kernel.Kernel;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class OscillatorsTest {
    private static final List<Accelerogram> MOTIONS = SimulatedMotions.generate(4, 11);
    private static final List<Kernel> KERNELS = List.of(Kernel.scalar(), Kernel.fastest());

    private static Accelerogram constant(double g, double seconds) {
        double[] samples = new double[(int) Math.round(seconds / 0.001)];
        Arrays.fill(samples, g);
        return new Accelerogram(0.001, samples);
    }

    /** Chopra, Dynamics of Structures, Eq. 4.7.12: the peak comes after the pulse. */
    @Test
    @Verifies(
            subject = Subject.SPECTRA,
            problem = "A short rectangular pulse: psa, g",
            source = "Chopra, Dynamics of Structures, Eq. 4.7.12")
    void aShortPulsePeaksInFreeVibration() {
        assertAnswer(new ElasticResponse(constant(0.3, 0.5), 4, 0).psa())
                .isCloseTo(0.3 * 2 * Math.sin(Math.PI * 0.4995 / 4), withinPercentage(0.01));
    }

    /** By the balance of work, a sudden load p gives an elastoplastic system the ductility 1/(2(1 − p/fy)). */
    @Example
    void aSuddenLoadGivesTheDuctilityOfTheEnergyBalance() {
        for (Kernel kernel : KERNELS) {
            InelasticPeaks peaks = new InelasticResponse(new ElasticResponse(constant(0.3, 3), 0.5, 0), 0, kernel)
                    .atDuctilities(2)
                    .get(0);

            assertThat(peaks.yieldCoefficient()).isCloseTo(0.3 / 0.75, withinPercentage(0.1));
        }
    }

    /** The scalar kernel, since the vector kernel's fourth digit depends on the processor. */
    @Test
    @Verifies(
            subject = Subject.SPECTRA,
            problem = "Bilinear oscillators at R = 4 under a simulated motion: peak displacement, m",
            source = "the tests' own integrator, ReferenceOscillator")
    void bilinearPeaksMatchTheReference() {
        for (double period : new double[] {0.2, 1, 3}) {
            ElasticResponse elastic = new ElasticResponse(MOTIONS.get(0), period, 0.05);
            ReferenceOscillator expected =
                    ReferenceOscillator.run(MOTIONS.get(0), period, 0.05, 0.03, elastic.psa() / 4);
            InelasticPeaks actual = new InelasticResponse(elastic, 0.03, Kernel.scalar())
                    .atReductions(4)
                    .get(0);
            assertAnswer(actual.displacement()).isCloseTo(expected.displacement() * Units.G, withinPercentage(0.5));
        }
    }

    @Example
    void aRigidOscillatorFollowsTheGround() {
        ElasticResponse rigid = new ElasticResponse(MOTIONS.get(0), 0, 0.05);

        assertThat(List.of(rigid.psa(), rigid.sa())).containsOnly(MOTIONS.get(0).pga());
        assertThat(rigid.sd()).isZero();
        assertThatThrownBy(() -> new InelasticResponse(rigid, 0, Kernel.scalar()).atReductions(2))
                .isInstanceOf(AnalysisException.class);
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void elasticPeaksMatchTheReference(
            @ForAll @IntRange(max = 3) int record,
            @ForAll @DoubleRange(min = -1.7, max = 1.3) double logPeriod,
            @ForAll @DoubleRange(min = 0.01, max = 0.5) double damping) {
        double period = Math.pow(10, logPeriod);
        ReferenceOscillator expected =
                ReferenceOscillator.run(MOTIONS.get(record), period, damping, 0, Double.POSITIVE_INFINITY);

        ElasticResponse actual = new ElasticResponse(MOTIONS.get(record), period, damping);

        assertThat(actual.sd()).isCloseTo(expected.displacement() * Units.G, withinPercentage(0.05));
        assertThat(actual.sv()).isCloseTo(expected.velocity() * Units.G, withinPercentage(0.1));
        assertThat(actual.sa()).isCloseTo(expected.acceleration(), withinPercentage(0.05));
    }

    @Property(seed = "4", tries = 40, shrinking = ShrinkingMode.OFF)
    void bothKernelsMatchTheReferenceAtAStrength(
            @ForAll @IntRange(max = 3) int record,
            @ForAll @DoubleRange(min = -1, max = 1) double logPeriod,
            @ForAll @DoubleRange(min = 0.02, max = 0.2) double damping,
            @ForAll @DoubleRange(max = 0.2) double hardening,
            @ForAll @DoubleRange(min = 1, max = 8) double reduction) {
        double period = Math.pow(10, logPeriod);
        ElasticResponse elastic = new ElasticResponse(MOTIONS.get(record), period, damping);
        ReferenceOscillator expected =
                ReferenceOscillator.run(MOTIONS.get(record), period, damping, hardening, elastic.psa() / reduction);

        for (Kernel kernel : KERNELS) {
            InelasticPeaks actual = new InelasticResponse(elastic, hardening, kernel)
                    .atReductions(reduction)
                    .get(0);

            assertThat(actual.displacement()).isCloseTo(expected.displacement() * Units.G, withinPercentage(0.5));
            assertThat(actual.sa()).isCloseTo(expected.acceleration(), withinPercentage(1));
            assertThat(actual.force()).isCloseTo(expected.force(), withinPercentage(0.5));
        }
    }

    @Property(seed = "5", tries = 12, shrinking = ShrinkingMode.OFF)
    void noLargerStrengthGivesTheDuctility(
            @ForAll @IntRange(max = 3) int record,
            @ForAll @DoubleRange(min = 0.4, max = 3) double period,
            @ForAll @DoubleRange(min = 1.2, max = 6) double ductility) {
        Accelerogram motion = MOTIONS.get(record);
        ElasticResponse elastic = new ElasticResponse(motion, period, 0.05);
        double stiffness = elastic.omega * elastic.omega;

        double found = new InelasticResponse(elastic, 0.03, Kernel.fastest())
                .atDuctilities(ductility)
                .get(0)
                .yieldCoefficient();

        assertThat(ReferenceOscillator.run(motion, period, 0.05, 0.03, found).displacement() * stiffness / found)
                .isCloseTo(ductility, withinPercentage(0.5));
        for (double strength = found * 1.01; strength < elastic.psa(); strength *= 1.02) {
            assertThat(ReferenceOscillator.run(motion, period, 0.05, 0.03, strength)
                                    .displacement()
                            * stiffness
                            / strength)
                    .isLessThan(ductility * 1.005);
        }
    }

    @Example
    void aVeryWeakOscillatorIsFollowedUntilItStopsSliding() {
        Accelerogram pulse = constant(1, 0.05);
        ElasticResponse elastic = new ElasticResponse(pulse, 0.5, 0);

        InelasticPeaks peaks = new InelasticResponse(elastic, 0, Kernel.fastest())
                .atReductions(30)
                .get(0);

        assertThat(peaks.displacement())
                .isCloseTo(
                        ReferenceOscillator.run(pulse, 0.5, 0, 0, elastic.psa() / 30)
                                        .displacement()
                                * Units.G,
                        withinPercentage(0.5));
    }
}
