package org.ductile.design.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.WallPlan;
import org.ductile.structure.spatial.WallPlan.Wall;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;

class WallMechanicsTest {
    private static final Direction X = Direction.of(0);
    private static final Direction Y = Direction.of(90);

    /** Sd = T/10 whatever the ductility: equal displacements. */
    private static final Demand LINEAR = new Demand() {
        @Override
        public double damping() {
            return 0.05;
        }

        @Override
        public double[] displacements(double period, double hardening, double... ductilities) {
            return Arrays.stream(ductilities).map(mu -> period / 10).toArray();
        }
    };

    /** Between two walls across the shaking, with a torsional stiffness of 50000 kN m. */
    private static Layout layout(Wall... along) {
        List<Wall> walls = new ArrayList<>(List.of(along));
        walls.add(new Wall(0, 5, X, 1000, 100));
        walls.add(new Wall(0, -5, X, 1000, 100));
        return new Layout(new WallPlan(new Diaphragm(10, 500, 0, 0), 5, walls), Y);
    }

    private static double[] limits(double limit) {
        return new double[] {limit, limit, limit, limit};
    }

    /** The hinge is 0.5 + 0.5 + 0.198 m long, and the curvatures are 0.0009 and 0.0144 a metre. */
    @Test
    void aWallsDisplacementsFollowItsCurvatures() {
        Reinforcement steel = new Reinforcement(450, 2e5, 1.25, 0.02);
        assertThat(steel.yieldDisplacement(5, 10)).isCloseTo(0.03, within(1e-12));
        assertThat(steel.displacementAt(0.06, 5, 10)).isCloseTo(0.03 + 0.0135 * 11.98, within(1e-12));
        assertThat(steel.displacementAt(0.001875, 5, 10)).isCloseTo(0.015, within(1e-12));
    }

    /**
     * By statics the weak wall yields at 20 kN and 0.01 m. Each further kN then moves the centre by 3 mm and that wall
     * by 5 mm, until the other yields at 40 kN and 0.07 m.
     */
    @Test
    void thePushoverAndItsBilinearFormFollowStatics() {
        Layout layout = layout(new Wall(-10, 0, Y, 1000, 30), new Wall(10, 0, Y, 1000, 10));
        ModalCurve curve = new ModalCurve(layout, PlanMode.of(layout).get(0));
        assertThat(curve.corners(0.1)).containsExactly(new double[] {0, 0.01, 0.07, 0.1}, within(1e-7));
        assertThat(10 * curve.acceleration(0.04)).isCloseTo(30, within(1e-4));
        assertThat(curve.reach(limits(0.06))).isCloseTo(0.04, within(1e-7));
        assertThat(curve.oscillator(limits(0.06)).yieldDisplacement()).isCloseTo(0.01, within(1e-7));
        assertThat(curve.oscillator(limits(0.06)).hardening()).isCloseTo(1.0 / 6, within(1e-6));
        // The area up to 0.16 m is 5.5 kN m.
        assertThat(curve.oscillator(limits(0.2)).yieldDisplacement()).isCloseTo(4.6 / 280, within(1e-6));
        assertThat(curve.reversal()).isInfinite();
    }

    /** The weak wall reaches 0.06 m when the centre is at 0.04 m, so T is 0.4 s. */
    @Test
    @Verifies(subject = Subject.DESIGN, problem = "Wall design, `iterative`: period, s", source = "closed form")
    void theCriticalWallSetsThePeriod() {
        Layout layout = layout(new Wall(-10, 0, Y, 1000, 30), new Wall(10, 0, Y, 1000, 10));
        ModalPushoverDesign design = new ModalPushoverDesign(layout, limits(0.06), 0.05);
        Estimate found = design.iterative(ModalPushoverDesign.spectra(LINEAR, false));
        assertAnswer(design.periodAt(found.factor())).isCloseTo(0.4, withinPercentage(0.1));
        assertThat(found.walls()).containsExactly(new double[] {0.02, 0.06, 0.01, 0.01}, within(1e-4));
    }

