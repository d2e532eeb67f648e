package org.ductile.spectra.kernel;

import org.ductile.core.OscillatorStep;

/** The state of linear oscillators of several periods and one time step, one a lane. Kernels change it in place. */
public final class LinearBank {
    /** The most oscillators in a bank: a whole number of vectors on any processor. */
    public static final int LANES = 8;

    public final double[] displacement = new double[LANES];
    public final double[] velocity = new double[LANES];

    /** The largest magnitudes at the steps of the last sweep, its start included. The acceleration is the total one. */
    public final double[] peakDisplacement = new double[LANES];

    public final double[] peakVelocity = new double[LANES];
    public final double[] peakAcceleration = new double[LANES];

    /** One for each lane in use. */
    final OscillatorStep[] steps;
    /** 2ζω. */
    final double[] viscosity = new double[LANES];
    /** ω². */
    final double[] stiffness = new double[LANES];
    /** By lane, the factors of a step on the displacement, the velocity, and the load at its start and at its end. */
    final double[][] toDisplacement = new double[4][LANES];

    final double[][] toVelocity = new double[4][LANES];

    /** Oscillators at rest, with circular frequencies, rad/s, a damping ratio and a step, s. */
    public LinearBank(double[] omegas, double damping, double h) {
        steps = new OscillatorStep[omegas.length];
        for (int lane = 0; lane < omegas.length; lane++) {
            steps[lane] = new OscillatorStep(omegas[lane], damping, h);
            viscosity[lane] = 2 * damping * omegas[lane];
            stiffness[lane] = omegas[lane] * omegas[lane];
            for (int term = 0; term < 4; term++) {
                double[] unit = new double[4];
                unit[term] = 1;
                toDisplacement[term][lane] = steps[lane].displacement(unit[0], unit[1], unit[2], unit[3]);
                toVelocity[term][lane] = steps[lane].velocity(unit[0], unit[1], unit[2], unit[3]);
            }
        }
    }

    public OscillatorStep step(int lane) {
        return steps[lane];
    }
}
