package org.ductile.design.codes;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ductile.spectra.design.Ground;
import org.ductile.spectra.design.Nzs1170;
import org.ductile.structure.Floors;

/**
 * The equivalent static method of NZS 1170.5:2004 at the ultimate limit state: 5.2.1, 6.2, 7.2 and 7.3. It is for
 * buildings under 10 m or 0.4 s, and for regular ones under 2 s.
 *
 * @param spectrum the site's spectrum
 * @param ductility structural ductility factor μ
 * @param sp structural performance factor
 */
public record Nzs1170Forces(Nzs1170 spectrum, double ductility, double sp) implements BuildingCode {
    private static final double SHORTEST_PERIOD = 0.4;
    private static final double LONGEST_PERIOD = 2;
    private static final double LOW = 10;
    private static final double TOP_SHARE = 0.08;

    /** Sp of 4.4.2, where the material's standard gives none. */
    public static double performanceFactor(double ductility) {
        return Math.max(0.7, 1.3 - 0.3 * ductility);
    }

    @Override
    public CodeForces forces(Floors floors, double period) {
        double used = Math.max(SHORTEST_PERIOD, period);
        double psa = spectrum.psa(used);
        double reduction = inelasticFactor(used) / sp;
        Coefficient coefficient =
                new Coefficient(psa / reduction, "C(T) Sp/k_mu").atLeast(LeastShear.nzs1170(spectrum));
        double shear = coefficient.value() * Distributions.weight(floors);
        double height = floors.totalHeight();
        double driftModification = Math.max(1.2, Math.min(1.5, 1.2 + 0.02 * (height - 15)));
        return new CodeForces(
                used,
                coefficient,
                Distributions.withTopForce(floors, shear, TOP_SHARE * shear),
                Distributions.unreduced(floors),
                new Amplification(ductility, ductility * driftModification, ductility * driftModification),
                Map.of(Term.PSA, psa, Term.REDUCTION, reduction, Term.TOP_FORCE, TOP_SHARE * shear),
                height < LOW || period < SHORTEST_PERIOD ? List.of() : range(floors, period));
    }

    /** k_μ of 5.2.1.1. */
    private double inelasticFactor(double period) {
        if (spectrum.ground() != Ground.E) {
            return 1 + (ductility - 1) * Math.min(1, period / 0.7);
        }
        return ductility < 1.5 ? ductility : 1.5 + (ductility - 1.5) * Math.min(1, period);
    }

    private static List<String> range(Floors floors, double period) {
        List<String> warnings = new ArrayList<>(Ranges.regularMasses(floors));
        if (period >= LONGEST_PERIOD) {
            warnings.add("The period of " + text(period) + " s is not under the " + text(LONGEST_PERIOD)
                    + " s up to which NZS 1170.5 allows the equivalent static method." + Ranges.ADVICE);
        }
        return warnings;
    }
}
