package org.ductile.structure.section;

/** A solid rectangle with rounded corners, in powers of m. It bends about the axis along its width. */
record RoundedRectangle(double depth, double width, double radius) {
    RoundedRectangle inset(double by) {
        return new RoundedRectangle(depth - 2 * by, width - 2 * by, radius - by);
    }

    RoundedRectangle turned() {
        return new RoundedRectangle(/* depth= */ width, /* width= */ depth, radius);
    }

    double perimeter() {
        return 2 * (depth + width) - (8 - 2 * Math.PI) * radius;
    }

    double area() {
        return depth * width - cutArea();
    }

    double inertia() {
        double cutInertia = (4.0 / 3 - Math.PI / 4) * Math.pow(radius, 4);
        return width * Math.pow(depth, 3) / 12 - (cutInertia + 2 * arm() * cutMoment() + arm() * arm() * cutArea());
    }

    double plasticModulus() {
        return width * depth * depth / 4 - (cutMoment() + arm() * cutArea());
    }

    /** From the axis to the corners' centres. */
    private double arm() {
        return depth / 2 - radius;
    }

    /** What the rounding takes from the four corners. */
    private double cutArea() {
        return (4 - Math.PI) * radius * radius;
    }

    /** The first moment of that area about the corners' centres. */
    private double cutMoment() {
        return 2 * Math.pow(radius, 3) / 3;
    }
}
