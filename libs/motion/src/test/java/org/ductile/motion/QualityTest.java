package org.ductile.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityTest {
    private static final Accelerogram SOUND = SimulatedMotions.generate(1, 1).get(0);
    private static final int LENGTH = SOUND.length();

    private static Accelerogram plus(IntToDoubleFunction fault) {
        double[] samples = new double[LENGTH];
        Arrays.setAll(samples, i -> SOUND.at(i) + fault.applyAsDouble(i));
        return new Accelerogram(SOUND.dt(), samples);
    }

    @Test
    void simulatedMotionsAreSound() {
        assertThat(SimulatedMotions.generate(500, 7)).allSatisfy(motion -> {
            assertThat(Quality.warnings(motion)).isEmpty();
            assertThat(Quality.baseline(motion)).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0 s", "800, 1, 8 s", "2500, 3, 25 s"})
    void findsASpikeWhereverItIs(int from, int width, String time) {
        assertThat(Quality.warnings(plus(i -> i >= from && i < from + width ? -1.5 - 0.01 * (i - from) : 0)))
                .singleElement()
                .asString()
                .contains("a spike", "at " + time);
    }

    @Test
    void spikesDoNotHideEachOther() {
        assertThat(Quality.warnings(plus(i -> i == 2500 || i == 2510 ? 1.5 : 0)))
                .singleElement()
                .asString()
                .contains("2 spikes");
    }

    @Test
    void findsAnOffsetATiltAndATrend() {
        assertThat(Quality.baseline(plus(i -> 0.003))).get().asString().contains("baseline drifts");
        assertThat(Quality.baseline(plus(i -> i > LENGTH / 2 ? 0.01 : 0))).isPresent();
        assertThat(Quality.baseline(plus(i -> 0.03 * (i - LENGTH / 2.0) / LENGTH)))
                .isPresent();
    }

    @Test
    void aSineAndAFlingAreNoDrift() {
        assertThat(Quality.baseline(plus(i -> 0.3 * Math.sin(0.1 * i) - SOUND.at(i))))
                .isEmpty();
        assertThat(Quality.baseline(plus(i -> i >= 600 && i < 1000 ? 0.3 * Math.sin((i - 600) * Math.PI / 200) : 0)))
                .isEmpty();
    }
}
