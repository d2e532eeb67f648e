package org.ductile.structure.frame;

import java.util.List;
import org.ductile.structure.frame.Plan.Column;
import org.ductile.structure.spatial.Diaphragm;

/**
 * The geometric stiffness of columns: an axial force N adds N/h against the drift of its own column, along x and along
 * y. So a storey loses ΣP/h in sway and ΣP·r²/h in twist, and the two are coupled where the loads are off centre.
 */
final class PDelta {
    private PDelta() {}

    /** Adds it to a stiffness over the floors' freedoms. The tensions, kN, follow {@link Frame#members}. */
    static void add(double[][] matrix, List<Storey> storeys, double[] tensions) {
        int member = 0;
        for (int level = 0; level < storeys.size(); level++) {
            Storey storey = storeys.get(level);
            Diaphragm upper = storey.floor();
            Diaphragm lower = storeys.get(Math.max(0, level - 1)).floor();
            for (Column column : storey.plan().columns()) {
                double stiffness = tensions[member++] / storey.height();
                double x = column.x();
                double y = column.y();
                addSpring(matrix, level, stiffness, lower.movement(x, y, 1, 0), upper.movement(x, y, 1, 0));
                addSpring(matrix, level, stiffness, lower.movement(x, y, 0, 1), upper.movement(x, y, 0, 1));
            }
            member += storey.beams().size();
        }
    }

    private static void addSpring(double[][] matrix, int level, double stiffness, double[] lower, double[] upper) {
        double[] drift = {-lower[0], -lower[1], -lower[2], upper[0], upper[1], upper[2]};
        int first = Diaphragm.FREEDOMS * (level - 1);
        for (int i = Math.max(0, -first); i < drift.length; i++) {
            for (int j = Math.max(0, -first); j < drift.length; j++) {
                matrix[first + i][first + j] += stiffness * drift[i] * drift[j];
            }
        }
    }
}
