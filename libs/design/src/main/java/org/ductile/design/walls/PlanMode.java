package org.ductile.design.walls;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.structure.Vectors;
import org.ductile.structure.spatial.SpatialModes;

/**
 * A mode that the shaking excites: step 7.
 *
 * @param period for the layout's relative stiffnesses, s
 * @param massRatio its effective mass over the total, which on one floor is also Γφ along the shaking
 * @param shape Γφ
 */
public record PlanMode(double period, double massRatio, double[] shape) {
    private static final double LEAST_MASS = 1e-9;

    /** Longest period first. */
    static List<PlanMode> of(Layout layout) {
        SpatialModes modes = SpatialModes.solve(layout.plan());
        List<double[]> shapes = modes.excited(layout.shaking());
        return IntStream.range(0, shapes.size())
                .mapToObj(n -> new PlanMode(
                        modes.modes().get(n).period(), layout.shaking().project(shapes.get(n))[0], shapes.get(n)))
                .filter(mode -> mode.massRatio() > LEAST_MASS)
                .toList();
    }

    /** The place of the mode among others whose shape is most like this one's. */
    int nearest(List<PlanMode> others, double[] masses) {
        return IntStream.range(0, others.size())
                .boxed()
                .max(Comparator.comparingDouble(n -> likeness(others.get(n), masses)))
                .orElseThrow();
    }

    private double likeness(PlanMode other, double[] masses) {
        double product = Vectors.dot(shape, masses, other.shape);
        return product * product / other.massRatio;
    }
}