    /**
     * Ductilities of 2 and 6 give secant stiffnesses of 500 and 1000/6, whose two modes follow from one rotation. Both take the one elastic mode's displacement.
     */
    @Test
    @Verifies(subject = Subject.DESIGN, problem = "Wall design, `direct`: period, s", source = "closed form")
    void theDirectVariantUsesSecantModes() {
        Layout layout = layout(new Wall(-10, 0, Y, 1000, 30), new Wall(10, 0, Y, 1000, 10));
        double translation = (500 + 1000.0 / 6) / 10;
        double rotation = (100 * (500 + 1000.0 / 6) + 50000) / 500;
        double coupling = 10 * (500 - 1000.0 / 6) / Math.sqrt(10 * 500);
        double angle = Math.atan2(2 * coupling, rotation - translation) / 2;
        double first = Math.cos(angle) * (Math.cos(angle) + 10 * Math.sin(angle) / Math.sqrt(50));
        double srss = Math.hypot(first, 1 - first);
        ModalPushoverDesign design = new ModalPushoverDesign(layout, limits(0.06), 0.05);
        assertAnswer(design.periodAt(design.direct(LINEAR).factor())).isCloseTo(0.6 / srss, withinPercentage(0.5));
    }

    /** At a ductility of 4 the damping is 15.6%, which scales the spectrum by 0.6307. */
    @Test
    @Verifies(
            subject = Subject.DESIGN,
            problem = "Wall design, `priestley`: base shear of a symmetric plan, kN",
            source = "closed form")
    void priestleysDesignOfASymmetricPlanIsThatOfOneOscillator() {
        Layout layout = layout(new Wall(-10, 0, Y, 1000, 20), new Wall(10, 0, Y, 1000, 20));
        double period = 0.8 / 0.6307;
        assertAnswer(new PriestleyDesign(layout).design(limits(0.08), LINEAR).factor() * 40)
                .isCloseTo(10 * Math.pow(2 * Math.PI / period, 2) * 0.08, withinPercentage(0.2));
    }

    /** With e_R = −5 m and μ = 5, J is 150000/5 + 50000 and the twist 30·5/80000. */
    @Test
    void priestleysTwistGoesToTheFlexibleSide() {
        Layout layout = layout(new Wall(-10, 0, Y, 1500, 15), new Wall(10, 0, Y, 500, 15));
        Estimate found = new PriestleyDesign(layout).design(limits(0.075 + 0.01875), LINEAR);
        assertThat(found.centre()).isCloseTo(0.075, within(1e-9));
        assertThat(found.walls()[0]).isCloseTo(0.075 - 0.01875, within(1e-9));
    }

    @Test
    void everyCurveRisesAndEveryOscillatorKeepsItsArea() {
        Random random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            Layout layout = layout(randomWall(random), randomWall(random));
            for (ModalCurve curve : new ModalPushoverDesign(layout, limits(0.2), 0.05).curves()) {
                double end = Math.min(curve.reversal(), curve.reach(limits(0.2)));
                double[] d = curve.corners(end);
                double area = 0;
                for (int i = 1; i < d.length; i++) {
                    assertThat(curve.acceleration(d[i])).isGreaterThanOrEqualTo(curve.acceleration(d[i - 1]));
                    area += (d[i] - d[i - 1]) * (curve.acceleration(d[i]) + curve.acceleration(d[i - 1])) / 2;
                }
                assertThat(10 * curve.mode().massRatio() * curve.acceleration(end))
                        .isLessThan(1.001 * layout.baseShear());
                Oscillator fit = curve.oscillator(limits(0.2));
                double plastic = Math.max(0, end - fit.yieldDisplacement());
                double fitted = Math.pow(2 * Math.PI / fit.period(), 2)
                        * (end * end - (1 - fit.hardening()) * plastic * plastic)
                        / 2;
                assertThat(fitted).isCloseTo(area, withinPercentage(1));
            }
        }
    }

    private static Wall randomWall(Random random) {
        double strength = random.nextDouble(5, 50);
        return new Wall(random.nextDouble(-10, 10), 0, Y, strength / random.nextDouble(0.01, 0.05), strength);
    }

    @Test
    void aSearchTakesTheSafeSideOfASmallJumpAndFailsOnALargeOne() {
        assertThat(PeriodSearch.solve(period -> period < 1 ? 0.99 * period : 1.02))
                .isBetween(0.999, 1.0);
        assertThatThrownBy(() -> PeriodSearch.solve(period -> period < 1 ? 0.5 : 2))
                .hasMessageContaining("jumps from 0.5 to 2");
        assertThatThrownBy(() -> PeriodSearch.solve(period -> 2)).hasMessageContaining("even at a period of 0.01 s");
    }
}
