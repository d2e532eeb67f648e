package org.ductile.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.HysteresisRule.BILINEAR;
import static org.ductile.core.HysteresisRule.PEAK_ORIENTED;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            InelasticPeaks peaks = new InelasticResponse(
                            new ElasticResponse(constant(0.3, 3), 0.5, 0), 0, BILINEAR, kernel)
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
            InelasticPeaks actual = new InelasticResponse(elastic, 0.03, BILINEAR, Kernel.scalar())
                    .atReductions(4)
                    .get(0);
            assertAnswer(actual.displacement()).isCloseTo(expected.displacement() * Units.G, withinPercentage(0.5));
        }
    }

    /** OpenSees took Newmark's method at 0.0005 s. The strength is over the weight. */
    @ParameterizedTest
    @CsvSource({"0.2, 0, 0.25, 32.8349", "0.5, 0.03, 0.2, 9.23453", "1, 0.1, 0.1, 7.74064", "2, 0, 0.04, 6.24495"})
    @Verifies(
            subject = Subject.SPECTRA,
            problem = "Peak-oriented oscillators under three sines: ductility",
            source = "OpenSees 3.8.0, Hysteretic")
    void peakOrientedDuctilitiesMatchOpenSees(double period, double hardening, double strength, double ductility) {
        double[] samples = IntStream.range(0, 1500)
                .mapToDouble(i -> i * 0.01)
                .map(t -> 0.2
                        * t
                        / 3
                        * Math.exp(1 - t / 3)
                        * (Math.sin(4.1 * t) + 0.8 * Math.sin(9.7 * t) + 0.6 * Math.sin(23.3 * t)))
                .toArray();
        ElasticResponse elastic = new ElasticResponse(new Accelerogram(0.01, samples), period, 0.05);

        InelasticPeaks peaks = new InelasticResponse(elastic, hardening, PEAK_ORIENTED, Kernel.scalar())
                .atReductions(elastic.psa() / strength)
                .get(0);

        assertAnswer(peaks.ductility()).isCloseTo(ductility, withinPercentage(0.3));
    }

    @Example
    void aRigidOscillatorFollowsTheGround() {
        ElasticResponse rigid = new ElasticResponse(MOTIONS.get(0), 0, 0.05);

        assertThat(List.of(rigid.psa(), rigid.sa())).containsOnly(MOTIONS.get(0).pga());
        assertThat(rigid.sd()).isZero();
        assertThatThrownBy(() -> new InelasticResponse(rigid, 0, BILINEAR, Kernel.scalar()).atReductions(2))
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
            InelasticPeaks actual = new InelasticResponse(elastic, hardening, BILINEAR, kernel)
                    .atReductions(reduction)
                    .get(0);

            assertThat(actual.displacement()).isCloseTo(expected.displacement() * Units.G, withinPercentage(0.5));
            assertThat(actual.sa()).isCloseTo(expected.acceleration(), withinPercentage(1));
            assertThat(actual.force()).isCloseTo(expected.force(), withinPercentage(0.5));
        }
    }

    @Property(seed = "8", tries = 60, shrinking = ShrinkingMode.OFF)
    void bothKernelsMatchThePeakOrientedReference(
            @ForAll @IntRange(max = 3) int record,
            @ForAll @DoubleRange(min = -1, max = 1) double logPeriod,
            @ForAll @DoubleRange(min = 0.02, max = 0.2) double damping,
            @ForAll @DoubleRange(max = 0.2) double hardening,
            @ForAll @DoubleRange(min = 1, max = 8) double reduction) {
        assertPeakOriented(MOTIONS.get(record), Math.pow(10, logPeriod), damping, hardening, reduction);
    }

    /** The second kick sends it down a soft reloading line, and the peak rises again only periods after the record. */
    @Example
    void aSoftReloadingLineIsFollowedAfterTheRecord() {
        double[] kicks = new double[1000];
        Arrays.fill(kicks, 1, 41, 0.25);
        Arrays.fill(kicks, 958, 998, -0.4);

        assertPeakOriented(new Accelerogram(0.005, kicks), 0.2, 0, 0, 30);
    }

    /** A weak, slow motion long after the strong one resonates with the softened oscillator, and not the elastic one. */
    @Example
    void aLateMotionThatOnlyTheSoftenedOscillatorFeelsIsNotSkipped() {
        double[] samples = new double[6000];
        Arrays.setAll(
                samples, i -> i < 40 ? Math.sin(Math.PI * i / 20) : i < 2000 ? 0 : 0.13 * Math.sin(Math.PI * i / 100));

        assertPeakOriented(new Accelerogram(0.005, samples), 0.2, 0.02, 0, 15);
    }

    private static void assertPeakOriented(
            Accelerogram motion, double period, double damping, double hardening, double reduction) {
        ElasticResponse elastic = new ElasticResponse(motion, period, damping);
        ReferenceOscillator expected = ReferenceOscillator.run(
                motion, period, damping, hardening, elastic.psa() / reduction, PEAK_ORIENTED, 40);

        for (Kernel kernel : KERNELS) {
            InelasticPeaks actual = new InelasticResponse(elastic, hardening, PEAK_ORIENTED, kernel)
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

        double found = new InelasticResponse(elastic, 0.03, BILINEAR, Kernel.fastest())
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

        InelasticPeaks peaks = new InelasticResponse(elastic, 0, BILINEAR, Kernel.fastest())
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
