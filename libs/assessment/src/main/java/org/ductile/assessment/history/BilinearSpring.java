package org.ductile.assessment.history;

/** Kinematic hardening: the drift stays within a yield drift of the plastic drift. */
final class BilinearSpring implements StoreySpring {
    private final double yieldDrift;
    private double plasticDrift;

    BilinearSpring(double yieldDrift) {
        this.yieldDrift = yieldDrift;
    }

    @Override
    public double plasticDrift() {
        return plasticDrift;
    }

    @Override
    public double centre() {
        return plasticDrift;
    }

    @Override
    public double reach() {
        return yieldDrift;
    }

    @Override
    public double increment(double drift, double assumed, double feedback) {
        double trial = drift - plasticDrift - feedback * assumed;
        double excess = Math.abs(trial) - yieldDrift;
        return excess > 0 ? Math.copySign(excess, trial) / (1 - feedback) : 0;
    }

    @Override
    public void commit(double drift, double increment) {
        plasticDrift += increment;
    }
}
