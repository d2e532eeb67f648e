package org.ductile.spectra.kernel;

import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The peak-oriented step of {@link ScalarKernel} in single precision, on two vectors and without a branch.
 *
 * <p>Since a lane is turned round whenever its force would be negative, forces and peaks can be compared as bits,
 * and turning is a flip of sign bits. Each step finds the force both for a lane that turns and for one that does not.
 * The slope after a turn, {@code back}, depends only on the state before the step, so its division overlaps the rest.
 *
 * <p>The state of two vectors does not fit the registers of AVX2, so the part that a step waits for least stays in the
 * bank. The copies are written out for the reason that {@link VectorKernel} gives.
 */
final class VectorPeakOriented {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();

    private VectorPeakOriented() {}

    /** The launcher names this method to the compiler. */
    static void step(Scheme scheme, float[] loads, Bank bank) {
        FloatVector drag = FloatVector.broadcast(FLOATS, (float) -scheme.drag());
        FloatVector spring = FloatVector.broadcast(FLOATS, (float) -scheme.spring());
        FloatVector hardening = FloatVector.broadcast(FLOATS, (float) scheme.hardening());
        FloatVector intercept = FloatVector.broadcast(FLOATS, (float) (1 - scheme.hardening()));
        FloatVector zero = FloatVector.zero(FLOATS);
        IntVector sign = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        IntVector unsigned = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        float loadGain = (float) scheme.loadGain();
        float loadRest = (float) (scheme.loadGain() - 1);
        FloatVector g0 = FloatVector.fromArray(FLOATS, bank.gain, 0);
        FloatVector u0 = FloatVector.fromArray(FLOATS, bank.displacement, 0);
        FloatVector d0 = FloatVector.fromArray(FLOATS, bank.increment, 0);
        FloatVector f0 = FloatVector.fromArray(FLOATS, bank.stretch, 0);
        FloatVector g1 = FloatVector.fromArray(FLOATS, bank.gain, WIDTH);
        FloatVector u1 = FloatVector.fromArray(FLOATS, bank.displacement, WIDTH);
        FloatVector d1 = FloatVector.fromArray(FLOATS, bank.increment, WIDTH);
        FloatVector f1 = FloatVector.fromArray(FLOATS, bank.stretch, WIDTH);
        for (float load : loads) {
            FloatVector push = FloatVector.broadcast(FLOATS, load * loadGain);
            FloatVector rest = FloatVector.broadcast(FLOATS, load * loadRest);

            FloatVector ahead0 = FloatVector.fromArray(FLOATS, bank.peakAhead, 0);
            FloatVector behind0 = FloatVector.fromArray(FLOATS, bank.peakBehind, 0);
            FloatVector slope0 = FloatVector.fromArray(FLOATS, bank.reloading, 0);
            FloatVector pa0 = FloatVector.fromArray(FLOATS, bank.peakAcceleration, 0);
            FloatVector back0 = behind0.fma(hardening, intercept).div(f0.sub(behind0.add(u0)));
            FloatVector r0 = f0.fma(spring, d0.mul(drag));
            pa0 = pa0.reinterpretAsInts()
                    .max(g0.fma(rest, r0).reinterpretAsInts().and(unsigned))
                    .reinterpretAsFloats();
            d0 = g0.fma(push, d0).add(r0);
            u0 = u0.add(d0);
            f0 = f0.add(d0);
            ahead0 = ahead0.reinterpretAsInts().max(u0.reinterpretAsInts()).reinterpretAsFloats();
            FloatVector line0 = ahead0.sub(u0).fma(slope0, ahead0.fma(hardening, intercept));
            VectorMask<Float> turns0 = f0.compare(LT, zero);
            IntVector flip0 = f0.reinterpretAsInts().and(sign);
            f0 = f0.reinterpretAsInts()
                    .min(line0.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .blend(f0.mul(back0), turns0);
            slope0 = slope0.blend(back0, turns0);
            FloatVector left0 = ahead0;
            ahead0 = ahead0.blend(behind0, turns0);
            behind0 = behind0.blend(left0, turns0);
            g0 = g0.reinterpretAsInts().lanewise(XOR, flip0).reinterpretAsFloats();
            u0 = u0.reinterpretAsInts().lanewise(XOR, flip0).reinterpretAsFloats();
            d0 = d0.reinterpretAsInts().lanewise(XOR, flip0).reinterpretAsFloats();
            ahead0.intoArray(bank.peakAhead, 0);
            behind0.intoArray(bank.peakBehind, 0);
            slope0.intoArray(bank.reloading, 0);
            pa0.intoArray(bank.peakAcceleration, 0);

            FloatVector ahead1 = FloatVector.fromArray(FLOATS, bank.peakAhead, WIDTH);
            FloatVector behind1 = FloatVector.fromArray(FLOATS, bank.peakBehind, WIDTH);
            FloatVector slope1 = FloatVector.fromArray(FLOATS, bank.reloading, WIDTH);
            FloatVector pa1 = FloatVector.fromArray(FLOATS, bank.peakAcceleration, WIDTH);
            FloatVector back1 = behind1.fma(hardening, intercept).div(f1.sub(behind1.add(u1)));
            FloatVector r1 = f1.fma(spring, d1.mul(drag));
            pa1 = pa1.reinterpretAsInts()
                    .max(g1.fma(rest, r1).reinterpretAsInts().and(unsigned))
                    .reinterpretAsFloats();
            d1 = g1.fma(push, d1).add(r1);
            u1 = u1.add(d1);
            f1 = f1.add(d1);
            ahead1 = ahead1.reinterpretAsInts().max(u1.reinterpretAsInts()).reinterpretAsFloats();
            FloatVector line1 = ahead1.sub(u1).fma(slope1, ahead1.fma(hardening, intercept));
            VectorMask<Float> turns1 = f1.compare(LT, zero);
            IntVector flip1 = f1.reinterpretAsInts().and(sign);
            f1 = f1.reinterpretAsInts()
                    .min(line1.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .blend(f1.mul(back1), turns1);
            slope1 = slope1.blend(back1, turns1);
            FloatVector left1 = ahead1;
            ahead1 = ahead1.blend(behind1, turns1);
            behind1 = behind1.blend(left1, turns1);
            g1 = g1.reinterpretAsInts().lanewise(XOR, flip1).reinterpretAsFloats();
            u1 = u1.reinterpretAsInts().lanewise(XOR, flip1).reinterpretAsFloats();
            d1 = d1.reinterpretAsInts().lanewise(XOR, flip1).reinterpretAsFloats();
            ahead1.intoArray(bank.peakAhead, WIDTH);
            behind1.intoArray(bank.peakBehind, WIDTH);
            slope1.intoArray(bank.reloading, WIDTH);
            pa1.intoArray(bank.peakAcceleration, WIDTH);
        }
        g0.intoArray(bank.gain, 0);
        u0.intoArray(bank.displacement, 0);
        d0.intoArray(bank.increment, 0);
        f0.intoArray(bank.stretch, 0);
        g1.intoArray(bank.gain, WIDTH);
        u1.intoArray(bank.displacement, WIDTH);
        d1.intoArray(bank.increment, WIDTH);
        f1.intoArray(bank.stretch, WIDTH);
    }

    /** The same on the first vector alone, which takes two thirds of the time. */
    static void stepFirst(Scheme scheme, float[] loads, Bank bank) {
        FloatVector drag = FloatVector.broadcast(FLOATS, (float) -scheme.drag());
        FloatVector spring = FloatVector.broadcast(FLOATS, (float) -scheme.spring());
        FloatVector hardening = FloatVector.broadcast(FLOATS, (float) scheme.hardening());
        FloatVector intercept = FloatVector.broadcast(FLOATS, (float) (1 - scheme.hardening()));
        FloatVector zero = FloatVector.zero(FLOATS);
        IntVector sign = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        IntVector unsigned = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        float loadGain = (float) scheme.loadGain();
        float loadRest = (float) (scheme.loadGain() - 1);
        FloatVector g = FloatVector.fromArray(FLOATS, bank.gain, 0);
        FloatVector u = FloatVector.fromArray(FLOATS, bank.displacement, 0);
        FloatVector d = FloatVector.fromArray(FLOATS, bank.increment, 0);
        FloatVector f = FloatVector.fromArray(FLOATS, bank.stretch, 0);

        FloatVector ahead = FloatVector.fromArray(FLOATS, bank.peakAhead, 0);
        FloatVector behind = FloatVector.fromArray(FLOATS, bank.peakBehind, 0);
        FloatVector slope = FloatVector.fromArray(FLOATS, bank.reloading, 0);
        FloatVector pa = FloatVector.fromArray(FLOATS, bank.peakAcceleration, 0);
        for (float load : loads) {
            FloatVector push = FloatVector.broadcast(FLOATS, load * loadGain);
            FloatVector rest = FloatVector.broadcast(FLOATS, load * loadRest);
            FloatVector back = behind.fma(hardening, intercept).div(f.sub(behind.add(u)));
            FloatVector r = f.fma(spring, d.mul(drag));
            pa = pa.reinterpretAsInts()
                    .max(g.fma(rest, r).reinterpretAsInts().and(unsigned))
                    .reinterpretAsFloats();
            d = g.fma(push, d).add(r);
            u = u.add(d);
            f = f.add(d);
            ahead = ahead.reinterpretAsInts().max(u.reinterpretAsInts()).reinterpretAsFloats();
            FloatVector line = ahead.sub(u).fma(slope, ahead.fma(hardening, intercept));
            VectorMask<Float> turns = f.compare(LT, zero);
            IntVector flip = f.reinterpretAsInts().and(sign);
            f = f.reinterpretAsInts()
                    .min(line.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .blend(f.mul(back), turns);
            slope = slope.blend(back, turns);
            FloatVector left = ahead;
            ahead = ahead.blend(behind, turns);
            behind = behind.blend(left, turns);
            g = g.reinterpretAsInts().lanewise(XOR, flip).reinterpretAsFloats();
            u = u.reinterpretAsInts().lanewise(XOR, flip).reinterpretAsFloats();
            d = d.reinterpretAsInts().lanewise(XOR, flip).reinterpretAsFloats();
        }
        ahead.intoArray(bank.peakAhead, 0);
        behind.intoArray(bank.peakBehind, 0);
        slope.intoArray(bank.reloading, 0);
        pa.intoArray(bank.peakAcceleration, 0);
        g.intoArray(bank.gain, 0);
        u.intoArray(bank.displacement, 0);
        d.intoArray(bank.increment, 0);
        f.intoArray(bank.stretch, 0);
    }
}
