package org.ductile.methods.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.EnergyBalance;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.ObjectiveDemand;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void everyNumberIsMergedAndNothingElseIsKept() {
        HistoryPeaks mean = Statistics.of(List.of(peaks("a", 1), peaks("b", 3)), Numbers::mean);

        assertThat(mean)
                .isEqualTo(HistoryPeaks.newBuilder()
                        .setBaseShear(200.0)
                        .setDrifts(List.of(2.0, 4.0))
                        .build());
    }

    @Test
    void listsWithinListsAreMergedPlaceByPlace() {
        List<ObjectiveDemand> demands = List.of(
                new ObjectiveDemand(List.of(List.of(1.0, 5.0), List.of(7.0)), 1.0),
                new ObjectiveDemand(List.of(List.of(2.0, 4.0), List.of(9.0)), 0.5));

        assertThat(Statistics.of(demands, Numbers::peak))
                .isEqualTo(new ObjectiveDemand(List.of(List.of(2.0, 5.0), List.of(9.0)), 1.0));
    }

    private static HistoryPeaks peaks(String name, double size) {
        return HistoryPeaks.newBuilder()
                .setName(name)
                .setBaseShear(100 * size)
                .setDrifts(List.of(size, 2 * size))
                .setEnergy(new EnergyBalance(size, 0.0, 0.0, 0.0, 0.0, 0.0))
                .build();
    }
}
