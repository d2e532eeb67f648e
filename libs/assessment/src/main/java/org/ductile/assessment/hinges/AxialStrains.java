package org.ductile.assessment.hinges;

import java.util.List;

/** The peak stretch and shortening of members in one analysis, each over that at yield. */
final class AxialStrains {
    /** A member's axial row, and the plastic deformation there that is as long as its stretch at yield. */
    record Gauge(int row, double yieldDeformation) {}

    private final int[] rows;
    private final double[] plasticScales;

    /** By row. */
    private final double[] least;

    private final double[] greatest;

    AxialStrains(List<Gauge> gauges, int size) {
        rows = gauges.stream().mapToInt(Gauge::row).toArray();
        plasticScales = gauges.stream()
                .mapToDouble(gauge -> 1 / gauge.yieldDeformation())
                .toArray();
        least = new double[size];
        greatest = new double[size];
    }

    void add(double[] forces, double[] plasticDeformations) {
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            double strain = forces[row] + plasticScales[i] * plasticDeformations[row];
            if (strain < least[row]) {
                least[row] = strain;
            } else if (strain > greatest[row]) {
                greatest[row] = strain;
            }
        }
    }

    double shortening(int row) {
        return -least[row];
    }

    double stretch(int row) {
        return greatest[row];
    }
}
