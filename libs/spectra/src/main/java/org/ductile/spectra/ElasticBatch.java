package org.ductile.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.kernel.Kernel;
import org.ductile.spectra.kernel.LinearBank;

/** Solves many periods of a record, in banks of neighbours that take the same time step. */
final class ElasticBatch {
    private ElasticBatch() {}

    /** What {@code use} makes of each period's response. Only a few responses are in memory at a time. */
    static <T> List<T> map(
            Accelerogram motion, double[] periods, double damping, Kernel kernel, Function<ElasticResponse, T> use) {
        return banks(motion, periods).parallelStream()
                .map(bank -> ElasticResponse.together(motion, bank, damping, kernel))
                .map(responses -> responses.parallelStream().map(use).toList())
                .flatMap(List::stream)
                .toList();
    }

    private static List<double[]> banks(Accelerogram motion, double[] periods) {
        List<double[]> banks = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= periods.length; to++) {
            if (to == periods.length
                    || to - from == LinearBank.LANES
                    || ElasticResponse.substeps(motion, periods[to])
                            != ElasticResponse.substeps(motion, periods[from])) {
                banks.add(Arrays.copyOfRange(periods, from, to));
                from = to;
            }
        }
        return banks;
    }
}
