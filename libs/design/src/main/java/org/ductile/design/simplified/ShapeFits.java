package org.ductile.design.simplified;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Fits the approximate mode shapes of Part III section 5.3 to exact ones. Both need at least two floors. */
public final class ShapeFits {
    private ShapeFits() {}

    /** δ of Eq. 29: the slope of log φ on log(h/H), with a free intercept. NaN if the shape changes sign. */
    public static double delta(Floors floors, Mode first) {
        double[] logLevels = Arrays.stream(Shapes.levels(floors)).map(Math::log).toArray();
        double mean = Numbers.mean(logLevels);
        double[] centred = Arrays.stream(logLevels).map(x -> x - mean).toArray();
        double[] logShape = Arrays.stream(first.shape())
                .map(value -> Math.log(value * first.participation()))
                .toArray();
        return Vectors.dot(centred, logShape) / Vectors.dot(centred, centred);
    }

    /** h0/H of Eq. 30. With a free amplitude the shape is a x + b x², which is linear in a and b, and 0 at −a/b. */
    public static double nodeHeight(Floors floors, Mode second) {
        DMatrixRMaj powers = new DMatrixRMaj(Arrays.stream(Shapes.levels(floors))
                .mapToObj(x -> new double[] {x, x * x})
                .toArray(double[][]::new));
        DMatrixRMaj fit = new DMatrixRMaj(2, 1);
        return CommonOps_DDRM.solve(powers, Vectors.column(second.shape()), fit)
                ? -fit.get(0) / fit.get(1)
                : Double.NaN;
    }

    /** The longest mode after the fundamental one that moves mainly along the shaking, and has a node. */
    public static Optional<Mode> secondMode(Floors floors, List<Mode> modes, Mode first) {
        return modes.stream()
                .filter(mode -> mode.hasShape() && mode.period() < first.period())
                .filter(mode -> mode.effectiveMass() > 1e-9 * floors.totalMass())
                .filter(mode -> Shapes.shareAlong(mode, floors) > 0.4 && hasNode(mode.shape()))
                .findFirst();
    }

    private static boolean hasNode(double[] shape) {
        return IntStream.range(1, shape.length).anyMatch(i -> shape[0] * shape[i] < 0);
    }
}
