package org.ductile.design.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.structure.section.Catalogue;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against AISC's Design Examples, which round to three digits, and against closed forms. */
class StrengthsTest {
    private static final double KIP = 4.448222;
    private static final double FOOT = 0.3048;
    private static final double KSI = 6894.757;

    private static Strengths of(String name) {
        return new Strengths(new Catalogue(List.of()).find(name), 29000 * KSI, 50 * KSI);
    }

    /** Examples E.1A, E.1D and, with a slender web, E.1E. */
    @ParameterizedTest
    @CsvSource({
        "W14x132, 30, 30, 893",
        "W14x90, 30, 15, 927",
        "W16x31, 5, 5, 314",
        "W16x31, 10, 10, 189",
        "W16x31, 15, 15, 87.1"
    })
    @Verifies(
            subject = Subject.STEEL,
            problem = "Columns: compressive strength, kip",
            source = "AISC Design Examples E.1A, E.1D and E.1E")
    void columnsBuckle(String name, double strongFeet, double weakFeet, double kips) {
        assertAnswer(of(name).compression(strongFeet * FOOT, weakFeet * FOOT) / KIP)
                .isCloseTo(kips, withinPercentage(1));
    }

    /** Examples F.1-1A, F.1-2A and F.1-3A: yield, inelastic and elastic buckling. */
    @ParameterizedTest
    @CsvSource({"0, 1, 379", "11.67, 1.01, 305", "17.5, 1.30, 288"})
    @Verifies(
            subject = Subject.STEEL,
            problem = "Beams: bending strength, kip ft",
            source = "AISC Design Examples F.1-1A to F.1-3A")
    void beamsBend(double unbracedFeet, double gradient, double kipFeet) {
        assertAnswer(gradient * of("W18x50").bending(unbracedFeet * FOOT) / (KIP * FOOT))
                .isCloseTo(kipFeet, withinPercentage(1));
    }

    @Test
    @Verifies(
            subject = Subject.STEEL,
            problem = "Beams: weak-axis bending, kip ft, and shear, kip",
            source = "AISC Design Examples F.5 and G.1")
    void weakBendingAndShearMeetExamplesF5AndG1() {
        assertAnswer(of("W12x58").weakBending() / (KIP * FOOT)).isCloseTo(122, withinPercentage(1));
        assertAnswer(of("W24x62").shear() / KIP).isCloseTo(306, withinPercentage(1));
    }

    @Test
    @Verifies(subject = Subject.STEEL, problem = "A beam-column: interaction ratio", source = "AISC Design Example H.1")
    void interactionMeetsExampleH1() {
        Strengths column = of("W14x99");
        double bending = 250 * KIP * FOOT / column.bending(14 * FOOT) + 80 * KIP * FOOT / column.weakBending();
        assertAnswer(Strengths.interaction(400 * KIP / column.compression(14 * FOOT, 14 * FOOT), bending))
                .isCloseTo(0.928, withinPercentage(1));
        assertThat(Strengths.interaction(0.1, 0.5)).isCloseTo(0.55, within(1e-12));
    }

    /** At 50 ksi and R_y = 1.1 the limit of a flange is 7.35. */
    @Test
    void wideFlangesAreNotHighlyDuctile() {
        assertThat(of("W14x90").compactness(0, 1.1)).isCloseTo(10.2 / 7.35, withinPercentage(1));
        assertThat(of("W14x132").compactness(0, 1.1)).isCloseTo(7.15 / 7.35, withinPercentage(1));
    }

    /** The chart's equation is (G_A G_B u² − 36)/(6 (G_A + G_B)) = u/tan u, with u = π/K. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 4", "0.5, 10", "10, 10"})
    @Verifies(
            subject = Subject.STEEL,
            problem = "Columns that sway: effective length factor",
            source = "the alignment chart's equation")
    void theSwayFactorIsWithinTwoPercentOfTheChart(double foot, double top) {
        double low = 1;
        double high = 10;
        while (high - low > 1e-6) {
            double factor = (low + high) / 2;
            double u = Math.PI / factor;
            if ((foot * top * u * u - 36) / (6 * (foot + top)) > u / Math.tan(u)) {
                low = factor;
            } else {
                high = factor;
            }
        }
        assertAnswer(MemberChecks.swayFactor(foot, top)).isCloseTo(low, withinPercentage(2));
    }
}
