package org.ductile.structure.spatial;

/** A direction in plan, as a unit vector that is exact along the axes. */
public record Direction(double cos, double sin) {
    /** From x, in degrees. */
    public static Direction of(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return degrees % 90 == 0 ? new Direction(Math.rint(cos), Math.rint(sin)) : new Direction(cos, sin);
    }

    /** A quarter turn anticlockwise. */
    public Direction across() {
        return new Direction(-sin, cos);
    }

    /** The component of a point or a vector along it. */
    public double along(double x, double y) {
        return cos * x + sin * y;
    }

    /** One value a floor, from three a floor. */
    public double[] project(double[] freedoms) {
        double[] values = new double[freedoms.length / Diaphragm.FREEDOMS];
        for (int floor = 0; floor < values.length; floor++) {
            values[floor] = along(freedoms[Diaphragm.FREEDOMS * floor], freedoms[Diaphragm.FREEDOMS * floor + 1]);
        }
        return values;
    }
}
