package org.ductile.assessment.history;

/**
 * The peak response to one ground motion.
 *
 * @param roofDisplacement m
 * @param driftRatios storey drifts over storey heights, from the bottom up
 * @param storeyShears forces in the storey springs less P-delta, without damping, kN
 * @param stepError the largest share by which a peak moved when the time step was last halved
 * @param collapsed whether the history stopped at the drift of collapse, so that the peaks are only those until then
 */
public record Peaks(
        double roofDisplacement, double[] driftRatios, double[] storeyShears, double stepError, boolean collapsed) {
    /** Whether halving the time step no longer mattered. */
    public boolean converged() {
        return stepError <= ShearHistory.TOLERANCE;
    }
}
