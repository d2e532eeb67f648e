package org.ductile.core;

/**
 * The exact step of ü + 2ζωu̇ + ω²u = p under a load that is linear over the step (Nigam and Jennings 1969).
 *
 * <p>The coefficients are summed as Taylor series, because the closed forms lose all their digits at long periods.
 * The series need |ωh| of at most 2. A negative step goes back in time.
 */
public final class OscillatorStep {
    private static final int TERMS = 40;
    private static final double NEGLIGIBLE = 1e-18;

    private final double uu;
    private final double uv;
    private final double uStart;
    private final double uEnd;
    private final double vu;
    private final double vv;
    private final double vStart;
    private final double vEnd;

    public OscillatorStep(double omega, double damping, double h) {
        if (!(Math.abs(omega * h) <= 2)) {
            throw new IllegalArgumentException("The step " + h + " s is too long for ω = " + omega);
        }
        double[] fromU = solve(omega * h, damping, 1, 0, 0, 0);
        double[] fromV = solve(omega * h, damping, 0, h, 0, 0);
        double[] fromStart = solve(omega * h, damping, 0, 0, h * h, -h * h);
        double[] fromEnd = solve(omega * h, damping, 0, 0, 0, h * h);
        uu = fromU[0];
        uv = fromV[0];
        uStart = fromStart[0];
        uEnd = fromEnd[0];
        vu = fromU[1] / h;
        vv = fromV[1] / h;
        vStart = fromStart[1] / h;
        vEnd = fromEnd[1] / h;
    }

    /** The displacement and its slope after one unit of time, in which the frequency is {@code angle}. */
    private static double[] solve(double angle, double damping, double u, double slope, double load, double ramp) {
        double before = u;
        double term = slope;
        double sum = u + slope;
        double slopeSum = slope;
        for (int k = 0; k < TERMS; k++) {
            double forcing = k == 0 ? load : k == 1 ? ramp : 0;
            double next =
                    (forcing - 2 * damping * angle * (k + 1) * term - angle * angle * before) / ((k + 1.0) * (k + 2));
            before = term;
            term = next;
            sum += next;
            slopeSum += (k + 2) * next;
            double last = Math.abs(before) + Math.abs(term);
            if (k > 0 && last < NEGLIGIBLE * Math.abs(sum) && last < NEGLIGIBLE * Math.abs(slopeSum)) {
                break;
            }
        }
        return new double[] {sum, slopeSum};
    }

    /** The displacement at the end of the step, from the state at its start and the load at both ends. */
    public double displacement(double u, double v, double loadAtStart, double loadAtEnd) {
        return (uu * u + (uStart * loadAtStart + uEnd * loadAtEnd)) + uv * v;
    }

    /** The velocity at the end of the step. */
    public double velocity(double u, double v, double loadAtStart, double loadAtEnd) {
        return (vu * u + (vStart * loadAtStart + vEnd * loadAtEnd)) + vv * v;
    }
}
