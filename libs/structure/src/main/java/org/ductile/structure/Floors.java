package org.ductile.structure;

import java.util.Arrays;
import org.ductile.core.Numbers;

/** The storey heights and floor masses of a building, from the bottom up. Floor i tops storey i. Immutable. */
public final class Floors {
    private final double[] heights;
    private final double[] masses;

    /** Heights in m and masses in t. */
    public Floors(double[] heights, double[] masses) {
        this.heights = Checks.positive("heights", heights, heights.length, "storey");
        this.masses = Checks.positive("masses", masses, heights.length, "storey");
    }

    public int count() {
        return heights.length;
    }

    public double height(int storey) {
        return heights[storey];
    }

    /** The roof's height above the base, m. */
    public double totalHeight() {
        return elevations()[count() - 1];
    }

    /** Each floor's height above the base, m. */
    public double[] elevations() {
        double[] elevations = heights.clone();
        for (int i = 1; i < count(); i++) {
            elevations[i] += elevations[i - 1];
        }
        return elevations;
    }

    public double[] masses() {
        return masses.clone();
    }

    public double totalMass() {
        return Arrays.stream(masses).sum();
    }

    /** The forces, kN, that give the floors these accelerations, m/s². */
    public double[] inertiaForces(double[] accelerations) {
        double[] forces = new double[count()];
        Arrays.setAll(forces, i -> masses[i] * accelerations[i]);
        return forces;
    }

    /** Floor forces that add up to a base shear, in proportion to mass times a shape. */
    public double[] spread(double baseShear, double[] shape) {
        double[] forces = inertiaForces(shape);
        return Numbers.times(forces, baseShear / Arrays.stream(forces).sum());
    }

    /** What each storey carries of forces at the floors: the sum of those at and above its top. */
    public double[] carried(double[] floorForces) {
        double[] sums = floorForces.clone();
        for (int i = count() - 2; i >= 0; i--) {
            sums[i] += sums[i + 1];
        }
        return sums;
    }

    /** The floor forces that give these storey shears: the inverse of {@link #carried}. */
    public double[] forcesOf(double[] shears) {
        double[] forces = new double[count()];
        Arrays.setAll(forces, i -> shears[i] - (i + 1 < count() ? shears[i + 1] : 0));
        return forces;
    }

    /** The moment at the foot of each storey, kN m, of lateral forces that act at the same instant. */
    public double[] overturningMoments(double[] floorForces) {
        double[] shears = carried(floorForces);
        double[] increments = new double[count()];
        Arrays.setAll(increments, i -> shears[i] * heights[i]);
        return carried(increments);
    }
}
