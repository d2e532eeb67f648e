package org.ductile.design.steel;

import org.ductile.core.InvalidInputException;
import org.ductile.structure.section.Buckling;
import org.ductile.structure.section.Section;
import org.ductile.structure.section.Section.Plates;

/**
 * The design strengths (LRFD) of a rolled I or a square box, in kN and m, by the sections of AISC 360-16. Those in
 * bending hold for compact plates, which a {@link #compactness} up to 1 ensures.
 *
 * @param modulus kN/m²
 * @param yieldStress kN/m²
 */
record Strengths(Section section, double modulus, double yieldStress) {
    private static final double PHI = 0.9;

    Plates plates() {
        Plates plates = section.plates();
        if (plates == null) {
            throw new InvalidInputException(section.name() + " has no plates to check");
        }
        return plates;
    }

    /** D2: yield of the gross section. */
    double tension() {
        return PHI * yieldStress * section.area();
    }

    /** E3, with the effective width of a slender web from E7. The lengths are effective ones. */
    double compression(double strongLength, double weakLength) {
        double euler = Math.min(
                Buckling.euler(modulus, section.inertia(), strongLength),
                Buckling.euler(modulus, section.weakInertia(), weakLength));
        double critical = Buckling.strength(yieldStress * section.area(), euler) / section.area();
        double limit = 1.49 * root();
        double area = section.area();
        if (webSlenderness() > limit * Math.sqrt(yieldStress / critical)) {
            double local = 1.31 * limit / webSlenderness() * Math.sqrt(yieldStress / critical);
            area -= plates().webHeight() * plates().web() * (1 - Math.min(1, (1 - 0.18 * local) * local));
        }
        return PHI * critical * area;
    }

    /** F2 with C_b = 1, or F7 for a box, which does not buckle sideways. */
    double bending(double unbraced) {
        Plates plates = plates();
        double plastic = plasticMoment();
        double plasticLength = 1.76 * weakRadius() * root();
        if (plates.box() || unbraced <= plasticLength) {
            return PHI * plastic;
        }
        double elastic = 2 * section.inertia() / plates.depth();
        double arm = plates.depth() - plates.flange();
        double radius = Math.sqrt(section.weakInertia() * arm / (2 * elastic));
        double torsion = section.torsion() / (elastic * arm);
        double strain = 0.7 * yieldStress / modulus;
        double elasticLength =
                1.95 * radius / strain * Math.sqrt(torsion + Math.sqrt(torsion * torsion + 6.76 * strain * strain));
        if (unbraced <= elasticLength) {
            double share = (unbraced - plasticLength) / (elasticLength - plasticLength);
            return PHI * (plastic - (plastic - 0.7 * yieldStress * elastic) * share);
        }
        double squared = Math.pow(unbraced / radius, 2);
        return PHI * elastic * Math.PI * Math.PI * modulus / squared * Math.sqrt(1 + 0.078 * torsion * squared);
    }

    /** F6. */
    double weakBending() {
        double elastic = 2 * section.weakInertia() / plates().width();
        return PHI * yieldStress * Math.min(section.weakPlasticModulus(), 1.6 * elastic);
    }

    /** G2.1, or G4 for a box. */
    double shear() {
        Plates plates = plates();
        if (plates.box()) {
            return PHI * 0.6 * yieldStress * 2 * plates.webHeight() * plates.web();
        }
        double yielding = 0.6 * yieldStress * plates.depth() * plates.web();
        return webSlenderness() <= 2.24 * root()
                ? yielding
                : PHI * yielding * Math.min(1, 1.1 * Math.sqrt(5.34) * root() / webSlenderness());
    }

    /** G6. */
    double weakShear() {
        Plates plates = plates();
        return plates.box() ? shear() : PHI * 0.6 * yieldStress * 2 * plates.width() * plates.flange();
    }

    /** H1-1, from the ratio of the axial force and the sum of those of the moments. */
    static double interaction(double axial, double bending) {
        return axial >= 0.2 ? axial + 8 * bending / 9 : axial / 2 + bending;
    }

    /** The plates' slenderness over the limit for highly ductile members in AISC 341-16, Table D1.1. */
    double compactness(double compression, double expectedYield) {
        Plates plates = plates();
        double root = root() / Math.sqrt(expectedYield);
        if (plates.box()) {
            return webSlenderness() / (0.65 * root);
        }
        double load = compression / (expectedYield * tension());
        double web = load <= 0.114 ? 2.57 * (1 - 1.04 * load) : Math.max(0.88 * (2.68 - load), 1.57);
        return Math.max(plates.width() / (2 * plates.flange()) / 0.32, webSlenderness() / web) / root;
    }

    /** The largest spacing of a highly ductile beam's braces: AISC 341-16, D1.2b. */
    double bracing(double expectedYield) {
        return 0.095 * weakRadius() * modulus / (expectedYield * yieldStress);
    }

    /** Nominal, without φ. */
    double plasticMoment() {
        return yieldStress * section.plasticModulus();
    }

    private double weakRadius() {
        return Math.sqrt(section.weakInertia() / section.area());
    }

    private double webSlenderness() {
        return plates().webHeight() / plates().web();
    }

    private double root() {
        return Math.sqrt(modulus / yieldStress);
    }
}
