package org.ductile.design.steel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Storey;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** Which members meet at each joint of a frame. Members are places in {@link Frame#members}. */
final class Joints {
    private final Map<Integer, List<Integer>> beams = new HashMap<>();
    private final Map<Integer, List<Integer>> columns = new HashMap<>();
    /** The direction of each member's web in plan, rad. */
    private final List<Double> angles = new ArrayList<>();

    Joints(Frame frame) {
        for (Storey storey : frame.storeys()) {
            storey.angles().forEach(angle -> angles.add(Math.toRadians(angle)));
            storey.plan().beams().forEach(beam -> angles.add(beam.bearing()));
        }
        for (int i = 0; i < angles.size(); i++) {
            var member = frame.members().get(i);
            for (int joint : new int[] {member.startJoint(), member.endJoint()}) {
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
