package org.ductile.design.steel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** Which members meet at each joint of a frame. Members are places in {@link ElasticModel#elements}. */
final class Joints {
    private final Map<Integer, List<Integer>> beams = new HashMap<>();
    private final Map<Integer, List<Integer>> columns = new HashMap<>();
    /** The direction of each member's web in plan, rad. */
    private final List<Double> angles = new ArrayList<>();

    Joints(ElasticModel frame) {
        for (Member member : frame.model().members()) {
            Vector3 web = member.label().kind() == Kind.BEAM ? frame.model().chord(member) : member.web();
            angles.add(Math.atan2(web.y(), web.x()));
        }
        for (int i = 0; i < angles.size(); i++) {
            var member = frame.elements().get(i);
            for (int joint : new int[] {member.member().start(), member.member().end()}) {
                (member.label().kind() == Kind.BEAM ? beams : columns)
                        .computeIfAbsent(joint, key -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    List<Integer> beams(int joint) {
        return beams.getOrDefault(joint, List.of());
    }

    /** The column below a joint, and then any above it. */
    List<Integer> columns(int joint) {
        return columns.getOrDefault(joint, List.of());
    }

    /** How much of a beam's moment acts about a column's strong or weak axis. */
    double projection(int beam, int column, boolean weak) {
        double between = angles.get(beam) - angles.get(column);
        return Math.abs(weak ? Math.sin(between) : Math.cos(between));
    }
}
