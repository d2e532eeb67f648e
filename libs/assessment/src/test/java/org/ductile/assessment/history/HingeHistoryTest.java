package org.ductile.assessment.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ductile.assessment.hinges.SpringModels;
import org.ductile.assessment.history.HingePeaks.Outcome;
import org.ductile.core.Units;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class HingeHistoryTest {
    private static final double OMEGA = 2 * Math.PI;
    private static final double YIELD = 0.05;
    private static final Accelerogram MOTION = SimulatedMotions.generate(1, 3).get(0);

    /** A constant ground acceleration, as a share of the yield strength, for a number of seconds. */
    private static HingePeaks suddenLoad(double share, double seconds, double hardening) {
        double[] samples = new double[(int) Math.round(seconds / 0.001)];
        Arrays.fill(samples, share * OMEGA * OMEGA * YIELD / Units.G);
        return new HingeHistory(SpringModels.oscillator(OMEGA, YIELD, hardening, 10), Damping.MODAL, 0, 0.1)
                .under(new Accelerogram(0.001, samples), null, true);
    }

    /** Work equals energy: μ = 1 / (2 (1 − F/Fy)). The load ends before the oscillator can yield back. */
    @Test
    @Verifies(
            subject = Subject.HISTORY,
            problem = "Hinged model, a sudden load: peak and residual displacement, m",
            source = "closed form")
    void aSuddenLoadGivesTheDuctilityOfTheEnergyBalance() {
        HingePeaks peaks = suddenLoad(0.8, 1.5, 0);
        assertThat(peaks.outcome()).isEqualTo(Outcome.COMPLETED);
        assertAnswer(peaks.roofDisplacement()).isCloseTo(2.5 * YIELD, withinPercentage(0.1));
        assertAnswer(peaks.residualDrifts()[0] * 10).isCloseTo(1.5 * YIELD, withinPercentage(0.1));
        assertThat(peaks.accelerations()[0] * Units.G).isCloseTo(OMEGA * OMEGA * YIELD, withinPercentage(0.01));
        assertThat(peaks.energy().hysteretic()).isCloseTo(1.5 * Math.pow(OMEGA * YIELD, 2), withinPercentage(0.1));
        assertThat(Math.abs(peaks.energy().imbalance())).isLessThan(1e-3);
    }

    /** With a slope of −α, the spring absorbs a sudden load only while (1 − f)² > α (2f − 1), so up to f = 0.768. */
    @Test
    void aNegativeStiffnessCollapsesPastTheClosedFormLoad() {
        assertThat(suddenLoad(0.76, 10, -0.1).outcome()).isEqualTo(Outcome.COMPLETED);
        HingePeaks fallen = suddenLoad(0.775, 10, -0.1);
        assertThat(fallen.outcome()).isEqualTo(Outcome.COLLAPSED);
        assertThat(fallen.residualDrifts()).isEmpty();
    }

    @Test
    void aThinnedTraceKeepsThePeak() {
        HingePeaks peaks = suddenLoad(0.4, 30, 0);
        assertThat(peaks.trace()).hasSizeBetween(400, 1000).isSortedAccordingTo((a, b) -> Double.compare(a[0], b[0]));
        assertThat(peaks.trace().stream()
                        .mapToDouble(point -> Math.abs(point[1]))
                        .max())
                .hasValue(peaks.roofDisplacement());
    }

    @Property(tries = 12, seed = "5")
    void agreesWithTheImplicitIntegratorOfShearBuildings(@ForAll long seed, @ForAll Damping damping) {
        Random random = new Random(seed);
        int storeys = 1 + random.nextInt(6);
        ShearBuilding building = new ShearBuilding(
                new Floors(
                        random.doubles(storeys, 3, 4).toArray(),
                        random.doubles(storeys, 100, 200).toArray()),
                random.doubles(storeys, 5e4, 1e5).toArray(),
                random.doubles(storeys, 500, 1500).toArray(),
                0.02 + 0.1 * random.nextDouble());
        Peaks expected = new ShearHistory(building, damping, 0.05).under(MOTION);
        HingePeaks peaks = new HingeHistory(SpringModels.of(building), damping, 0.05, 0.5).under(MOTION, null, false);
        assertThat(peaks.outcome()).isEqualTo(Outcome.COMPLETED);
        for (int i = 0; i < storeys; i++) {
            assertThat(peaks.drifts()[i]).isCloseTo(expected.driftRatios()[i], withinPercentage(2));
            assertThat(peaks.storeyShears()[i]).isCloseTo(expected.storeyShears()[i], withinPercentage(2));
        }
    }
}
