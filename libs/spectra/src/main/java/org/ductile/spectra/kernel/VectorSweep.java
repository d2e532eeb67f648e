package org.ductile.spectra.kernel;

import static jdk.incubator.vector.VectorOperators.GT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel#sweep} on a vector of periods at once. It does the same operations in the same order, and none
 * fused, so the two agree in every bit.
 */
final class VectorSweep {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.length() > LinearBank.LANES
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorSweep() {}

    static void sweep(double[] loads, LinearBank bank) {
        for (int lane = 0; lane < bank.steps.length; lane += DOUBLES.length()) {
            sweep(loads, bank, lane);
        }
    }

    private static void sweep(double[] loads, LinearBank bank, int lane) {
        DoubleVector uu = DoubleVector.fromArray(DOUBLES, bank.toDisplacement[0], lane);
        DoubleVector uv = DoubleVector.fromArray(DOUBLES, bank.toDisplacement[1], lane);
        DoubleVector uStart = DoubleVector.fromArray(DOUBLES, bank.toDisplacement[2], lane);
        DoubleVector uEnd = DoubleVector.fromArray(DOUBLES, bank.toDisplacement[3], lane);
        DoubleVector vu = DoubleVector.fromArray(DOUBLES, bank.toVelocity[0], lane);
        DoubleVector vv = DoubleVector.fromArray(DOUBLES, bank.toVelocity[1], lane);
        DoubleVector vStart = DoubleVector.fromArray(DOUBLES, bank.toVelocity[2], lane);
        DoubleVector vEnd = DoubleVector.fromArray(DOUBLES, bank.toVelocity[3], lane);
        DoubleVector c = DoubleVector.fromArray(DOUBLES, bank.viscosity, lane);
        DoubleVector k = DoubleVector.fromArray(DOUBLES, bank.stiffness, lane);
        DoubleVector u = DoubleVector.fromArray(DOUBLES, bank.displacement, lane);
        DoubleVector v = DoubleVector.fromArray(DOUBLES, bank.velocity, lane);
        DoubleVector mostU = u.abs();
        DoubleVector mostV = v.abs();
        DoubleVector mostA = c.mul(v).add(k.mul(u)).abs();
        for (int i = 1; i < loads.length; i++) {
            DoubleVector start = DoubleVector.broadcast(DOUBLES, loads[i - 1]);
            DoubleVector end = DoubleVector.broadcast(DOUBLES, loads[i]);
            DoubleVector next =
                    uu.mul(u).add(uStart.mul(start).add(uEnd.mul(end))).add(uv.mul(v));
            v = vu.mul(u).add(vStart.mul(start).add(vEnd.mul(end))).add(vv.mul(v));
            u = next;
            // A comparison and a blend are fewer instructions than Java's max.
            DoubleVector size = u.abs();
            mostU = mostU.blend(size, size.compare(GT, mostU));
            size = v.abs();
            mostV = mostV.blend(size, size.compare(GT, mostV));
            size = c.mul(v).add(k.mul(u)).abs();
            mostA = mostA.blend(size, size.compare(GT, mostA));
        }
        u.intoArray(bank.displacement, lane);
        v.intoArray(bank.velocity, lane);
        mostU.intoArray(bank.peakDisplacement, lane);
        mostV.intoArray(bank.peakVelocity, lane);
        mostA.intoArray(bank.peakAcceleration, lane);
    }
}
