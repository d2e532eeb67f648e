package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ductile.core.HysteresisRule;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.SpectraSolver;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The table of Farahanchi Baradaran and Behnamfar (2019): 84 records, 30 periods and 11 ductilities. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class PaperTable {
    static final int RECORDS = 84;
    static final double DAMPING = 0.05;
    static final double HARDENING = 0.03;
    static final double[] PERIODS =
            IntStream.rangeClosed(1, 30).mapToDouble(i -> i / 10.0).toArray();
    static final double[] DUCTILITIES =
            IntStream.rangeClosed(2, 12).mapToDouble(i -> i / 2.0).toArray();

    @Param({"vector", "scalar"})
    public String kernel;

    @Param({"BILINEAR", "PEAK_ORIENTED"})
    public HysteresisRule hysteresis;

    @Param({"1", "2"})
    public int threads;

    @Param(Motions.PEER)
    public String records;

    private List<Accelerogram> motions;
    private SpectraSolver solver;
    private ForkJoinPool pool;

    @Setup
    public void prepare() throws IOException {
        motions = Motions.first(RECORDS, Path.of(records));
        solver = new SpectraSolver(DAMPING, HARDENING, hysteresis, DUCTILITIES, new double[0], Kernels.named(kernel));
        pool = new ForkJoinPool(threads);
    }

    @Benchmark
    public List<List<SpectraSolver.Ordinates>> table() {
        return pool.submit(() -> motions.parallelStream()
                        .map(motion -> solver.solve(motion, PERIODS))
                        .toList())
                .join();
    }

    @TearDown
    public void stop() {
        pool.shutdown();
    }
}
