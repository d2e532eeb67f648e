package org.ductile.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.Units;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class MotionTest {
    @Test
    @Verifies(
            subject = Subject.RECORDS,
            problem = "A sine: PGV, PGD, CAV, Arias intensity and duration, in m and s",
            source = "closed form")
    void measuresOfASineAreItsIntegrals() {
        double omega = 2 * Math.PI;
        double amplitude = 0.2 * Units.G;
        double[] samples = IntStream.rangeClosed(0, 10_000)
                .mapToDouble(i -> 0.2 * Math.sin(omega * i / 1000))
                .toArray();

        IntensityMeasures measures = IntensityMeasures.of(new Accelerogram(0.001, samples));

        assertAnswer(measures.pgv()).isCloseTo(2 * amplitude / omega, withinPercentage(0.01));
        assertAnswer(measures.pgd()).isCloseTo(10 * amplitude / omega, withinPercentage(0.01));
        assertAnswer(measures.cav()).isCloseTo(10 * amplitude * 2 / Math.PI, withinPercentage(0.01));
        assertAnswer(measures.arias())
                .isCloseTo(Math.PI / (2 * Units.G) * amplitude * amplitude * 5, withinPercentage(0.01));
        assertAnswer(measures.duration5to95()).isCloseTo(9, withinPercentage(0.1));
    }

    /** Cruz and Chopra (1985), Part I, Table 3: means of eight motions, so the velocity is known to about 15%. */
    @Test
    @Verifies(
            subject = Subject.RECORDS,
            problem = "Simulated motions: mean PGA, g, and mean PGV, m/s",
            source = "Cruz and Chopra (1985), Part I, Table 3, from eight motions")
    void simulatedMotionsAreAsStrongAsTheReports() {
        List<Accelerogram> motions = SimulatedMotions.generate(200, 1);

        assertAnswer(motions.stream().mapToDouble(Accelerogram::pga).average().orElseThrow())
                .isCloseTo(0.3017, withinPercentage(3));
        assertAnswer(motions.stream()
                        .mapToDouble(m -> IntensityMeasures.of(m).pgv())
                        .average()
                        .orElseThrow())
                .isCloseTo(20 * 0.0254, withinPercentage(15));
    }

    @Test
    void aSeedGivesTheSameMotionsWhateverTheCount() {
        assertThat(SimulatedMotions.generate(3, 7).get(1).contentHash())
                .isEqualTo(SimulatedMotions.generate(2, 7).get(1).contentHash())
                .isNotEqualTo(SimulatedMotions.generate(2, 8).get(1).contentHash());
    }

    @Test
    void theHashKnowsContentOnly() {
        assertThat(new Accelerogram(0.01, new double[] {-0.0, 1}).contentHash())
                .isEqualTo(new Accelerogram(0.01, new double[] {0, 1}).contentHash())
                .isNotEqualTo(new Accelerogram(0.02, new double[] {0, 1}).contentHash());
    }

    @Test
    void aSampleThatIsNoNumberIsNamed() {
        assertThatThrownBy(() -> new Accelerogram(0.01, new double[] {0, Double.NaN}))
                .hasMessageContaining("sample 2");
    }
}
