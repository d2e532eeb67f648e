package org.ductile.spectra.kernel;

/** Steps banks of oscillators through a load. Safe for several threads. */
public interface Kernel {
    /** The size of the yielding banks that it takes. */
    int lanes();

    /** "vector" or "scalar". */
    String name();

    /** Steps yielding oscillators once for each load: an acceleration times the step squared. */
    void advance(Scheme scheme, float[] loads, Bank bank);

    /** Steps linear oscillators from each of the accelerations to the next. Every kernel gives the same bits. */
    void sweep(double[] loads, LinearBank bank);

    /** The plain kernel, which runs everywhere. */
    static Kernel scalar() {
        return new ScalarKernel();
    }

    /** The vector kernel where the JVM has the Vector API and the processor suits it, or else the plain one. */
    static Kernel fastest() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        return present && VectorKernel.suitsProcessor() ? new VectorKernel() : scalar();
    }
}
