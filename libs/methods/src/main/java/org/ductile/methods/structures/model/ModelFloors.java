package org.ductile.methods.structures.model;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Units;
import org.ductile.events.ModelFloor;
import org.ductile.events.ModelNode;
import org.ductile.events.ModelStructure;
import org.ductile.structure.model.Floor;
import org.ductile.structure.model.FloorLoad;
import org.ductile.structure.model.Levels;
import org.ductile.structure.model.LoadCase;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Node;
import org.ductile.structure.model.Outline;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.Diaphragm;

/** Reads a model's floors, which may be listed in any order. */
final class ModelFloors {
    /** m. */
    private static final double LEAST_HEIGHT = 0.1;

    private final ModelStructure given;

    /** The floors' places in the list, from the bottom up. */
    private final List<Integer> order;

    private final Levels levels;

    ModelFloors(ModelStructure given) {
        this.given = given;
        List<ModelFloor> floors = given.getFloors();
        order = IntStream.range(0, floors.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> floors.get(i).getZ()))
                .toList();
        ModelNode highest = given.getNodes().stream()
                .filter(node -> node.getSupport() != null)
                .max(Comparator.comparingDouble(ModelNode::getZ))
                .orElseThrow(() ->
                        new InvalidInputException("nodes", "no node has a support, so nothing holds the building"));
        levels = new Levels(
                highest.getZ(),
                order.stream().mapToDouble(i -> floors.get(i).getZ()).toArray());
        double[] heights = levels.heights();
        for (int floor = 0; floor < heights.length; floor++) {
            if (heights[floor] < LEAST_HEIGHT) {
                throw refusal(
                        floor,
                        "z",
                        floor > 0
                                ? "is within " + text(LEAST_HEIGHT) + " m of floors[" + order.get(floor - 1) + "]"
                                : "is not above the highest support, node " + highest.getName() + " at z = "
                                        + text(highest.getZ())
                                        + " m, where the first storey starts; list only the floors that sway");
            }
        }
    }

    Levels levels() {
        return levels;
    }

    /** From the bottom up. */
    List<Floor> read(List<Node> nodes, List<Member> members) {
        List<FloorLoad> loads = FloorLoad.of(nodes, members, levels, LoadCase.of(1, given.getLiveShare()));
        Map<Integer, List<Vector3>> points =
                nodes.stream().map(Node::at).collect(Collectors.groupingBy(at -> levels.floorAt(at.z())));
        Map<Integer, List<List<Vector3>>> beams = members.stream()
                .map(member -> List.of(
                        nodes.get(member.start()).at(), nodes.get(member.end()).at()))
                .filter(ends -> ends.get(0).z() == ends.get(1).z())
                .collect(
                        Collectors.groupingBy(ends -> levels.floorAt(ends.get(0).z())));
        List<Floor> floors = new ArrayList<>();
        for (int floor = 0; floor < levels.count(); floor++) {
            List<Vector3> own = points.get(floor);
            if (own == null) {
                double z = levels.elevation(floor);
                Node nearest = Collections.min(
                        nodes,
                        Comparator.comparingDouble(node -> Math.abs(node.at().z() - z)));
                throw refusal(
                        floor,
                        "z",
                        "has no node; the nearest is " + nearest.name() + ", "
                                + text(Math.abs(nearest.at().z() - z)) + " m "
                                + (nearest.at().z() > z ? "above" : "below") + " it");
            }
            floors.add(floor(floor, Outline.of(own, beams.getOrDefault(floor, List.of())), loads.get(floor)));
        }
        return List.copyOf(floors);
    }

    private Floor floor(int place, Outline outline, FloorLoad load) {
        ModelFloor floor = given.getFloors().get(order.get(place));
        double mass = Objects.requireNonNullElse(floor.getMass(), load.weight() / Units.G);
        if (mass == 0) {
            throw refusal(
                    place,
                    "mass",
                    "has no mass; give it, or loads on its nodes or members"
                            + (floor.getLeaningLoad() > 0 ? ", since leaningLoad only adds P-delta" : ""));
        }
        List<Double> centre = floor.getCentre();
        if (centre.isEmpty()) {
            centre = floor.getMass() == null ? List.of(load.x(), load.y()) : List.of(outline.x(), outline.y());
        } else if (centre.size() != 2) {
            throw refusal(place, "centre", "needs x and y");
        }
        // A planar floor never turns, so any inertia serves.
        double inertia = Objects.requireNonNullElse(
                floor.getInertia(), mass * (given.getPlanar() ? 1 : outline.radiusSquared()));
        if (inertia == 0) {
            throw refusal(place, "inertia", "needs its inertia, since a single node gives none");
        }
        return new Floor(
                new Diaphragm(mass, inertia, centre.get(0), centre.get(1)), outline.area(), floor.getLeaningLoad());
    }

    private InvalidInputException refusal(int floor, String field, String reason) {
        return new InvalidInputException(
                "floors[" + order.get(floor) + "]." + field,
                "the floor at z = " + text(levels.elevation(floor)) + " m " + reason);
    }
}
