package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ductile.events.Result;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.Pipeline;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The SAC nine-storey frame of the examples under one record, from the request to the result on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 10)
@Measurement(iterations = 10)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class PublishedFrame {
    @Param({"../shared/records/peer/RSN1063_NORTHR_RRS228.AT2", "../shared/records/peer/RSN1602_DUZCE_BOL090.AT2"})
    public String record;

    private String example;
    private Accelerogram motion;

    @Setup
    public void prepare() throws IOException {
        example = Files.readString(Path.of("examples/sac9.yaml"));
        motion = Motions.one(Path.of(record));
    }

    @Benchmark
    public Result history() {
        return Requests.succeeded(new Pipeline().run(Requests.under(motion, Requests.unbuilt(example))));
    }
}
