package org.ductile.structure;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/** EJML's products on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** A view of the array, not a copy. */
    public static DMatrixRMaj column(double[] values) {
        return DMatrixRMaj.wrap(values.length, 1, values);
    }

    public static double dot(double[] left, double[] right) {
        return VectorVectorMult_DDRM.innerProd(column(left), column(right));
    }

    /** The product over a diagonal matrix, such as lumped masses. */
    public static double dot(double[] left, double[] diagonal, double[] right) {
        return dot(CommonOps_DDRM.elementMult(column(left), column(diagonal), null).data, right);
    }

    /** Adds a multiple of {@code values} to {@code to}, in a loop that the compiler vectorises, as it does not EJML's. */
    public static void add(double[] to, double factor, double[] values) {
        if (to.length != values.length) {
            throw new IllegalArgumentException("lengths of " + to.length + " and " + values.length);
        }
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * values[i];
        }
    }

    /** The sum of arrays, each times its weight. */
    public static double[] combine(double[][] arrays, double[] weights) {
        double[] sum = new double[arrays[0].length];
        accumulate(sum, arrays, weights);
        return sum;
    }

    /**
     * Adds that sum to {@code to}: the innermost kernel of every history. Three arrays at a time, which is how modes
     * come, saves passes over it. The compiler vectorises this loop and not EJML's matrix-vector products, which take
     * two to four times as long.
     */
    public static void accumulate(double[] to, double[][] arrays, double[] weights) {
        int n = 0;
        for (; n + 2 < arrays.length; n += 3) {
            double[] first = arrays[n];
            double[] second = arrays[n + 1];
            double[] third = arrays[n + 2];
            double a = weights[n];
            double b = weights[n + 1];
            double c = weights[n + 2];
            for (int i = 0; i < to.length; i++) {
                to[i] += a * first[i] + b * second[i] + c * third[i];
            }
        }
        for (; n < arrays.length; n++) {
            add(to, weights[n], arrays[n]);
        }
    }
}
