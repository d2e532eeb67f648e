package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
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

/** All five elastic ordinates of 84 records, at 100 periods from 0.05 to 10 s, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class ElasticSpectra {
    private static final double[] PERIODS = Numbers.geometric(0.05, 10, 100);

    @Param({"vector", "scalar"})
    public String kernel;

    @Param(Motions.PEER)
    public String records;

    private List<Accelerogram> motions;
    private SpectraSolver solver;
    private ForkJoinPool pool;

    @Setup
    public void prepare() throws IOException {
        motions = Motions.first(PaperTable.RECORDS, Path.of(records));
        solver = new SpectraSolver(
                0.05, 0, HysteresisRule.BILINEAR, new double[0], new double[0], Kernels.named(kernel));
        pool = new ForkJoinPool(1);
    }

    @Benchmark
    public List<List<SpectraSolver.Ordinates>> spectra() {
        return pool.submit(() -> motions.stream()
                        .map(motion -> solver.solve(motion, PERIODS))
                        .toList())
                .join();
    }

    @TearDown
    public void stop() {
        pool.shutdown();
    }
}
