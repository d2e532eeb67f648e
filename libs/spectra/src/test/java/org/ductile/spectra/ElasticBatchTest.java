package org.ductile.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.kernel.Kernel;

class ElasticBatchTest {
    @Property(seed = "8", tries = 40, shrinking = ShrinkingMode.OFF)
    void aPeriodsAnswerDoesNotDependOnItsNeighbours(
            @ForAll long seed, @ForAll @IntRange(max = 40) int count, @ForAll boolean sorted) {
        Random random = new Random(seed);
        Accelerogram motion = new Accelerogram(0.01, random.doubles(300, -1, 1).toArray());
        // From rigid, through many steps a sample, to a free vibration longer than the record.
        double[] periods = random.doubles(count, -4.5, 1.2)
                .map(power -> Math.pow(10, power))
                .toArray();
        if (sorted) {
            Arrays.sort(periods);
        }

        assertThat(ElasticBatch.map(motion, periods, 0.05, Kernel.fastest(), ElasticBatchTest::peaks))
                .isEqualTo(Arrays.stream(periods)
                        .mapToObj(period -> peaks(new ElasticResponse(motion, period, 0.05)))
                        .toList());
    }

    private static List<Double> peaks(ElasticResponse response) {
        return List.of(response.sd(), response.sv(), response.sa());
    }
}
