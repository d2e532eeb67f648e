package org.ductile.design.simplified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.design.simplified.ReportFrames.frame;
import static org.ductile.design.simplified.ReportFrames.srss;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.structure.Building;
import org.ductile.structure.Mode;
import org.ductile.structure.ideal.IdealFrame;
import org.ductile.structure.response.Quantity;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of Cruz and Chopra (1985), Part II. */
class SimplifiedModesTest {
    private static List<Mode> simplified(Building frame) {
        return SimplifiedModes.of(
                frame.floors().orElseThrow(), frame.flexibility().orElseThrow());
    }

    /** The last sum is misprinted as 0.9728: its own row gives 0.6583 + 1.0609 × 0.2983. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.6787, 0.2063, 0.9043", "1, 0.125, 0.7963, 0.1175, 0.9422", "1, 1e9, 0.8795, 0.0872, 0.9866",
        "2, 0, 0.6287, 0.1930, 0.8408", "2, 0.125, 0.7998, 0.0918, 0.9225", "2, 1e9, 0.8300, 0.0915, 0.9518",
        "3, 0, 0.6557, 0.2034, 0.8827", "3, 0.125, 0.7405, 0.1420, 0.9180", "3, 1e9, 0.8043, 0.1213, 0.9665",
        "4, 0, 0.5786, 0.2468, 0.8602", "4, 0.125, 0.7005, 0.1654, 0.9141", "4, 1e9, 0.8056, 0.1343, 0.9775",
        "5, 0, 0.4568, 0.3621, 0.8430", "5, 0.125, 0.5600, 0.3122, 0.9028", "5, 1e9, 0.6583, 0.2983, 0.9748"
    })
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Simplified spectrum analysis: effective weights over the total",
            source = "Cruz and Chopra (1985), Part II, Table 1, with one misprint corrected")
    void effectiveWeightsOfTable1(int number, double rho, double first, double second, double both) {
        Building frame = frame(number, 1, rho);
        List<Mode> modes = simplified(frame);
        assertThat(modes.get(0).period()).isCloseTo(1, within(1e-8));
        assertAnswer(modes.get(0).effectiveMass() / frame.mass()).isCloseTo(first, within(3e-4));
        assertAnswer(frame.modes().get(1).effectiveMass() / frame.mass()).isCloseTo(second, within(3e-4));
        assertAnswer((modes.get(0).effectiveMass() + modes.get(1).effectiveMass()) / frame.mass())
                .isCloseTo(both, within(3e-4));
        assertThat(modes.get(1).period()).isLessThan(frame.modes().get(1).period());
    }

    /**
     * In percent, for storeys 1 to 5, or 1, 5, 10, 15 and 20. The report only draws its spectrum, and these errors move
     * by up to 2 points with its corners: a plateau from 0.2 to 0.68 s, for our 0.125 to 0.66 s, fits them within 0.6.
     */
    @ParameterizedTest
    @CsvSource({
        "STOREY_SHEARS, 1, 0, 0.22, 0.03, 0.03, -0.07, -0.02, -0.18",
        "STOREY_SHEARS, 1, 0, 1.27, 1.96, 0.78, -0.54, 0.36, -0.77",
        "STOREY_SHEARS, 1, 0, 4.11, 2.24, 2.65, -11.71, -0.98, -6.44",
        "STOREY_SHEARS, 1, 0, 10, -15.63, -0.47, -59.05, -28.20, -26.20",
        "STOREY_SHEARS, 2, 0, 4.11, 2.30, 3.40, -10.80, 1.30, -15.40",
        "STOREY_SHEARS, 3, 0, 4.11, 3.16, 5.20, -9.82, -5.64, -4.29",
        "STOREY_SHEARS, 4, 0, 1.27, 3.94, 1.78, -1.95, 1.04, -2.66",
        "STOREY_SHEARS, 5, 0, 4.11, -3.06, 0.36, -29.43, -8.42, -14.00",
        "STOREY_SHEARS, 1, 0.125, 4.11, -0.74, -0.36, -7.21, 0.77, -16.47",
        "STOREY_SHEARS, 2, 0.125, 1.27, 1.30, 0.10, 0.30, -0.10, -10.70",
        "STOREY_SHEARS, 5, 0.125, 1.27, 3.50, -0.16, -0.72, 0.46, -5.75",
        "STOREY_SHEARS, 1, 1e9, 4.11, 1.54, -1.28, -0.17, 0.53, -11.96",
        "STOREY_SHEARS, 2, 1e9, 4.11, 2.00, -0.80, -0.50, -1.80, -34.10",
        "STOREY_SHEARS, 3, 1e9, 10, 9.18, -5.23, -17.38, 0.50, -9.32",
        "OVERTURNING_MOMENTS, 1, 0, 4.11, 1.12, -0.32, 1.09, 1.33, -6.44",
        "OVERTURNING_MOMENTS, 5, 0, 10, -3.78, -27.54, -12.79, -4.85, -38.14",
        "OVERTURNING_MOMENTS, 3, 0.125, 4.11, -0.22, -0.09, 1.57, 3.62, -12.98",
        "OVERTURNING_MOMENTS, 4, 0.125, 1.27, 0.03, 0.24, 1.76, 1.06, -7.74",
        "OVERTURNING_MOMENTS, 1, 1e9, 10, 0.07, 4.22, 5.06, -3.58, -20.41"
    })
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Simplified spectrum analysis: errors in shears and moments, %",
            source = "Cruz and Chopra (1985), Part II, Tables 2 to 7")
    void errorsOfTables2To7(
            Quantity quantity,
            int number,
            double rho,
            double period,
            double a,
            double b,
            double c,
            double d,
            double e) {
        Building frame = frame(number, period, rho);
        double[] exact = srss(frame, frame.modes()).get(quantity);
        double[] approximate = srss(frame, simplified(frame)).get(quantity);
        int[] storeys = number == 2 ? new int[] {0, 4, 9, 14, 19} : new int[] {0, 1, 2, 3, 4};
        double[] errors = new double[5];
        for (int i = 0; i < 5; i++) {
            errors[i] = 100 * (approximate[storeys[i]] / exact[storeys[i]] - 1);
        }
        assertAnswer(errors).containsExactly(new double[] {a, b, c, d, e}, within(2.0));
    }

    @Test
    void oneStoreyHasOneMode() {
        assertThat(simplified(IdealFrame.of(0.5, 1, 3, new double[] {7}, new double[] {1})))
                .singleElement()
                .satisfies(mode -> assertThat(mode.effectiveMass()).isCloseTo(7, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.218", "3, 0, 0.263", "5, 0, 0.569", "2, 0.125, 0.150", "1, 1e9, 0.132"})
    @Verifies(
            subject = Subject.DESIGN,
            problem = "The hierarchy: largest change of a storey shear from step 1 to step 4",
            source = "Cruz and Chopra (1985), Part II, Tables 8 to 10")
    void changeFromStep1ToStep4OfTables8To10(int number, double rho, double change) {
        Building frame = frame(number, 0.15, rho);
        CodeTypeForces forces = CodeTypeForces.of(
                frame.floors().orElseThrow(), frame.flexibility().orElseThrow(), 1);
        assertAnswer(forces.largestChange()).isCloseTo(change, within(0.002));
    }
}
