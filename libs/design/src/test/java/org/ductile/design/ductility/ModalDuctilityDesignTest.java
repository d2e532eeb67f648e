package org.ductile.design.ductility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ductile.core.AnalysisException;
import org.ductile.core.Units;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.response.CombinationRule;
import org.ductile.structure.response.ModalCombination;
import org.ductile.structure.response.Quantity;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class ModalDuctilityDesignTest {
    /** Table 4's regular building: period, mass ratio and the code's shear in tonnes with R = 5; then Table 5's a_p. */
    private static final double[][] REGULAR = {
        {2.4, 0.78, 94.2, 0.58}, {0.8, 0.12, 44.1, 0.73}, {0.43, 0.04, 20.1, 0.93},
        {0.28, 0.03, 13.1, 0.98}, {0.21, 0.01, 5.9, 0.99}, {0.15, 0.01, 5.2, 0.99}
    };

    /** The same from Tables 4 and 8, for the building with non-perpendicular frames. */
    private static final double[][] SKEW = {
        {2.16, 0.76, 144, 0.63}, {0.72, 0.12, 71, 0.72}, {0.38, 0.04, 30, 0.93},
        {0.24, 0.03, 19, 0.98}, {0.18, 0.01, 10, 1}, {0.13, 0.01, 9, 1}
    };

    private static ModalDuctilityDesign paper(double[][] table, double damageIndex, ModalEnergy energy) {
        List<LoadedMode> modes = new ArrayList<>();
        for (double[] row : table) {
            double mass = 2400 * row[1];
            modes.add(new LoadedMode(new Mode(row[0], mass), 5 * row[2] / mass, ductility -> row[3]));
        }
        return design(modes, null, DuctilityTarget.of(null, damageIndex, 3.8), energy);
    }

    private static ModalDuctilityDesign design(
            List<LoadedMode> modes, Floors floors, DuctilityTarget target, ModalEnergy energy) {
        List<Mode> bare = modes.stream().map(LoadedMode::mode).toList();
        return new ModalDuctilityDesign(
                modes, floors, target, energy, new ModalCombination(CombinationRule.SRSS, bare, 0.05));
    }

    private static double[] column(ModalDuctilityDesign design, ToDoubleFunction<ModalShare> value) {
        return design.shares().stream().mapToDouble(value).toArray();
    }

    /** The tolerances are those of mass ratios printed to two digits. */
    @Test
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Selected ductility, with `energy: tables`: modal ductilities",
            source = "Farahanchi Baradaran and Behnamfar (2019), Tables 5, 8 and A.5")
    void theTablesRuleGivesTables5And8AndA5() {
        ModalDuctilityDesign regular = paper(REGULAR, 0.5, ModalEnergy.TABLES);

        assertThat(column(regular, ModalShare::energyRatio))
                .containsExactly(new double[] {0.58, 0.27, 0.09, 0.04, 0.01, 0.01}, within(0.016));
        assertThat(column(regular, ModalShare::damageIndex))
                .containsExactly(new double[] {0.29, 0.14, 0.04, 0.02, 0.01, 0}, within(0.01));
        assertAnswer(column(regular, ModalShare::ductility))
                .containsExactly(new double[] {1.82, 1.38, 1.12, 1.05, 1.02, 1.01}, within(0.025));
        assertAnswer(column(paper(SKEW, 0.5, ModalEnergy.TABLES), ModalShare::ductility))
                .containsExactly(new double[] {1.80, 1.40, 1.10, 1.04, 1.02, 1.01}, within(0.025));
        assertAnswer(column(paper(REGULAR, 0.7, ModalEnergy.TABLES), ModalShare::ductility))
                .containsExactly(new double[] {2.14, 1.53, 1.17, 1.07, 1.02, 1.02}, within(0.035));
    }

    @Test
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Selected ductility: modal base shears over an overstrength of 3.64, tonnes",
            source = "Farahanchi Baradaran and Behnamfar (2019), Table 5, to which 3.64 is fitted")
    void table5sShearsAreEquation15OverOneFactor() {
        double[] printed = {75.1, 44.3, 25.6, 17.6, 8.1, 7.1};
        double[] shears = column(
                paper(REGULAR, 0.5, ModalEnergy.TABLES),
                share -> share.atYield().baseShear());

        for (int n = 0; n < printed.length; n++) {
            assertAnswer(shears[n] / Units.G / 3.64).isCloseTo(printed[n], withinPercentage(1.5));
        }
    }

    @Test
    void equation9GivesTheFirstModeFarMoreThanTable5() {
        assertThat(paper(REGULAR, 0.5, ModalEnergy.EQUATION).shares().get(0).energyRatio())
                .isCloseTo(0.8355, within(0.0001));
    }

    @Test
    void oneModeWithAnInverseApKeepsItsElasticDisplacement() {
        Mode mode = new Mode(Math.PI / 5, 100, 1, new double[] {1});
        AccelerationRatio inverse = AccelerationRatio.through(new double[] {1, 5}, new double[] {1, 0.2});
        ModalDuctilityDesign design = design(
                List.of(new LoadedMode(mode, 0.8, inverse)),
                new Floors(new double[] {4}, new double[] {100}),
                DuctilityTarget.of(4.0, null, null),
                ModalEnergy.EQUATION);

        assertThat(design.elastic().baseShear()).isCloseTo(80 * Units.G, within(1e-9));
        assertThat(design.atYield().baseShear()).isCloseTo(20 * Units.G, within(1e-9));
        assertThat(design.expectedPeak().get(Quantity.DISPLACEMENTS)[0]).isCloseTo(0.008 * Units.G, within(1e-12));
    }

    @Property(tries = 50, seed = "3")
    void theModesShareAllOfThePlasticDemand(@ForAll long seed, @ForAll ModalEnergy energy) {
        Random random = new Random(seed);
        List<LoadedMode> modes = new ArrayList<>();
        for (int n = 1; n <= 5; n++) {
            modes.add(new LoadedMode(
                    new Mode(2.0 / n, random.nextDouble(1, 9)), random.nextDouble(0.1, 2), mu -> 1 / mu));
        }
        ModalDuctilityDesign design = design(modes, null, DuctilityTarget.of(3.0, null, null), energy);

        assertThat(design.shares().stream()
                        .mapToDouble(share -> share.ductility() - 1)
                        .sum())
                .isCloseTo(2, within(1e-12));
        assertThat(design.atYield().baseShear())
                .isBetween(design.elastic().baseShear() / 3, design.elastic().baseShear());
    }

    @Test
    void noShakingIsAFailure() {
        List<LoadedMode> still = List.of(new LoadedMode(new Mode(1, 1), 0, mu -> 1));

        assertThatThrownBy(() -> design(still, null, DuctilityTarget.of(2.0, null, null), ModalEnergy.EQUATION))
                .isInstanceOf(AnalysisException.class);
    }
}
