package org.ductile.structure.model;

import java.util.Arrays;
import java.util.List;
import org.ductile.structure.Vectors;

/**
 * The resultant of the loads that belong to a floor. A load between two levels is shared by them as by a lever.
 *
 * @param weight kN
 * @param x where it acts, m; not a number without a weight
 * @param y the same
 */
public record FloorLoad(double weight, double x, double y) {
    /** From the bottom up. */
    public static List<FloorLoad> of(List<Node> nodes, List<Member> members, Levels levels, LoadCase loads) {
        double[] forces = loads.atNodes(nodes, members, levels);
        double[][] sums = new double[levels.count()][3];
        for (int i = 0; i < forces.length; i++) {
            Vector3 at = nodes.get(i).at();
            int storey = levels.storey(at.z());
            if (storey >= 0) {
                double foot = levels.elevation(storey - 1);
                double share = Math.min(1, (at.z() - foot) / (levels.elevation(storey) - foot));
                double[] moments = {1, at.x(), at.y()};
                Vectors.add(sums[storey], share * forces[i], moments);
                if (storey > 0) {
                    Vectors.add(sums[storey - 1], (1 - share) * forces[i], moments);
                }
            }
        }
        return Arrays.stream(sums)
                .map(sum -> new FloorLoad(sum[0], sum[1] / sum[0], sum[2] / sum[0]))
                .toList();
    }
}
