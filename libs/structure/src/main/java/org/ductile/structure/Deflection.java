package org.ductile.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ductile.core.Numbers;

/**
 * A building's deflected shape at one instant, seen along one direction. Lists run from the bottom up, in m, and
 * callers do not change them. The drifts travel with the displacements because they do not follow from them: where
 * floors twist, and their centres of mass are not above each other, the difference of two displacements is no drift.
 *
 * @param displacements of the floors' centres of mass
 * @param drifts of the storeys, each under the centre of mass of the floor above it
 * @param edgeDrifts two a storey, at its outermost columns or walls on either side; empty for a planar building
 */
public record Deflection(double[] displacements, double[] drifts, double[] edgeDrifts) {
    /** Of a model that cannot give its displacements. */
    public static final Deflection UNKNOWN = planar(new double[0]);

    /** Of floors that do not twist. */
    public static Deflection planar(double[] displacements) {
        double[] drifts = new double[displacements.length];
        Arrays.setAll(drifts, i -> displacements[i] - (i == 0 ? 0 : displacements[i - 1]));
        return new Deflection(displacements, drifts, new double[0]);
    }

    /** The sum of shapes, each times its weight. */
    public static Deflection combine(List<Deflection> shapes, double[] weights) {
        return new Deflection(
                Vectors.combine(table(shapes, Deflection::displacements), weights),
                Vectors.combine(table(shapes, Deflection::drifts), weights),
                Vectors.combine(table(shapes, Deflection::edgeDrifts), weights));
    }

    /** One row for each shape. */
    public static double[][] table(List<Deflection> shapes, Function<Deflection, double[]> row) {
        return shapes.stream().map(row).toArray(double[][]::new);
    }

    /** Each storey's larger magnitude, out of values at its two edges. */
    public static double[] worseEdges(double[] atEdges) {
        double[] worse = new double[atEdges.length / 2];
        Arrays.setAll(worse, i -> Math.max(Math.abs(atEdges[2 * i]), Math.abs(atEdges[2 * i + 1])));
        return worse;
    }

    public Deflection scaled(double factor) {
        return new Deflection(
                Numbers.times(displacements, factor), Numbers.times(drifts, factor), Numbers.times(edgeDrifts, factor));
    }

    /** The top floor's displacement. */
    public double roof() {
        return displacements[displacements.length - 1];
    }

    /** The drifts over the storey heights. */
    public double[] driftRatios(Floors floors) {
        double[] ratios = new double[drifts.length];
        Arrays.setAll(ratios, i -> drifts[i] / floors.height(i));
        return ratios;
    }

    /** The edge drifts over the storey heights. */
    public double[] edgeDriftRatios(Floors floors) {
        double[] ratios = new double[edgeDrifts.length];
        Arrays.setAll(ratios, i -> edgeDrifts[i] / floors.height(i / 2));
        return ratios;
    }
}
