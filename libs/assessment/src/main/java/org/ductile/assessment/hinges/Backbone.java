package org.ductile.assessment.hinges;

import org.ductile.structure.section.Section;

/**
 * The plastic rotations of a steel hinge, as multiples of its yield rotation, after ASCE 41-13, Table 9-6.
 *
 * <p>The standard's strength drops at once. Here it falls over half the way from a to b, and at the same pace past b.
 *
 * @param a where the strength starts to fall
 * @param b where the residual strength starts to fall
 * @param residual that strength over the yield moment
 * @param io the limit of immediate occupancy
 * @param ls the limit of life safety
 * @param cp the limit of collapse prevention
 */
record Backbone(double a, double b, double residual, double io, double ls, double cp) {
    /** Past this share of its compressive strength, a column may not yield. */
    static final double FORCE_CONTROLLED = 0.5;

    private static final double LIGHT_LOAD = 0.2;
    private static final double KPA_PER_KSI = 6894.757;
    private static final Backbone COMPACT = new Backbone(9, 11, 0.6, 1, 9, 11);
    private static final Backbone SLENDER = new Backbone(4, 6, 0.2, 0.25, 3, 4);
    private static final Backbone SLENDER_AND_LOADED = new Backbone(1, 1.5, 0.2, 0.25, 1.2, 1.2);

    /** The yield stress is in kN/m². */
    static Backbone ofBeam(Section section, double yieldStress) {
        return COMPACT.towards(SLENDER, slenderness(section, yieldStress, false, 418, 640));
    }

    /** {@code load} is the column's compression over its compressive strength. */
    static Backbone ofColumn(Section section, double yieldStress, double load) {
        if (load < LIGHT_LOAD) {
            return COMPACT.towards(SLENDER, slenderness(section, yieldStress, true, 300, 460));
        }
        double left = 1 - 5 * Math.min(load, FORCE_CONTROLLED) / 3;
        return new Backbone(11 * left, 17 * left, 0.2, 0.25, 14 * left, 17 * left)
                .towards(SLENDER_AND_LOADED, slenderness(section, yieldStress, true, 260, 400));
    }

    /** The share of its hardening that a hinge keeps after a rotation. */
    double hardeningLeft(double rotation) {
        return 1 - fall(rotation - a);
    }

    /** The share of its yield moment that a hinge keeps after a rotation. */
    double strengthLeft(double rotation) {
        return Math.max(0, 1 - (1 - residual) * fall(rotation - a) - residual * fall(rotation - b));
    }

    AcceptanceLevel level(double rotation) {
        return rotation <= io
                ? AcceptanceLevel.IO
                : rotation <= ls ? AcceptanceLevel.LS : rotation <= cp ? AcceptanceLevel.CP : AcceptanceLevel.BEYOND;
    }

    private double fall(double past) {
        return share(past, 0, (b - a) / 2);
    }

    /**
     * From 0 for a compact section to 1 for a slender one. So counts one whose plates are unknown, and a round tube,
     * for which no limits are at hand. A rectangular tube that bends about both axes has its webs for flanges too.
     */
    private static double slenderness(
            Section section, double yieldStress, boolean bothAxes, double compactWeb, double slenderWeb) {
        Section.Plates plates = section.plates();
        if (plates == null || plates.shape() == Section.Shape.ROUND) {
            return 1;
        }
        double root = Math.sqrt(yieldStress / KPA_PER_KSI);
        double web = root * plates.webHeight() / plates.web();
        double flange = root * plates.flangeWidth() / plates.flange();
        double flangeShare =
                plates.box() ? share(bothAxes ? Math.max(flange, web) : flange, 110, 190) : share(flange, 52, 65);
        return Math.max(flangeShare, share(web, compactWeb, slenderWeb));
    }

    private static double share(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    private Backbone towards(Backbone other, double share) {
        return new Backbone(
                a + share * (other.a - a),
                b + share * (other.b - b),
                residual + share * (other.residual - residual),
                io + share * (other.io - io),
                ls + share * (other.ls - ls),
                cp + share * (other.cp - cp));
    }
}
