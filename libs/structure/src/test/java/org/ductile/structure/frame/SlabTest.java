package org.ductile.structure.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class SlabTest {
    @Test
    void aSquarePanelPutsATriangleOfLoadOnEachBeam() {
        Plan plan = Plan.grid(new double[] {0, 6}, new double[] {0, 6}, List.of());

        Slab slab = new Slab(plan);

        assertThat(slab.outline().radiusSquared()).isCloseTo(36 / 6.0, withinPercentage(1e-9));
        assertThat(plan.beams()).map(beam -> slab.load(beam).whole()).allSatisfy(load -> {
            assertThat(load.startReaction()).isCloseTo(4.5, withinPercentage(1e-9));
            assertThat(load.endMoment()).isCloseTo(5 * 9 * 6 / 48.0, withinPercentage(0.2));
            assertThat(load.spanMoment()).isCloseTo(9 * 6 / 6.0, withinPercentage(0.2));
        });
    }

    @Test
    void aReentrantCornerIsNoFloor() {
        Plan whole = Plan.grid(new double[] {10, 12, 14}, new double[] {0, 2, 4}, List.of());

        Slab slab = new Slab(whole.without(List.of(whole.column("c3", ""))));

        assertThat(slab.outline().area()).isCloseTo(12, withinPercentage(1e-9));
        assertThat(slab.outline().x()).isCloseTo(10 + 5 / 3.0, withinPercentage(1e-9));
    }
}
