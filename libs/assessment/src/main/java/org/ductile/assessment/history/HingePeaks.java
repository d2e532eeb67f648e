package org.ductile.assessment.history;

import java.util.List;
import org.ductile.assessment.hinges.MemberDemands;

/**
 * The peaks of a {@link HingeHistory}, from the state under gravity. Lists run from the bottom up.
 *
 * @param roofDisplacement m
 * @param roofRotation rad
 * @param drifts over storey heights
 * @param crossDrifts the same at right angles to the shaking
 * @param edgeDrifts the largest along the shaking at any column or wall; empty for a planar building
 * @param residualDrifts magnitudes, once at rest
 * @param storeyShears without damping, kN
 * @param accelerations total, g
 * @param deformations each storey's drift or each wall's displacement, m
 * @param trace time, roof displacement and base shear at up to 1,000 times
 */
public record HingePeaks(
        Outcome outcome,
        double roofDisplacement,
        double roofRotation,
        double[] drifts,
        double[] crossDrifts,
        double[] edgeDrifts,
        double[] residualDrifts,
        double[] storeyShears,
        double[] accelerations,
        double[] deformations,
        MemberDemands members,
        Energy energy,
        List<double[]> trace) {
    /** How a history ended. */
    public enum Outcome {
        COMPLETED,
        COLLAPSED,
        NOT_CONVERGED
    }

    /** Energies at the end, kN m, and what they miss of the input over the largest input. */
    public record Energy(
            double input, double kinetic, double damping, double strain, double hysteretic, double imbalance) {}
}
