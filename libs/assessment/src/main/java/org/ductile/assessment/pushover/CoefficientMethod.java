package org.ductile.assessment.pushover;

import java.util.function.DoubleUnaryOperator;
import org.ductile.core.AnalysisException;
import org.ductile.core.Units;

/**
 * The target displacement of ASCE 41-13, section 7.4.3.3.
 *
 * @param psa the elastic spectrum, g, at a period
 * @param siteFactor a in Eq. 7-29
 */
public record CoefficientMethod(DoubleUnaryOperator psa, double siteFactor) {
    private static final double TOLERANCE = 1e-4;
    private static final int ITERATIONS = 200;

    /**
     * The target, and how far the building is from instability.
     *
     * @param displacement of the roof, m
     * @param strengthRatio the elastic demand over the yield strength (Eq. 7-31)
     * @param mostStrengthRatio the most at which a falling curve may be assessed statically (Eq. 7-32)
     */
    public record Target(double displacement, double strengthRatio, double mostStrengthRatio) {}

    /** The peak displacement, m, of an oscillator with a period and a yield strength over its weight (Eq. 7-28). */
    double displacement(double period, double yieldCoefficient) {
        double excess = Math.max(0, psa.applyAsDouble(period) / yieldCoefficient - 1);
        double c1 = period > 1 ? 1 : 1 + excess / (siteFactor * Math.pow(Math.max(0.2, period), 2));
        double c2 = period > 0.7 ? 1 : 1 + Math.pow(excess / period, 2) / 800;
        return c1 * c2 * psa.applyAsDouble(period) * Units.G * Math.pow(period / (2 * Math.PI), 2);
    }

    /** The target of a building with this mass, t. */
    public Target target(Curve curve, MainMode mode, double mass) {
        double period = mode.period();
        double c0 = mode.roofFactor();
        double target = c0 * displacement(period, Double.POSITIVE_INFINITY);
        for (int i = 0; i < ITERATIONS; i++) {
            Bilinear bilinear = Bilinear.upToPeak(curve, target);
            double effective = bilinear.period(curve, period);
            double strength = bilinear.yieldDisplacement() >= target
                    ? Double.POSITIVE_INFINITY
                    : bilinear.yieldShear() / (Units.G * (effective > 1 ? mass : mode.mass()));
            double next = c0 * displacement(effective, strength);
            if (Math.abs(next - target) <= TOLERANCE * target || (i == ITERATIONS - 1 && isNear(next, target))) {
                return new Target(
                        Math.max(next, target),
                        psa.applyAsDouble(effective) / strength,
                        mostStrengthRatio(curve, bilinear, effective));
            }
            target = i < ITERATIONS / 2 ? next : (target + next) / 2;
        }
        throw new AnalysisException("the target displacement did not settle; give pushover.targetDrift");
    }

    /** The coefficients jump at 0.7 and 1 s, so the iteration may end between two close values. */
    private static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= 0.1 * other;
    }

    /** Takes the whole falling slope, which the standard would reduce for its share that is not P-delta. */
    private static double mostStrengthRatio(Curve curve, Bilinear bilinear, double period) {
        double slope = curve.fallingSlope(Bilinear.SECANT_SHARE * bilinear.yieldShear()) / bilinear.stiffness();
        return slope >= 0
                ? Double.POSITIVE_INFINITY
                : bilinear.endDisplacement() / bilinear.yieldDisplacement()
                        + Math.pow(-slope, -(1 + 0.15 * Math.log(period))) / 4;
    }
}
