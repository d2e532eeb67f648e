package org.ductile.structure;

import org.ductile.core.Numbers;
import org.ductile.core.Units;

/**
 * The storey whose weight most threatens to amplify its drift (P-delta), by the coefficient θ = P·Δ / (V·h) of
 * EN 1998-1, 4.4.2.2. The floor masses give the weight P.
 *
 * @param storey counted from 0 at the bottom
 * @param coefficient its θ
 */
public record Stability(int storey, double coefficient) {
    /** Up to this θ, P-delta may be ignored. */
    public static final double NEGLIGIBLE = 0.1;

    /** Above this θ the standard does not accept a storey at all. */
    public static final double LIMIT = 0.3;

    /** From peak drifts over storey heights, yielding included, and the storey shears that resist them, kN. */
    public static Stability worst(Floors floors, double[] driftRatios, double[] shears) {
        double[] carriedMasses = floors.carried(floors.masses());
        Stability worst = new Stability(0, 0);
        for (int i = 0; i < driftRatios.length; i++) {
            double coefficient = shears[i] == 0 ? 0 : carriedMasses[i] * Units.G * driftRatios[i] / shears[i];
            if (coefficient > worst.coefficient()) {
                worst = new Stability(i, coefficient);
            }
        }
        return worst;
    }

    /** Whether P-delta may not be ignored. */
    public boolean matters() {
        return coefficient > NEGLIGIBLE;
    }

    /** For a warning that it {@link #matters}. */
    public String text() {
        return "storey " + (storey + 1) + " has a stability coefficient of " + Numbers.text(coefficient) + ", above "
                + Numbers.text(NEGLIGIBLE);
    }
}
