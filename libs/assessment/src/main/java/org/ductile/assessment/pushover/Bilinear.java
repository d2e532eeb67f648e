package org.ductile.assessment.pushover;

/**
 * Two straight lines with the area of a pushover curve (ASCE 41-13, section 7.4.3.2.4). The first meets the curve at
 * 60% of the yield shear, and the second ends on it.
 *
 * @param yieldShear kN
 * @param yieldDisplacement m
 * @param endShear kN
 * @param endDisplacement m; the yield displacement if the curve is straight up to there
 */
public record Bilinear(double yieldShear, double yieldDisplacement, double endShear, double endDisplacement) {
    static final double SECANT_SHARE = 0.6;

    private static final double STRAIGHT = 1e-3;
    private static final int ITERATIONS = 50;

    /** Up to a displacement, or to the curve's peak if that comes first. */
    public static Bilinear upToPeak(Curve curve, double displacement) {
        return upTo(curve, Math.min(displacement, curve.peakDisplacement()));
    }

    static Bilinear upTo(Curve curve, double end) {
        double endShear = curve.shearAt(end);
        double bulge = 2 * curve.area(end) - endShear * end;
        double stiffness = curve.initialStiffness();
        if (endShear >= (1 - STRAIGHT) * stiffness * end || bulge <= 0) {
            return new Bilinear(endShear, end, endShear, end);
        }
        double shear = endShear;
        for (int i = 0; i < ITERATIONS && endShear < stiffness * end; i++) {
            shear = Math.min(curve.peakShear(), bulge / (end - endShear / stiffness));
            stiffness = SECANT_SHARE * shear / curve.displacementAt(SECANT_SHARE * shear);
        }
        return shear < stiffness * end
                ? new Bilinear(shear, shear / stiffness, endShear, end)
                : new Bilinear(endShear, end, endShear, end);
    }

    double stiffness() {
        return yieldShear / yieldDisplacement;
    }

    /** The second slope over the first. */
    public double hardening() {
        return endDisplacement > yieldDisplacement
                ? (endShear - yieldShear) / (endDisplacement - yieldDisplacement) / stiffness()
                : 0;
    }

    /** The period with the first slope, of a building with this curve and this elastic period (Eq. 7-27). */
    public double period(Curve curve, double elasticPeriod) {
        return elasticPeriod * Math.sqrt(curve.initialStiffness() / stiffness());
    }
}
