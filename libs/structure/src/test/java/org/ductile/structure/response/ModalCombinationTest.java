package org.ductile.structure.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ductile.core.Units;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class ModalCombinationTest {
    @Test
    void equalPeriodsAddWithTheirSignsAndUndampedDistinctOnesDoNotCorrelate() {
        List<Mode> twins = List.of(new Mode(1, 1), new Mode(1, 1));
        List<Mode> distinct = List.of(new Mode(1, 1), new Mode(0.9, 1));

        assertThat(new ModalCombination(CombinationRule.CQC, twins, 0).combine(3, -4))
                .isEqualTo(1);
        assertThat(new ModalCombination(CombinationRule.CQC, distinct, 0).combine(3, -4))
                .isEqualTo(5);
        assertThat(new ModalCombination(CombinationRule.SRSS, twins, 0.05).combine(3, -4))
                .isEqualTo(5);
        assertThat(new ModalCombination(CombinationRule.ABS, twins, 0.05).combine(3, -4))
                .isEqualTo(7);
    }

    /** Under white noise, the covariance of two oscillators is the integral of the product of their impulse responses. */
    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "CQC: correlation of two modes",
            source = "numerical integral of their impulse responses")
    void theCorrelationIsThatOfWhiteNoise() {
        double expected = overlap(1, 0.8) / Math.sqrt(overlap(1, 1) * overlap(0.8, 0.8));

        assertAnswer(ModalCombination.correlation(1, 0.8, 0.05)).isCloseTo(expected, within(1e-6));
    }

    private static double overlap(double period, double other) {
        double sum = 0;
        for (int i = 0; i < 60_000; i++) {
            sum += impulseResponse(period, i * 0.001) * impulseResponse(other, i * 0.001);
        }
        return sum;
    }

    private static double impulseResponse(double period, double time) {
        double phase = 2 * Math.PI * time / period;
        return Math.exp(-0.05 * phase) * Math.sin(phase * Math.sqrt(1 - 0.05 * 0.05));
    }

    @Property(tries = 100, seed = "5")
    void theAbsoluteSumBoundsCqc(@ForAll long seed) {
        Random random = new Random(seed);
        List<Mode> modes =
                random.doubles(6, 0.5, 1).mapToObj(t -> new Mode(t, 1)).toList();
        double[] peaks = random.doubles(6, -1, 1).toArray();

        assertThat(new ModalCombination(CombinationRule.CQC, modes, 0.05).combine(peaks))
                .isBetween(0.0, new ModalCombination(CombinationRule.ABS, modes, 0.05).combine(peaks));
    }

    /** At 3 m/s² the two modes have floor forces (40, 40) and (20, −10) kN, and displacements (2, 4) and (¼, −¼) cm. */
    @Test
    void eachQuantityIsCombinedByItself() {
        Floors floors = new Floors(new double[] {4, 2}, new double[] {20, 10});
        List<Mode> modes = List.of(
                new Mode(Math.PI / 5, 80.0 / 3, 4.0 / 3, new double[] {0.5, 1}),
                new Mode(Math.PI / 10, 10.0 / 3, -1.0 / 3, new double[] {-1, 1}));

        Response sum = new ModalCombination(CombinationRule.ABS, modes, 0.05)
                .combine(modes.stream()
                        .map(mode -> Response.of(mode, floors, 3 / Units.G))
                        .toList());

        assertThat(sum.baseShear()).isCloseTo(90, within(1e-9));
        assertThat(sum.get(Quantity.FLOOR_FORCES)).containsExactly(new double[] {60, 50}, within(1e-9));
        assertThat(sum.get(Quantity.STOREY_SHEARS)).containsExactly(new double[] {90, 50}, within(1e-9));
        assertThat(sum.get(Quantity.OVERTURNING_MOMENTS)).containsExactly(new double[] {420, 100}, within(1e-9));
        assertThat(sum.get(Quantity.DISPLACEMENTS)).containsExactly(new double[] {0.0225, 0.0425}, within(1e-12));
        assertThat(sum.get(Quantity.DRIFTS)).containsExactly(new double[] {0.0225 / 4, 0.025 / 2}, within(1e-12));
    }
}
