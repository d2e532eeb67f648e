package org.ductile.structure.spatial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.structure.Deflection;
import org.ductile.structure.Vectors;

/**
 * Forms the drifts of a building with rigid floors, along one direction. A storey's drift is the movement of the centre
 * of mass of the floor above it, less that of the point straight below on the lower floor (ASCE 7-16, 12.8.6).
 * Immutable.
 */
public final class StoreyDrifts {
    private static final String[] MOVES = {"along x", "along y", "in rotation"};

    private final List<Diaphragm> floors;
    private final Direction direction;
    private final double[] arms;

    public StoreyDrifts(SpatialModel model, Direction direction) {
        this.direction = direction;
        floors = model.diaphragms();
        arms = new double[2 * floors.size()];
        Direction across = direction.across();
        for (int storey = 0; storey < floors.size(); storey++) {
            DoubleSummaryStatistics span = model.span(storey, across);
            double centre =
                    across.along(floors.get(storey).x(), floors.get(storey).y());
            arms[2 * storey] = centre - span.getMin();
            arms[2 * storey + 1] = centre - span.getMax();
        }
    }

    /** The shape for displacements of the floors' freedoms. */
    public Deflection of(double[] displacements) {
        double[] relative = relative(floors, displacements);
        double[] drifts = direction.project(relative);
        double[] edges = new double[arms.length];
        Arrays.setAll(edges, i -> drifts[i / 2] + arms[i] * relative[Diaphragm.FREEDOMS * (i / 2) + 2]);
        return new Deflection(direction.project(displacements), drifts, edges);
    }

    /** Two a storey: what a unit of its twist adds to the drift at either edge, m. */
    public double[] arms() {
        return arms.clone();
    }

    /** The storey that drifts most and which way, in words. Twist is measured at the radius of gyration. */
    public static String largest(List<Diaphragm> floors, double[] displacements) {
        double[] drifts = relative(floors, displacements);
        for (int storey = 0; storey < floors.size(); storey++) {
            drifts[Diaphragm.FREEDOMS * storey + 2] *=
                    Math.sqrt(floors.get(storey).inertia() / floors.get(storey).mass());
        }
        int most = IntStream.range(0, drifts.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> (float) Math.abs(drifts[i])))
                .orElseThrow();
        return "storey " + (most / Diaphragm.FREEDOMS + 1) + " " + MOVES[most % Diaphragm.FREEDOMS];
    }

    /** Three a storey: its drifts along x and y, and its twist. */
    private static double[] relative(List<Diaphragm> floors, double[] displacements) {
        double[] relative = displacements.clone();
        for (int storey = 1; storey < floors.size(); storey++) {
            Diaphragm upper = floors.get(storey);
            Diaphragm lower = floors.get(storey - 1);
            int first = Diaphragm.FREEDOMS * storey;
            double[] below = Arrays.copyOfRange(displacements, first - Diaphragm.FREEDOMS, first);
            relative[first] -= Vectors.dot(lower.movement(upper.x(), upper.y(), 1, 0), below);
            relative[first + 1] -= Vectors.dot(lower.movement(upper.x(), upper.y(), 0, 1), below);
            relative[first + 2] -= below[2];
        }
        return relative;
    }
}
