package org.ductile.design.steel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.solver.Element;
import org.ductile.structure.spatial.SpatialModel.Kind;

/**
 * Members that share a section.
 *
 * @param storey from 0
 * @param position all, corner, edge or inner
 * @param members their places in {@link ElasticModel#elements}
 */
public record Group(int storey, Kind kind, String position, List<Integer> members) {
    /** From the bottom up. A joint with up to two beams is a corner, and one with three is on an edge. */
    static List<Group> of(ElasticModel frame, boolean byPosition) {
        Joints joints = new Joints(frame);
        Map<String, Group> groups = new LinkedHashMap<>();
        for (int i = 0; i < frame.elements().size(); i++) {
            Element member = frame.elements().get(i);
            int storey = member.label().storey();
            Kind kind = member.label().kind();
            int beams = joints.beams(member.member().end()).size();
            if (kind == Kind.BEAM) {
                beams = Math.max(
                        3, Math.max(beams, joints.beams(member.member().start()).size()));
            }
            String position = !byPosition ? "all" : beams <= 2 ? "corner" : beams == 3 ? "edge" : "inner";
            groups.computeIfAbsent(
                            storey + " " + kind + position, key -> new Group(storey, kind, position, new ArrayList<>()))
                    .members()
                    .add(i);
        }
        return List.copyOf(groups.values());
    }

    /** The length of all its members, m. */
    public double length(ElasticModel frame) {
        return members.stream()
                .mapToDouble(i -> frame.elements().get(i).length())
                .sum();
    }

    public Element first(ElasticModel frame) {
        return frame.elements().get(members.get(0));
    }

    String name() {
        return "the " + (position.equals("all") ? "" : position + " ") + (kind == Kind.BEAM ? "beams" : "columns")
                + " of storey " + (storey + 1);
    }
}
