package org.ductile.spectra.kernel;

import java.util.concurrent.atomic.AtomicLong;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The bilinear step of {@link ScalarKernel} in single precision, on two vectors of strengths at once. That hides part of its
 * latency, and more would not fit the 16 registers of AVX2.
 *
 * <p>Java's floating-point min and max take several instructions, and the integer ones take one. Floats from zero up
 * are ordered as their bits are, and negative floats are negative integers. So the stretch is kept shifted to the
 * range 0 to 2, and it and the peaks are compared as bits.
 *
 * <p>The two copies are written out because a vector that passes through a call that C2 does not inline is boxed.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();

    /** Compiling {@link VectorSweep} takes about as long as this many plain steps, so a short process does without. */
    private static final long PLAIN_STEPS = 50_000_000;

    private static final Kernel PLAIN = new ScalarKernel();
    private static final AtomicLong SWEPT = new AtomicLong();

    /** Whether the processor has fused multiply-add, without which the Vector API is slower than plain code. */
    static boolean suitsProcessor() {
        return WIDTH >= ("aarch64".equals(System.getProperty("os.arch")) ? 4 : 8);
    }

    @Override
    public int lanes() {
        return 2 * WIDTH;
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public void advance(Scheme scheme, float[] loads, Bank bank) {
        switch (scheme.rule()) {
            case BILINEAR -> {
                shift(bank.stretch, 1);
                step(scheme, loads, bank);
                shift(bank.stretch, -1);
            }
            case PEAK_ORIENTED -> {
                if (bank.used > WIDTH) {
                    VectorPeakOriented.step(scheme, loads, bank);
                } else {
                    VectorPeakOriented.stepFirst(scheme, loads, bank);
                }
                bank.mergePeaks();
            }
        }
    }

    @Override
    public void sweep(double[] loads, LinearBank bank) {
        if (bank.steps.length > 1 && SWEPT.get() > PLAIN_STEPS) {
            VectorSweep.sweep(loads, bank);
        } else {
            SWEPT.addAndGet((long) loads.length * bank.steps.length);
            PLAIN.sweep(loads, bank);
        }
    }

    private static void shift(float[] values, float by) {
        for (int i = 0; i < values.length; i++) {
            values[i] += by;
        }
    }

    /** The launcher names this method to the compiler. */
    private static void step(Scheme scheme, float[] loads, Bank bank) {
        FloatVector drag = FloatVector.broadcast(FLOATS, (float) -scheme.drag());
        FloatVector hard = FloatVector.broadcast(FLOATS, (float) -scheme.hardeningSpring());
        FloatVector soft = FloatVector.broadcast(FLOATS, (float) -scheme.yieldingSpring());
        FloatVector unshift = FloatVector.broadcast(FLOATS, (float) scheme.yieldingSpring());
        IntVector low = IntVector.broadcast(INTS, 0);
        IntVector high = IntVector.broadcast(INTS, Float.floatToRawIntBits(2));
        IntVector unsigned = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        float loadGain = (float) scheme.loadGain();
        float loadRest = (float) (scheme.loadGain() - 1);
        FloatVector g0 = FloatVector.fromArray(FLOATS, bank.gain, 0);
        FloatVector g1 = FloatVector.fromArray(FLOATS, bank.gain, WIDTH);
        FloatVector u0 = FloatVector.fromArray(FLOATS, bank.displacement, 0);
        FloatVector u1 = FloatVector.fromArray(FLOATS, bank.displacement, WIDTH);
        FloatVector d0 = FloatVector.fromArray(FLOATS, bank.increment, 0);
        FloatVector d1 = FloatVector.fromArray(FLOATS, bank.increment, WIDTH);
        FloatVector s0 = FloatVector.fromArray(FLOATS, bank.stretch, 0);
        FloatVector s1 = FloatVector.fromArray(FLOATS, bank.stretch, WIDTH);
        IntVector pu0 = FloatVector.fromArray(FLOATS, bank.peakDisplacement, 0).reinterpretAsInts();
        IntVector pu1 =
                FloatVector.fromArray(FLOATS, bank.peakDisplacement, WIDTH).reinterpretAsInts();
        IntVector pa0 = FloatVector.fromArray(FLOATS, bank.peakAcceleration, 0).reinterpretAsInts();
        IntVector pa1 =
                FloatVector.fromArray(FLOATS, bank.peakAcceleration, WIDTH).reinterpretAsInts();
        for (float load : loads) {
            FloatVector push = FloatVector.broadcast(FLOATS, load * loadGain);
            FloatVector rest = FloatVector.broadcast(FLOATS, load * loadRest);

            FloatVector r0 = s0.fma(soft, u0.fma(hard, d0.fma(drag, unshift)));
            d0 = g0.fma(push, d0).add(r0);
            u0 = u0.add(d0);
            s0 = s0.add(d0).reinterpretAsInts().max(low).min(high).reinterpretAsFloats();
            pu0 = pu0.max(u0.reinterpretAsInts().and(unsigned));
            pa0 = pa0.max(g0.fma(rest, r0).reinterpretAsInts().and(unsigned));

            FloatVector r1 = s1.fma(soft, u1.fma(hard, d1.fma(drag, unshift)));
            d1 = g1.fma(push, d1).add(r1);
            u1 = u1.add(d1);
            s1 = s1.add(d1).reinterpretAsInts().max(low).min(high).reinterpretAsFloats();
            pu1 = pu1.max(u1.reinterpretAsInts().and(unsigned));
            pa1 = pa1.max(g1.fma(rest, r1).reinterpretAsInts().and(unsigned));
        }
        u0.intoArray(bank.displacement, 0);
        u1.intoArray(bank.displacement, WIDTH);
        d0.intoArray(bank.increment, 0);
        d1.intoArray(bank.increment, WIDTH);
        s0.intoArray(bank.stretch, 0);
        s1.intoArray(bank.stretch, WIDTH);
        pu0.reinterpretAsFloats().intoArray(bank.peakDisplacement, 0);
        pu1.reinterpretAsFloats().intoArray(bank.peakDisplacement, WIDTH);
        pa0.reinterpretAsFloats().intoArray(bank.peakAcceleration, 0);
        pa1.reinterpretAsFloats().intoArray(bank.peakAcceleration, WIDTH);
    }
}
