package org.ductile.spectra;

/**
 * The peak response of a yielding oscillator.
 *
 * @param ductility peak displacement over yield displacement
 * @param yieldCoefficient yield force over weight
 * @param yieldDisplacement m
 * @param sa peak total acceleration, g
 * @param force peak spring force over weight
 */
public record InelasticPeaks(
        double ductility, double yieldCoefficient, double yieldDisplacement, double sa, double force) {
    /** The peak displacement, m. */
    public double displacement() {
        return ductility * yieldDisplacement;
    }
}
