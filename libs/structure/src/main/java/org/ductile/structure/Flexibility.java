package org.ductile.structure;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.Vectors;

/** The static response of a building to lateral forces at its centres of mass, along one direction. Immutable. */
public final class Flexibility {
    private final double[][] matrix;

    /** From all modes, with their shapes along the direction scaled to a unit modal mass. */
    Flexibility(List<Eigenmode> modes) {
        int size = modes.get(0).shape().length;
        matrix = new double[size][size];
        for (Eigenmode mode : modes) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    matrix[i][j] += mode.shape()[i] * mode.shape()[j] / (mode.omega() * mode.omega());
                }
            }
        }
    }

    /** Floor displacements, m, under floor forces, kN. */
    public double[] displacements(double[] forces) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Vectors.dot(row, forces))
                .toArray();
    }
}
