package org.ductile.assessment.iteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ductile.assessment.iteration.AndersonMixing.Iterate;
import org.junit.jupiter.api.Test;

class AndersonMixingTest {
    private static final AndersonMixing PLAIN = new AndersonMixing(8, 0);

    private static double[] iterate(int size, int evaluations, UnaryOperator<double[]> map) {
        List<Iterate> iterates = new ArrayList<>();
        double[] point = new double[size];
        while (iterates.size() < evaluations) {
            double[] from = point;
            double[] image = map.apply(from);
            double[] residual = new double[size];
            Arrays.setAll(residual, i -> image[i] - from[i]);
            iterates.add(new Iterate(image, residual));
            point = PLAIN.mix(iterates).value();
        }
        return point;
    }

    private static Iterate scalar(double value, double residual) {
        return new Iterate(new double[] {value}, new double[] {residual});
    }

    /** The plain iteration of this map diverges. */
    @Test
    void aLinearMapOfThreeUnknownsIsSolvedInFourEvaluations() {
        double[] found = iterate(3, 4, x -> new double[] {2 * x[0] + x[1] - 3, x[2] - x[1] + 1, x[0] + x[2] / 3 + 1});

        assertThat(found).containsExactly(new double[] {1, 2, 3}, within(1e-10));
    }

    /** With one unknown, every change but the newest is dependent. */
    @Test
    void theCosineReachesItsFixedPointAndStaysThere() {
        for (int evaluations : new int[] {8, 30}) {
            assertThat(iterate(1, evaluations, x -> new double[] {Math.cos(x[0])})[0])
                    .isCloseTo(0.7390851332151607, within(1e-14));
        }
    }

    @Test
    void aRepeatedIterateAddsNothing() {
        assertThat(PLAIN.mix(List.of(scalar(5, 2), scalar(5, 2))).value()).containsExactly(5);
        assertThat(PLAIN.mix(List.of(scalar(0, 3), scalar(4, 1), scalar(4, 1))).value()[0])
                .isCloseTo(6, within(1e-12));
    }

    /** The weights minimise (1 + a + 2b)² + 2a² + 5b², so a = −5/23 and b = −4/23. The oldest is past the depth. */
    @Test
    void theRidgePenalisesTheWeightOfEachEarlierIterate() {
        Iterate mixed =
                new AndersonMixing(2, 1).mix(List.of(scalar(99, 7), scalar(230, 3), scalar(23, 2), scalar(0, 1)));

        assertThat(mixed.value()[0]).isCloseTo(-45, within(1e-12));
        assertThat(mixed.residual()[0]).isCloseTo(10.0 / 23, within(1e-12));
    }
}
