package org.ductile.structure.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The elevations of a model's base and floors, m. Floor i tops storey i, and the base counts as floor −1. Immutable. */
public final class Levels {
    /** A node this near a level is on it, m. */
    public static final double TOLERANCE = 0.001;

    private final double base;
    private final double[] floors;

    /** The floors rise from the base. */
    public Levels(double base, double[] floors) {
        this.base = base;
        this.floors = floors.clone();
    }

    public int count() {
        return floors.length;
    }

    public double elevation(int floor) {
        return floor < 0 ? base : floors[floor];
    }

    public double[] heights() {
        return IntStream.range(0, count())
                .mapToDouble(storey -> elevation(storey) - elevation(storey - 1))
                .toArray();
    }

    /** The storey that holds an elevation, its top included: −1 up to the base, and the last above the roof. */
    public int storey(double z) {
        if (z <= base + TOLERANCE) {
            return -1;
        }
        int found = Arrays.binarySearch(floors, z - TOLERANCE);
        return Math.min(count() - 1, found < 0 ? -found - 1 : found);
    }

    /** The floor at an elevation, or −1 if there is none. */
    public int floorAt(double z) {
        int storey = storey(z);
        return storey >= 0 && Math.abs(z - floors[storey]) <= TOLERANCE ? storey : -1;
    }

    /** Whether something between two elevations has a part within a storey. */
    public boolean overlaps(int storey, double one, double other) {
        return Math.max(one, other) > elevation(storey - 1) + TOLERANCE
                && Math.min(one, other) < elevation(storey) - TOLERANCE;
    }
}
