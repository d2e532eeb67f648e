package org.ductile.structure.model;

import org.ductile.structure.spatial.Direction;

/** A point or a direction in space, with z upwards. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 UP = new Vector3(0, 0, 1);

    /** The horizontal unit vector at an angle from x, in degrees. */
    public static Vector3 inPlan(double degrees) {
        Direction direction = Direction.of(degrees);
        return new Vector3(direction.cos(), direction.sin(), 0);
    }

    /** This and a multiple of another. */
    public Vector3 plus(Vector3 other, double factor) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector3 minus(Vector3 other) {
        return plus(other, -1);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double lengthInPlan() {
        return Math.hypot(x, y);
    }

    public Vector3 unit() {
        double length = length();
        return new Vector3(x / length, y / length, z / length);
    }
}
