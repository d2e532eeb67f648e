package org.ductile.assessment.history;

import org.ductile.core.HysteresisRule;

/**
 * {@link HysteresisRule#PEAK_ORIENTED}. Once it has yielded, it is elastic only between zero force and the point where
 * it last flowed. Past that point it goes on along the same reloading line, and past zero force along a new one. Each
 * line ends on the backbone, at the peak of its side. Forces are over the first stiffness, and a side is 1 or −1.
 */
final class PeakOrientedSpring implements StoreySpring {
    private final double yieldDrift;
    private final double hardening;
    /** The magnitudes of the farthest drifts, from the yield drift up. */
    private double positivePeak;

    private double negativePeak;
    /** The drift at zero force. */
    private double offset;
    /** The ends of the elastic range. */
    private double lower;

    private double upper;
    /** The side on which it last flowed, or 0, and the slope of its line there. */
    private double lastSide;

    private double lastSlope;

    PeakOrientedSpring(double yieldDrift, double hardening) {
        this.yieldDrift = yieldDrift;
        this.hardening = hardening;
        positivePeak = yieldDrift;
        negativePeak = yieldDrift;
        lower = -yieldDrift;
        upper = yieldDrift;
    }

    @Override
    public double plasticDrift() {
        return offset / (1 - hardening);
    }

    @Override
    public double centre() {
        return (lower + upper) / 2;
    }

    @Override
    public double reach() {
        return (upper - lower) / 2;
    }

    @Override
    public double increment(double drift, double assumed, double feedback) {
        double trial = drift - feedback * assumed;
        if (trial >= lower && trial <= upper) {
            return 0;
        }
        double side = trial > upper ? 1 : -1;
        double along = side * trial;
        double force = side * (trial - offset);
        double peak = peak(side);
        double slope = slope(side);
        double excess = force - backbone(peak) + slope * (peak - along);
        double onLine = excess > 0 ? excess / (1 - hardening - feedback * (1 - slope)) : 0;
        return along + feedback * onLine <= peak
                ? side * onLine
                : side * (force - backbone(along)) / ((1 - hardening) * (1 - feedback));
    }

    @Override
    public void commit(double drift, double increment) {
        double side = Math.signum(increment);
        lastSlope = slope(side);
        lastSide = side;
        offset += (1 - hardening) * increment;
        lower = side > 0 ? offset : drift;
        upper = side > 0 ? drift : offset;
        positivePeak = drift > positivePeak ? drift : positivePeak;
        negativePeak = -drift > negativePeak ? -drift : negativePeak;
    }

    private double peak(double side) {
        return side > 0 ? positivePeak : negativePeak;
    }

    private double slope(double side) {
        return side == lastSide ? lastSlope : backbone(peak(side)) / (peak(side) - side * offset);
    }

    private double backbone(double drift) {
        return yieldDrift + hardening * (drift - yieldDrift);
    }
}
