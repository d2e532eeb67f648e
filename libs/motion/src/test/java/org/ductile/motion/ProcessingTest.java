package org.ductile.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessingTest {
    private static final double DT = 0.01;

    private static Accelerogram sampled(double seconds, DoubleUnaryOperator ofTime) {
        return new Accelerogram(
                DT,
                IntStream.rangeClosed(0, (int) (seconds / DT))
                        .mapToDouble(i -> ofTime.applyAsDouble(i * DT))
                        .toArray());
    }

    /** Two passes square the gain of the bilinear Butterworth filter, and leave the phase. */
    @ParameterizedTest
    @CsvSource({"0.25, 4", "0.5, 4", "0.625, 4", "3, 4", "20, 4", "30, 4", "0.4, 2", "25, 3"})
    @Verifies(
            subject = Subject.RECORDS,
            problem = "Unit sines through the filters: samples, g",
            source = "closed form of Butterworth's gain")
    void aSineGetsButterworthsGainAndNoDelay(double hertz, int order) {
        // It fades in and out, so that its ends leave no drift to correct.
        Accelerogram sine =
                sampled(200, t -> Math.exp(-Math.pow((t - 100) / 70, 8)) * Math.sin(2 * Math.PI * hertz * t));
        double warped = Math.tan(Math.PI * hertz * DT);
        double gain = 1
                / (1 + Math.pow(Math.tan(Math.PI * 0.5 * DT) / warped, 2 * order))
                / (1 + Math.pow(warped / Math.tan(Math.PI * 20 * DT), 2 * order));

        Accelerogram filtered = new Processing(0.5, 20, order).apply(sine);

        assertThat(filtered.length()).isEqualTo(sine.length());
        for (int i = 10_000; i < 10_400; i++) {
            assertAnswer(filtered.at(i)).isCloseTo(gain * sine.at(i), within(1e-4));
        }
    }

    @Test
    void anOffsetAndATrendLeaveNoDrift() {
        // The ground moves by exp(-u²) times 0.01 g s², with u = 2 (t - 30).
        Accelerogram raw = sampled(60, t -> {
            double square = 4 * (t - 30) * (t - 30);
            return 1.003 + 1e-4 * t + 0.04 * (4 * square - 2) * Math.exp(-square);
        });

        Accelerogram processed = new Processing(0.02, 40, 4).apply(raw);

        assertThat(processed.pga()).isCloseTo(0.08, within(1e-4));
        assertThat(IntensityMeasures.of(processed).pgd()).isBetween(0.9 * 0.0981, 0.0981);
    }

    @Test
    void theTaperSparesShakingAtTheStart() {
        Accelerogram triggered = sampled(60, t -> Math.exp(-t) * Math.sin(10 * Math.PI * t));

        assertThat(new Processing(0.1, 40, 4).apply(triggered).pga()).isCloseTo(triggered.pga(), within(0.02));
    }

    @Test
    void refusesCornersThatCannotBe() {
        Accelerogram motion = sampled(5, Math::sin);

        assertThatThrownBy(() -> new Processing(0.1, 50, 4).apply(motion)).hasMessageContaining("Nyquist");
        assertThatThrownBy(() -> new Processing(5, 2, 4).apply(motion)).hasMessageContaining("high-pass");
    }

    @Test
    void findsClippingAndFilledGaps() {
        Accelerogram sound = SimulatedMotions.generate(1, 1).get(0);
        double rail = 0.6 * sound.pga();
        double[] clipped = Arrays.stream(sound.samples())
                .map(x -> Math.max(-rail, Math.min(rail, x)))
                .toArray();
        double[] gapped = sound.samples();
        Arrays.fill(gapped, 800, 900, 0);

        assertThat(Quality.warnings(sound)).isEmpty();
        assertThat(Quality.warnings(sampled(20, t -> Math.rint(1000 * Math.sin(t)) / 1000)))
                .isEmpty();
        assertThat(Quality.warnings(new Accelerogram(DT, clipped)))
                .singleElement()
                .asString()
                .contains("clipped");
        assertThat(Quality.warnings(new Accelerogram(DT, gapped)))
                .singleElement()
                .asString()
                .contains("from 8 s");
    }

    @Test
    void durationAndHousnerIntensityMeetClosedForms() {
        assertThat(IntensityMeasures.of(sampled(10, t -> 0.1)).duration5to75()).isCloseTo(7, within(1e-9));
        assertThat(IntensityMeasures.housner(period -> period)).isCloseTo((2.5 * 2.5 - 0.01) / 2, within(1e-12));
    }
}
