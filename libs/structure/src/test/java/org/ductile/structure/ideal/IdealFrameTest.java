package org.ductile.structure.ideal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.structure.Mode;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The uniform frames of Cruz and Chopra (1985), Part I. */
class IdealFrameTest {
    private static List<Mode> uniform(int storeys, double rho) {
        double[] ones = new double[storeys];
        Arrays.fill(ones, 1);
        return IdealFrame.of(1.5, rho, 3.5, ones, ones).modes();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 6.3853, 18.0923, 34.9637, 52.0702",
        "0.001, 6.0659, 17.0435, 32.8660, 48.8987",
        "0.05, 3.7267, 8.4281, 14.9965, 21.4433",
        "0.125, 3.4119, 6.9167, 11.4699, 15.7401",
        "0.5, 3.1343, 5.5716, 8.1628, 10.2844",
        "2, 2.9947, 4.9299, 6.6406, 7.8534",
        "1e9, 2.9190, 4.6015, 5.9112, 6.7421"
    })
    @Verifies(
            subject = Subject.MODES,
            problem = "Uniform five-storey frames: frequency ratios",
            source = "Cruz and Chopra (1985), Part I, Table 1")
    void frequencyRatiosOfTable1(double rho, double second, double third, double fourth, double fifth) {
        List<Mode> modes = uniform(5, rho);
        double[] ratios = {1, second, third, fourth, fifth};
        for (int n = 0; n < 5; n++) {
            assertAnswer(1.5 / modes.get(n).period()).isCloseTo(ratios[n], withinPercentage(0.01));
        }
    }

    /** To 2e-4 of the shape's size, which is 7 in the fifth mode. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0.0611, 0.2221, 0.4508, 0.7178",
        "0, 1, -0.4403, -1.0746, -1.1156, -0.3224",
        "0, 4, 6.4358, -7.0564, 6.2089, -3.6567",
        "0.05, 0, 0.1115, 0.3439, 0.5997, 0.8250",
        "0.125, 0, 0.1419, 0.4023, 0.6608, 0.8658",
        "0.125, 1, -0.5101, -1.0339, -0.8281, 0.0410",
        "0.125, 2, 1.2314, 1.0544, -0.9240, -1.1414",
        "0.5, 3, -2.1092, 1.0995, 1.0276, -2.0539",
        "2, 1, -0.7499, -1.1010, -0.6557, 0.2670",
        "1e9, 0, 0.2846, 0.5462, 0.7634, 0.9189"
    })
    @Verifies(
            subject = Subject.MODES,
            problem = "Uniform five-storey frames: mode shapes",
            source = "Cruz and Chopra (1985), Part I, Table 2")
    void shapesOfTable2(double rho, int mode, double first, double second, double third, double fourth) {
        assertAnswer(uniform(5, rho).get(mode).shape())
                .containsExactly(
                        new double[] {first, second, third, fourth, 1},
                        within(2e-4 * Numbers.peak(new double[] {first, second, third, fourth, 1})));
    }

    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "A cantilever of 200 storeys: second frequency over the first",
            source = "closed form of a uniform beam")
    void oneStoreyAndTheTallestCantileverKeepTheirPeriod() {
        assertThat(uniform(1, 0).get(0).period()).isCloseTo(1.5, within(1e-9));
        List<Mode> tall = uniform(200, 0);
        assertThat(tall.get(0).period()).isCloseTo(1.5, within(1e-4));
        assertAnswer(1.5 / tall.get(1).period()).isCloseTo(22.034 / 3.516, withinPercentage(0.05));
    }

    @Test
    void inertiasMustMatchTheStoreys() {
        assertThatThrownBy(() -> IdealFrame.of(1, 1, 3, new double[] {1, 1}, new double[] {1}))
                .hasMessageStartingWith("inertias: needs one entry a storey");
    }
}
