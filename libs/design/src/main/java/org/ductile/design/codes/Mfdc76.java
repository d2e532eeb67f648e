package org.ductile.design.codes;

import static org.ductile.core.Numbers.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ductile.structure.Floors;

/**
 * Mexico's Federal District Code of 1976, for buildings up to 60 m: Cruz and Chopra (1985), Part III, Eqs. 14 to 16
 * and 21 to 23 and section 2.2.3.
 *
 * @param zone the ground
 * @param ductility the allowable ductility μ
 */
public record Mfdc76(Zone zone, double ductility) implements BuildingCode {
    private static final double TALLEST = 60;

    /** The parameters of Eq. 15. */
    public enum Zone {
        I(0.03, 0.16, 0.3, 0.8, 0.5),
        II(0.045, 0.20, 0.5, 2.0, 2.0 / 3),
        III(0.06, 0.24, 0.8, 3.3, 1);

        private final double a0;
        private final double plateau;
        private final double ta;
        private final double tv;
        private final double r;

        Zone(double a0, double plateau, double ta, double tv, double r) {
            this.a0 = a0;
            this.plateau = plateau;
            this.ta = ta;
            this.tv = tv;
            this.r = r;
        }
    }

    @Override
    public CodeForces forces(Floors floors, double period) {
        double rise = Math.min(1, period / zone.ta);
        double fall = Math.pow(Math.min(1, zone.tv / period), zone.r);
        double psa = (zone.a0 + (zone.plateau - zone.a0) * rise) * fall;
        double reduction = 1 + rise * (ductility - 1);
        double weight = Distributions.weight(floors);
        // Eq. 23 is printed with the exponent 2. Only with r do Eqs. 22 and 23 add up to Eq. 14.
        double linear = weight * psa / reduction * (1 - zone.r * (1 - fall));
        double quadratic = weight * psa / reduction * 1.5 * zone.r * (1 - fall);
        double[] forces = Distributions.byPower(floors, linear, 1);
        double[] parabola = Distributions.byPower(floors, quadratic, 2);
        Arrays.setAll(forces, i -> forces[i] + parabola[i]);

        List<String> warnings = Ranges.firstMode(floors, forces, period, zone.tv);
        double height = floors.totalHeight();
        if (height > TALLEST) {
            warnings.add("The height of " + text(height) + " m is above the " + text(TALLEST)
                    + " m up to which the code allows static analysis." + Ranges.ADVICE);
        }
        return new CodeForces(
                period,
                new Coefficient((linear + quadratic) / weight, fall < 1 ? "Sa, raised beyond Tv" : "Sa"),
                forces,
                overturningFactors(floors, forces),
                new Amplification(ductility, ductility, ductility),
                Map.of(Term.PSA, psa, Term.REDUCTION, reduction, Term.QUADRATIC_SHEAR, quadratic),
                warnings);
    }

    /** From 0.8 in the bottom storey to 1 in the top one, but not below the shear acting at the mass above. */
    private static double[] overturningFactors(Floors floors, double[] forces) {
        double[] moments = floors.overturningMoments(forces);
        double[] shears = floors.carried(forces);
        double[] masses = floors.carried(floors.masses());
        double[] massMoments = floors.overturningMoments(floors.masses());
        double[] elevations = floors.elevations();
        double[] factors = new double[forces.length];
        Arrays.setAll(factors, i -> {
            double level = i == 0 ? 0 : elevations[i - 1] / elevations[forces.length - 2];
            return Math.max(0.8 + 0.2 * level, shears[i] * massMoments[i] / masses[i] / moments[i]);
        });
        return factors;
    }
}
