package org.ductile.assessment.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class IncrementalCurveTest {
    private static final double FAILED = Double.POSITIVE_INFINITY;

    private static IncrementalCurve curve(DoubleUnaryOperator drift) {
        return new IncrementalCurve(drift, new double[] {0.01, FAILED}, 10, 1.25, 0.01);
    }

    @Test
    void aCurveThatTurnsBackIsReadAtItsFirstCrossing() {
        IncrementalCurve curve = curve(x -> x < 1.4 ? 0.01 * x : 0.002 * x);

        assertThat(curve.capacity(0.01).orElseThrow()).isCloseTo(1, within(1e-12));
        assertThat(curve.capacity(FAILED)).isEmpty();
        assertThat(curve.points().lastKey()).isEqualTo(10);
    }

    @Test
    void failureReachesEveryLimitAndEndsTheCurve() {
        IncrementalCurve curve = curve(x -> x < 0.7 ? 0.01 * x : FAILED);

        assertThat(curve.capacity(FAILED).orElseThrow()).isCloseTo(0.7, withinPercentage(0.5));
        assertThat(curve.capacity(0.01)).isEqualTo(curve.capacity(FAILED));
        assertThat(curve.points().lastKey()).isLessThan(0.7);
    }

    @Test
    void aLimitBelowTheFirstRunIsFound() {
        assertThat(curve(x -> 10 * x).capacity(0.01).orElseThrow()).isCloseTo(0.001, withinPercentage(1e-6));
        assertThat(curve(x -> FAILED).capacity(FAILED).orElseThrow()).isLessThan(1e-6);
    }

    @Test
    void anErraticCurveTakesBoundedWork() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            int[] runs = {0};
            IncrementalCurve curve = curve(x -> {
                runs[0]++;
                return random.nextDouble() < 0.1 * x ? FAILED : 0.02 * x * random.nextDouble();
            });
            assertThat(runs[0]).isLessThan(80);
            assertThat(curve.capacity(0.01).orElse(FAILED))
                    .isLessThanOrEqualTo(curve.capacity(FAILED).orElse(FAILED));
        }
    }

    @Test
    void withoutCensoringTheFitIsTheMomentsOfTheLogarithms() {
        Lognormal fit = Lognormal.fit(new double[] {1, 4}, 0, 10).orElseThrow();

        assertThat(fit.median()).isCloseTo(2, within(1e-12));
        assertThat(fit.dispersion()).isCloseTo(Math.log(2), within(1e-12));
        assertThat(fit.probability(4)).isCloseTo(0.841345, within(1e-6));
        assertThat(Lognormal.fit(new double[] {1}, 5, 10)).isEmpty();
        assertThat(Lognormal.fit(new double[] {2, 2}, 0, 10).orElseThrow().probability(3))
                .isEqualTo(1);
    }

    @Test
    @Verifies(
            subject = Subject.STUDIES,
            problem = "A fit to censored quantiles: median and dispersion",
            source = "the lognormal distribution that gave them")
    void censoredQuantilesGiveBackTheirDistribution() {
        NormalDistribution logs = new NormalDistribution(Math.log(2), 0.4);
        double[] all = IntStream.range(0, 1000)
                .mapToDouble(i -> Math.exp(logs.inverseCumulativeProbability((i + 0.5) / 1000)))
                .toArray();
        for (double highest : new double[] {1.3, 2, 3}) {
            double[] seen = Arrays.stream(all).filter(x -> x <= highest).toArray();

            Lognormal fit =
                    Lognormal.fit(seen, all.length - seen.length, highest).orElseThrow();

            assertAnswer(fit.median()).isCloseTo(2, withinPercentage(0.5));
            assertAnswer(fit.dispersion()).isCloseTo(0.4, withinPercentage(1));
        }
    }

    @Test
    void twoCapacitiesInALargeSuiteStillFit() {
        Lognormal fit = Lognormal.fit(new double[] {8, 9}, 998, 10).orElseThrow();

        assertThat(fit.probability(10)).isCloseTo(0.002, withinPercentage(5));
    }
}
