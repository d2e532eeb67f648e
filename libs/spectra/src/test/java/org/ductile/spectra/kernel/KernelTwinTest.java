package org.ductile.spectra.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.HysteresisRule;

class KernelTwinTest {
    @Property(seed = "6", tries = 160, shrinking = ShrinkingMode.OFF)
    void theVectorKernelAgreesWithItsTwinInEveryLane(
            @ForAll long seed,
            @ForAll @DoubleRange(min = -3.7, max = -1.1) double logAngle,
            @ForAll @DoubleRange(max = 0.5) double damping,
            @ForAll @DoubleRange(max = 0.5) double hardening,
            @ForAll HysteresisRule rule,
            @ForAll boolean half) {
        double angle = Math.pow(10, logAngle);
        Scheme scheme = Scheme.of(angle, damping, hardening, rule);
        Random random = new Random(seed);
        float[] loads = new float[2000];
        for (int i = 0; i < loads.length; i++) {
            loads[i] = (float) (random.nextGaussian() * Math.pow(angle, 1.5));
        }
        Kernel vector = new VectorKernel();
        Bank actual = new Bank(vector.lanes());
        Bank expected = new Bank(vector.lanes());
        for (int lane = 0; lane < vector.lanes(); lane++) {
            actual.gain[lane] = 0.5f + lane / 4f;
            expected.gain[lane] = actual.gain[lane];
        }

        actual.used = half ? vector.lanes() / 2 : vector.lanes();
        for (int round = 0; round < 2; round++) {
            vector.advance(scheme, loads, actual);
            Kernel.scalar().advance(scheme, loads, expected);
        }

        for (int lane = 0; lane < actual.used; lane++) {
            assertThat(actual.peakDisplacement[lane])
                    .isCloseTo(expected.peakDisplacement[lane], withinPercentage(0.05));
            assertThat(actual.peakAcceleration[lane])
                    .isCloseTo(expected.peakAcceleration[lane], withinPercentage(0.05));
        }
    }

    @Property(seed = "7", tries = 60, shrinking = ShrinkingMode.OFF)
    void theVectorSweepGivesTheBitsOfItsTwin(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = LinearBank.LANES) int lanes,
            @ForAll @DoubleRange(max = 0.9) double damping) {
        Random random = new Random(seed);
        double[] omegas =
                random.doubles(lanes, -1, 2).map(power -> Math.pow(10, power)).toArray();
        LinearBank actual = new LinearBank(omegas, damping, 0.005);
        LinearBank expected = new LinearBank(omegas, damping, 0.005);

        for (int round = 0; round < 3; round++) {
            double[] loads = random.doubles(65, -1, 1).toArray();
            VectorSweep.sweep(loads, actual);
            Kernel.scalar().sweep(loads, expected);
        }

        assertThat(expected.peakDisplacement[lanes - 1]).isPositive();
        assertThat(actual).usingRecursiveComparison().isEqualTo(expected);
    }
}
