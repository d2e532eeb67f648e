package org.ductile.structure.section;

/** Flexural buckling of a steel column, in kN and m. */
public final class Buckling {
    private Buckling() {}

    /** Euler's load over an effective length. */
    public static double euler(double modulus, double inertia, double length) {
        return Math.PI * Math.PI * modulus * inertia / (length * length);
    }

    /** The nominal strength of AISC 360-16, E3, from the squash load and Euler's load. */
    public static double strength(double squash, double euler) {
        return squash / euler <= 2.25 ? Math.pow(0.658, squash / euler) * squash : 0.877 * euler;
    }
}
