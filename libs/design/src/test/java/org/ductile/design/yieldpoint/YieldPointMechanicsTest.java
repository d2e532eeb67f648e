package org.ductile.design.yieldpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Random;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class YieldPointMechanicsTest {
    /** At this yield displacement, yield force over weight is 1 / T². */
    private static final double UNIT = Units.G / (4 * Math.PI * Math.PI);

    private final YieldPointSpectrum spectrum =
            new YieldPointSpectrum(new double[] {1, 2, 4, 8}, new double[] {1, 8}, new double[][] {
                Numbers.times(new double[] {1, 4, 1.5, 6}, UNIT), Numbers.times(new double[] {1, 4, 1.5, 6}, UNIT / 8)
            });

    @Test
    void ofSeveralStrengthsThatGiveADuctilityTheLargestCounts() {
        assertThat(spectrum.required(UNIT, 2)).isCloseTo(0.5, within(1e-12));
        assertThat(spectrum.ductility(UNIT, 0.5).orElseThrow()).isCloseTo(2, within(1e-12));
    }

    @Test
    void theEndsOfTheSpectrumAreNotExtrapolated() {
        assertThat(spectrum.required(UNIT, 0.9)).isInfinite();
        assertThat(spectrum.exceeds(UNIT, 7)).isFalse();
        assertThat(spectrum.required(UNIT, 7)).isCloseTo(1.0 / 64, within(1e-12));
        assertThat(spectrum.ductility(UNIT, 1.1)).isEmpty();
        assertThat(spectrum.ductility(UNIT, 0.01)).isEmpty();
        assertThat(spectrum.ductility(UNIT / 4, 1.0 / 16)).isEmpty();
    }

    @Test
    void theRequiredStrengthGivesTheAllowedDuctility() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double displacement = UNIT * (0.8 + random.nextDouble());
            double allowed = UNIT / displacement * (1.1 + 4 * random.nextDouble());
            assertThat(spectrum.ductility(displacement, spectrum.required(displacement, allowed))
                            .orElseThrow())
                    .isCloseTo(allowed, within(1e-9));
        }
    }

    @Test
    @Verifies(
            subject = Subject.DESIGN,
            problem = "The R-μ-T relation: R at μ = 4 and 1 s",
            source = "the formula of Nassar and Krawinkler (1991), worked out")
    void theRelationMeetsItsFormula() {
        assertAnswer(new NassarKrawinkler(0).reduction(4, 1)).isCloseTo(Math.pow(3.76, 1 / 0.92), within(1e-12));
        assertAnswer(new NassarKrawinkler(0.1).reduction(4, 1)).isCloseTo(Math.pow(3.37, 1 / 0.79), within(1e-12));
    }

    @Test
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Yield point design of 3 and 12 storeys: displacement limits, m",
            source = "Abdelaziz (2004)")
    void theThesisFramesHaveItsLimitsAndPeriod() {
        EquivalentSystem three = new EquivalentSystem(9, 1, EquivalentSystem.participationOf(3), 1);
        EquivalentSystem twelve = new EquivalentSystem(36, 1, EquivalentSystem.participationOf(12), 1);
        assertAnswer(three.displacementAtDrift(0.015)).isCloseTo(0.1038, within(5e-5));
        assertAnswer(twelve.displacementAtDrift(0.015)).isCloseTo(0.3857, within(5e-5));
        assertThat(EquivalentSystem.massRatioOf(3)).isCloseTo(0.86, within(1e-12));
        assertThat(EquivalentSystem.massRatioOf(12)).isCloseTo(0.78, within(1e-12));
        assertThat(new EquivalentSystem(10.8, 1, 1, 1).codePeriod()).isCloseTo(0.44, within(0.01));
    }
}
