package org.ductile.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ductile.core.HysteresisRule;
import org.ductile.spectra.kernel.Bank;
import org.ductile.spectra.kernel.Kernel;
import org.ductile.spectra.kernel.Scheme;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One step of one oscillator with a bilinear backbone, in calls of the length that a record's blocks have. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class BilinearStep {
    private static final int STEPS_A_CALL = 128;
    private static final int STEPS = 1 << 20;
    private static final double ANGLE = 2 * Math.PI / 80;

    @Param({"vector", "scalar"})
    public String kernel;

    @Param({"BILINEAR", "PEAK_ORIENTED"})
    public HysteresisRule hysteresis;

    private final float[] loads = new float[STEPS_A_CALL];
    private Kernel stepper;
    private Scheme scheme;

    @Setup
    public void prepare() {
        stepper = Kernels.named(kernel);
        scheme = Scheme.of(ANGLE, PaperTable.DAMPING, PaperTable.HARDENING, hysteresis);
        Random random = new Random(1);
        for (int i = 0; i < loads.length; i++) {
            loads[i] = (float) (random.nextGaussian() * Math.pow(ANGLE, 1.5));
        }
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public Bank step() {
        Bank bank = new Bank(stepper.lanes());
        Arrays.fill(bank.gain, 3);
        for (int done = 0; done < STEPS; done += STEPS_A_CALL * stepper.lanes()) {
            stepper.advance(scheme, loads, bank);
        }
        return bank;
    }

    /** The processor's clock, for the limit: x86 takes three cycles for each of a chain of integer products. */
    @Benchmark
    @OperationsPerInvocation(3 * STEPS)
    public long cycle() {
        long product = stepper.lanes() + 1L;
        for (int i = 0; i < STEPS; i++) {
            product *= product;
        }
        return product;
    }
}
