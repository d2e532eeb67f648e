package org.ductile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModesTest {
    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    private static ShearBuilding shear(double[] masses, double[] stiffnesses) {
        return new ShearBuilding(new Floors(filled(masses.length, 3), masses), stiffnesses, new double[0], 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 200})
    @Verifies(
            subject = Subject.MODES,
            problem = "Uniform shear buildings of 1 to 200 storeys: frequencies, rad/s",
            source = "closed form")
    void aUniformShearBuildingHasSinesForModes(int storeys) {
        List<Mode> modes = shear(filled(storeys, 50), filled(storeys, 80_000)).modes();

        assertThat(modes).hasSize(storeys);
        for (int n = 0; n < storeys; n++) {
            double angle = (2 * n + 1) * Math.PI / (2 * storeys + 1);
            assertAnswer(modes.get(n).omega()).isCloseTo(2 * 40 * Math.sin(angle / 2), withinPercentage(1e-7));
            assertThat(modes.get(n).shape()[0]).isCloseTo(Math.sin(angle) / Math.sin(storeys * angle), within(1e-7));
        }
    }

    /** Masses 2m and m on springs 2k and k: ω² is k/2m and 2k/m, with shapes (1/2, 1) and (−1, 1). */
    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "Two storeys from their stiffness matrix: participation factors",
            source = "closed form")
    void aMatrixGivesTheTwoStoreyClosedForm() {
        Floors floors = new Floors(new double[] {4, 4}, new double[] {20, 10});
        List<Mode> modes = new MatrixBuilding(floors, new double[][] {{6000, -2000}, {-2000, 2000}}).modes();

        assertThat(modes.stream().mapToDouble(Mode::omega).toArray())
                .containsExactly(new double[] {10, 20}, within(1e-10));
        assertThat(modes.get(0).shape()).containsExactly(new double[] {0.5, 1}, within(1e-12));
        assertAnswer(modes.get(0).participation()).isCloseTo(4.0 / 3, within(1e-12));
        assertAnswer(modes.get(1).participation()).isCloseTo(-1.0 / 3, within(1e-12));
        assertThat(modes.get(0).effectiveMass()).isCloseTo(80.0 / 3, within(1e-10));
        assertThat(modes.get(0).effectiveHeight(floors).orElseThrow()).isCloseTo(6, within(1e-10));
        assertThat(modes.get(1).effectiveHeight(floors).orElseThrow()).isCloseTo(0, within(1e-10));
    }

    @Property(tries = 60, seed = "11")
    void modesAddUpToTheWholeBuilding(@ForAll @IntRange(min = 1, max = 40) int storeys, @ForAll long seed) {
        Random random = new Random(seed);
        ShearBuilding building = shear(
                random.doubles(storeys, 10, 1000).toArray(),
                random.doubles(storeys, 1e4, 1e7).toArray());
        List<Mode> modes = building.modes();

        assertThat(modes.stream().mapToDouble(Mode::effectiveMass).sum())
                .isCloseTo(building.mass(), withinPercentage(1e-8));
        for (int i = 0; i < storeys; i++) {
            int floor = i;
            assertThat(modes.stream()
                            .mapToDouble(mode -> mode.participation() * mode.shape()[floor])
                            .sum())
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aRigidStoreyJoinsItsFloors() {
        Mode first = shear(new double[] {60, 40}, new double[] {10_000, 1e13})
                .modes()
                .get(0);

        assertThat(first.omega()).isCloseTo(10, withinPercentage(1e-4));
    }

    @Test
    void aModeThatLeavesTheRoofStillIsScaledToItsPeak() {
        Floors floors = new Floors(new double[] {3, 3}, new double[] {1, 1});
        Mode second = new MatrixBuilding(floors, new double[][] {{400, 0}, {0, 100}})
                .modes()
                .get(1);

        assertThat(second.shape()).containsExactly(new double[] {1, 0}, within(1e-12));
    }

    @Test
    void givenShapesMayHaveAnyScaleAndFollowTheGivenRatios() {
        Floors floors = new Floors(new double[] {4, 4}, new double[] {20, 10});
        Mode mode = new ModalBuilding(30, new double[] {0.6}, new double[] {0.88}, floors, new double[][] {{-3, -6}})
                .modes()
                .get(0);

        assertThat(mode.shape()).containsExactly(0.5, 1);
        assertThat(mode.participation()).isCloseTo(0.88 * 30 / 20, within(1e-12));
    }

    @Test
    void stabilityIsWeightTimesDriftOverShear() {
        Floors floors = new Floors(new double[] {4, 4}, new double[] {20, 10});
        Stability worst = Stability.worst(floors, new double[] {0.01, 0.02}, new double[] {98.0665, 9.80665});

        assertThat(worst.storey()).isEqualTo(1);
        assertThat(worst.coefficient()).isCloseTo(0.2, within(1e-12));
    }
}
