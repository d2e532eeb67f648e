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
    /** The outline of a section. */
    public enum Shape {
        I,
        /** A square or rectangular box or tube, with two webs. */
        RECTANGULAR,
        /** A tube whose depth and width are its diameter, and whose web and flange are its wall. */
        ROUND
    }

    /** Overall depth and width, thicknesses, and the inside radius at which the flat of a plate ends, m. */
    public record Plates(Shape shape, double depth, double width, double web, double flange, double radius) {
        /** Whether the section is closed: a box, or a tube of any shape. */
        public boolean box() {
            return shape != Shape.I;
        }

        /** Between the fillets or corners, m. */
        public double webHeight() {
            return depth - 2 * (flange + radius);
        }

        /** The width that buckles, m: half of an I's flange, or the flat of a rectangular section's. */
        public double flangeWidth() {
            return box() ? width - 2 * (web + radius) : width / 2;
        }
    }

    /** The same section under another name. */
    Section named(String other) {
        return new Section(other, area, inertia, weakInertia, torsion, plasticModulus, weakPlasticModulus, plates);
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
                new Plates(Shape.RECTANGULAR, width, width, wall, wall, 0));
    }

    /**
     * A rectangular tube. As in AISC's tables, its corners have an outside radius of twice the wall, and its flats are
     * three walls short of its sides (AISC 360-16, B4.1b). Its torsion constant is Bredt's.
     */
    static Section rectangular(String name, double h, double b, double t) {
        RoundedRectangle outside = new RoundedRectangle(h, b, 2 * t);
        RoundedRectangle middle = outside.inset(t / 2);
        RoundedRectangle inside = outside.inset(t);
        return new Section(
                name,
                outside.area() - inside.area(),
                outside.inertia() - inside.inertia(),
                outside.turned().inertia() - inside.turned().inertia(),
                4 * middle.area() * middle.area() * t / middle.perimeter(),
                outside.plasticModulus() - inside.plasticModulus(),
                outside.turned().plasticModulus() - inside.turned().plasticModulus(),
                new Plates(Shape.RECTANGULAR, h, b, t, t, t / 2));
    }

    /** A round tube. */
    static Section round(String name, double diameter, double wall) {
        double inner = diameter - 2 * wall;
        double inertia = Math.PI * (Math.pow(diameter, 4) - Math.pow(inner, 4)) / 64;
        double modulus = (Math.pow(diameter, 3) - Math.pow(inner, 3)) / 6;
        return new Section(
                name,
                Math.PI * (diameter - wall) * wall,
                inertia,
                inertia,
                2 * inertia,
                modulus,
                modulus,
                new Plates(Shape.ROUND, diameter, diameter, wall, wall, inner / 2));
    }

    /** A European I. The torsion constant is that of El Darwish and Johnston (1965), simplified as in its tables. */
    static Section european(String name, double h, double b, double tw, double tf, double r) {
        return rolled(name, h, b, tw, tf, r, tw / tf * (0.145 + 0.1 * r / tf));
    }

    /** A W shape. The torsion constant is that of El Darwish and Johnston (1965), in full as in AISC's tables. */
    static Section wideFlange(String name, double h, double b, double tw, double tf, double r) {
        double web = tw / tf;
        double root = r / tf;
        return rolled(
                name,
                h,
                b,
                tw,
                tf,
                r,
                -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * root * web - 0.0725 * web * web);
    }

    /** A rolled I with its four fillets. In torsion, {@code junction} weighs the circle where web and flange meet. */
    private static Section rolled(String name, double h, double b, double tw, double tf, double r, double junction) {
        double web = h - 2 * tf;
        double fillets = (4 - Math.PI) * r * r;
        double filletOffset = 0.2234 * r;
        double filletInertia = 0.03 * Math.pow(r, 4);
        double strongArm = web / 2 - filletOffset;
        double weakArm = tw / 2 + filletOffset;
        double circle = (Math.pow(r + tw / 2, 2) + Math.pow(r + tf, 2) - r * r) / (2 * r + tf);
        double torsion = 2 * (b - 0.63 * tf) * Math.pow(tf, 3) / 3
                + web * Math.pow(tw, 3) / 3
                + 2 * junction * Math.pow(circle, 4);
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
                new Plates(Shape.I, h, b, tw, tf, r));
    }
}
