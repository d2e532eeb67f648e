package org.ductile.assessment.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Units.G;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.AnalysisException;
import org.ductile.core.HysteresisRule;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Storeys are 1 m high here, so that drift ratios are drifts. */
class ShearHistoryTest {
    private static double[] of(double... values) {
        return values;
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    private static ShearBuilding building(double[] masses, double[] stiffnesses, double[] strengths, double hardening) {
        return new ShearBuilding(new Floors(filled(masses.length, 1), masses), stiffnesses, strengths, hardening);
    }

    private static Accelerogram noise(long seed) {
        double[] samples = new Random(seed).doubles(200, -0.6, 0.6).toArray();
        samples[0] = 0;
        return new Accelerogram(0.02, samples);
    }

    @ParameterizedTest
    @EnumSource
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Shear building, a sudden load with each kind of damping: displacement, m",
            source = "closed form")
    void aSuddenAccelerationOvershootsAsInTheClosedForm(Damping damping) {
        Peaks peaks = new ShearHistory(building(of(1), of(100), of(), 0), damping, 0.05)
                .under(new Accelerogram(0.02, filled(300, 0.3)));

        double overshoot = Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.05 * 0.05));
        assertAnswer(peaks.roofDisplacement()).isCloseTo(0.003 * G * (1 + overshoot), withinPercentage(0.02));
    }

    /** The work of a sudden load p balances the stored and plastic energy at a ductility of fy / (2 (fy − p)). */
    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Shear building, a sudden load on an elastoplastic storey: ductility",
            source = "closed form")
    void aSuddenLoadOnAnElastoplasticStoreyFollowsTheEnergyBalance() {
        ShearBuilding building = building(of(1), of(100), of(0.4 * G), 0);
        Peaks peaks = new ShearHistory(building, Damping.MODAL, 0).under(new Accelerogram(0.02, filled(100, 0.35)));

        assertAnswer(building.ductilities(peaks.driftRatios())[0]).isCloseTo(4, withinPercentage(0.1));
        assertThat(peaks.storeyShears()[0]).isCloseTo(0.4 * G, withinPercentage(1e-9));
    }

    /** An impulse leaves a velocity v, whose energy a weak storey takes several periods to spend: v² / 2fy + dy / 2. */
    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Shear building, an impulse on a weak storey: displacement, m",
            source = "closed form")
    void aStoreyStillSlidingAfterTheRecordIsFollowedToItsPeak() {
        Peaks peaks = new ShearHistory(building(of(1), of(100), of(0.05), 0), Damping.MODAL, 0)
                .under(new Accelerogram(0.001, of(0, 20, 0)));

        double velocity = 0.02 * G;
        assertAnswer(peaks.roofDisplacement()).isCloseTo(velocity * velocity / 0.1 + 0.00025, withinPercentage(0.05));
    }

    /**
     * A kick takes an undamped elastoplastic storey to v² / 2fy, and it then comes nearly to rest. A kick back must
     * cross a reloading line from there to the other yield point, for many periods, before the peak rises again.
     */
    @Test
    void aSoftReloadingLineIsFollowedAfterTheRecord() {
        double[] kicks = new double[3000];
        kicks[1] = 2;
        kicks[2998] = -4;
        Accelerogram motion = new Accelerogram(0.01, kicks);
        Peaks peaks = new ShearHistory(peakOriented(), Damping.MODAL, 0).under(motion);
        Peaks padded = new ShearHistory(peakOriented(), Damping.MODAL, 0)
                .under(new Accelerogram(0.01, Arrays.copyOf(kicks, 9000)));

        assertThat(peaks.roofDisplacement())
                .isGreaterThan(1.5 * Math.pow(0.02 * G, 2) / (2 * 0.05))
                .isCloseTo(padded.roofDisplacement(), withinPercentage(0.01));
    }

    private static ShearBuilding peakOriented() {
        return new ShearBuilding(new Floors(of(1), of(1)), of(100), of(0.05), 0, HysteresisRule.PEAK_ORIENTED, of(0));
    }

    /** Newmark's block: a pulse A for a time t slides it by A t² (A − ay) / 2ay. */
    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Shear building, a pulse on a rigid-plastic storey: slip, m",
            source = "closed form of Newmark's sliding block")
    void aRigidPlasticStoreySlidesLikeNewmarksBlock() {
        Peaks peaks = new ShearHistory(building(of(1), of(1e12), of(0.1 * G), 0), Damping.MODAL, 0)
                .under(new Accelerogram(0.001, filled(500, 0.3)));

        assertAnswer(peaks.roofDisplacement()).isCloseTo(0.3 * G * 0.4995 * 0.4995, withinPercentage(0.5));
    }

    @Property(tries = 30, seed = "17")
    void agreesWithThePlainTwin(
            @ForAll @IntRange(min = 1, max = 6) int storeys,
            @ForAll long seed,
            @ForAll Damping damping,
            @ForAll boolean hardens) {
        Random random = new Random(seed);
        ShearBuilding building = building(
                random.doubles(storeys, 50, 150).toArray(),
                random.doubles(storeys, 3e4, 3e5).toArray(),
                random.doubles(storeys, 100, 400).toArray(),
                hardens ? 0.05 : 0);

        Peaks peaks = new ShearHistory(building, damping, 0.05).under(noise(seed));

        double[] expected = PlainHistory.peaks(building, damping, 0.05, noise(seed));
        assertThat(peaks.converged()).isTrue();
        assertThat(peaks.roofDisplacement()).isCloseTo(expected[storeys], withinPercentage(0.3));
        for (int i = 0; i < storeys; i++) {
            assertThat(peaks.driftRatios()[i]).isCloseTo(expected[i], withinPercentage(0.3));
            assertThat(peaks.storeyShears()[i]).isCloseTo(expected[storeys + 1 + i], withinPercentage(0.3));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRigidStoreyActsAsOneMassAndNeedsLittleWork(Damping damping) {
        ShearBuilding stiff = building(of(60, 40), of(1e4, 1e14), of(50, 1e4), 0.03);
        ShearBuilding merged = building(of(100), of(1e4), of(50), 0.03);

        Peaks peaks = new ShearHistory(stiff, damping, 0.05, 1e7).under(noise(1));

        assertThat(peaks.roofDisplacement())
                .isCloseTo(PlainHistory.peaks(merged, Damping.MASS, 0.05, noise(1))[1], withinPercentage(0.3));
    }

    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Shear building, three yielding storeys under noise: drifts, m",
            source = "the tests' own explicit integrator, PlainHistory")
    void stiffStoreysThatYieldTogetherAgreeWithThePlainTwin() {
        ShearBuilding building = building(of(100, 100, 100), of(1e9, 1e9, 1e5), of(700, 400, 200), 0);

        Peaks peaks = new ShearHistory(building, Damping.MODAL, 0.02).under(noise(2));

        double[] expected = PlainHistory.peaks(building, Damping.MODAL, 0.02, noise(2));
        for (int i = 0; i < 3; i++) {
            assertAnswer(peaks.driftRatios()[i]).isCloseTo(expected[i], withinPercentage(1));
        }
    }

    @Test
    void stillGroundMovesNothing() {
        Peaks peaks = new ShearHistory(building(of(1), of(100), of(1), 0), Damping.MODAL, 0.05)
                .under(new Accelerogram(0.01, of(0, 0)));

        assertThat(peaks.roofDisplacement()).isZero();
        assertThat(peaks.converged()).isTrue();
    }

    @Test
    void workPastTheLimitIsRefused() {
        ShearHistory tall =
                new ShearHistory(building(filled(200, 100), filled(200, 1e6), of(), 0), Damping.MODAL, 0.05);
        ShearHistory sliding = new ShearHistory(building(of(1), of(100), of(1e-6), 0), Damping.MODAL, 0, 1e6);

        assertThatThrownBy(() -> tall.under(new Accelerogram(1, filled(10_000, 0.1))))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("too long");
        assertThatThrownBy(() -> sliding.under(new Accelerogram(0.01, of(0, 1))))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("limit of work");
    }
}
