package org.ductile.structure.section;

import org.jspecify.annotations.Nullable;

/**
 * A doubly symmetric steel section, in powers of m.
 *
 * @param inertia second moment about the strong axis
 * @param torsion St Venant's torsion constant
 * @param plasticModulus about the strong axis; infinite for a section that stays elastic
 * @param plates its geometry, unless it was given by its properties
 */
public record Section(
        String name,
        double area,
        double inertia,
        double weakInertia,
        double torsion,
        double plasticModulus,
        double weakPlasticModulus,
        @Nullable Plates plates) {
    /** Overall depth and width, thicknesses and root radius, m. A box has two webs and sharp corners. */
    public record Plates(boolean box, double depth, double width, double web, double flange, double radius) {
        /** Between the fillets, m. */
        public double webHeight() {
            return depth - 2 * (flange + radius);
        }
    }

    /** A square box. Its torsion constant is Bredt's. */
    static Section box(String name, double width, double wall) {
        double inner = width - 2 * wall;
        double inertia = (Math.pow(width, 4) - Math.pow(inner, 4)) / 12;
        double modulus = (Math.pow(width, 3) - Math.pow(inner, 3)) / 4;
        return new Section(
                name,
                width * width - inner * inner,
                inertia,
                inertia,
                wall * Math.pow(width - wall, 3),
                modulus,
                modulus,
                new Plates(true, width, width, wall, wall, 0));
    }

    /** A rolled I with its four fillets. The torsion constant is that of El Darwish and Johnston (1965), simplified. */
    static Section rolled(String name, double h, double b, double tw, double tf, double r) {
        double web = h - 2 * tf;
        double fillets = (4 - Math.PI) * r * r;
        double filletOffset = 0.2234 * r;
        double filletInertia = 0.03 * Math.pow(r, 4);
        double strongArm = web / 2 - filletOffset;
        double weakArm = tw / 2 + filletOffset;
        double circle = (Math.pow(r + tw / 2, 2) + Math.pow(r + tf, 2) - r * r) / (2 * r + tf);
        double torsion = 2 * (b - 0.63 * tf) * Math.pow(tf, 3) / 3
                + web * Math.pow(tw, 3) / 3
                + 2 * tw / tf * (0.145 + 0.1 * r / tf) * Math.pow(circle, 4);
        return new Section(
                name,
                2 * b * tf + web * tw + fillets,
                (b * Math.pow(h, 3) - (b - tw) * Math.pow(web, 3)) / 12
                        + filletInertia
                        + fillets * strongArm * strongArm,
                (2 * tf * Math.pow(b, 3) + web * Math.pow(tw, 3)) / 12 + filletInertia + fillets * weakArm * weakArm,
                torsion,
                b * tf * (h - tf) + tw * web * web / 4 + fillets * strongArm,
                tf * b * b / 2 + web * tw * tw / 4 + fillets * weakArm,
                new Plates(false, h, b, tw, tf, r));
    }
}
