package org.ductile.benchmarks;

import java.util.Collections;
import java.util.concurrent.TimeUnit;
import org.ductile.events.Result;
import org.ductile.stages.Pipeline;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** All 120 modes of a frame of 40 storeys and 8 by 8 bays, from the request to the result, in a heap of 1 GB. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class TallFrame {
    private static final String REQUEST =
            """
            structure:
              frame:
                grid: {x: [0, 6, 12, 18, 24, 30, 36, 42, 48], y: [0, 6, 12, 18, 24, 30, 36, 42, 48]}
                storeys: %s
            """.formatted(Collections.nCopies(40, "{height: 3.5, deadLoad: 6, column: BOX700x40, beam: IPE600}"));

    @Benchmark
    public Result modes() {
        return Requests.succeeded(new Pipeline().run(Requests.unbuilt(REQUEST)));
    }
}
