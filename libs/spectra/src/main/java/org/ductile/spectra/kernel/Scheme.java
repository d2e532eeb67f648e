package org.ductile.spectra.kernel;

import org.ductile.core.HysteresisRule;

/**
 * The coefficients of the central-difference step, tuned so that an oscillator that stays elastic has its exact
 * frequency, decay and static deflection.
 *
 * @param angle ω times the step
 * @param drag the share of its increment that an oscillator loses in a step
 * @param spring the first stiffness, times the step squared
 * @param hardening the backbone's second slope over its first
 * @param loadGain the factor on the load
 */
public record Scheme(double angle, double drag, double spring, double hardening, HysteresisRule rule, double loadGain) {
    public static Scheme of(double angle, double damping, double hardening, HysteresisRule rule) {
        double loss = -Math.expm1(-damping * angle);
        double sine = Math.sin(angle * Math.sqrt(1 - damping * damping) / 2);
        double spring = loss * loss + 4 * (1 - loss) * sine * sine;
        return new Scheme(angle, loss * (2 - loss), spring, hardening, rule, spring / (angle * angle));
    }

    /** The force at a peak displacement from 1 up, both over their values at yield. */
    public double backbone(double peak) {
        return 1 + hardening * (peak - 1);
    }

    /** A bilinear spring is one that never yields, with this part of {@code spring}, beside an elastoplastic one. */
    double hardeningSpring() {
        return hardening * spring;
    }

    double yieldingSpring() {
        return (1 - hardening) * spring;
    }
}
