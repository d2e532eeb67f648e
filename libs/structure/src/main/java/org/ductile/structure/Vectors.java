package org.ductile.structure;

/** Dense products, fast enough for inner loops. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** The product over a diagonal matrix, such as lumped masses. */
    public static double dot(double[] left, double[] diagonal, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * diagonal[i] * right[i];
        }
        return sum;
    }

    /** Adds a multiple of {@code values} to {@code to}. */
    public static void add(double[] to, double factor, double[] values) {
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

    /** Adds that sum to {@code to}. Three at a time, which is how modes come, saves passes over it. */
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
