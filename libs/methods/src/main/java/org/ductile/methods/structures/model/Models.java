package org.ductile.methods.structures.model;

import static org.ductile.core.Numbers.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.events.ModelNode;
import org.ductile.events.ModelStructure;
import org.ductile.events.NodeSupport;
import org.ductile.structure.model.Levels;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Node;
import org.ductile.structure.model.Proximity;
import org.ductile.structure.model.Support;
import org.ductile.structure.model.Vector3;
import org.jspecify.annotations.Nullable;

/** The model that {@code structure.model} describes. Refusals are relative to that field. */
final class Models {
    private Models() {}

    static Model of(ModelStructure given) {
        Names names = new Names(
                "node", given.getNodes().stream().map(ModelNode::getName).toList());
        ModelFloors floors = new ModelFloors(given);
        Levels levels = floors.levels();
        List<Node> nodes = IntStream.range(0, given.getNodes().size())
                .mapToObj(i -> node(given, i, levels))
                .toList();
        List<Member> members = new ModelMembers(given, nodes, names, levels).read();
        Proximity.coinciding(nodes).ifPresent(pair -> {
            Node first = nodes.get(pair.first());
            Node second = nodes.get(pair.second());
            throw new InvalidInputException(
                    "nodes[" + pair.second() + "]",
                    "node " + second.name() + " nearly coincides with node " + first.name() + ", "
                            + text(1000 * second.at().minus(first.at()).length())
                            + " mm away, and is not joined to it; make them one node, or move them over "
                            + text(1000 * Proximity.NEAR) + " mm apart");
        });
        requireHeld(nodes, members);
        return new Model(given.getPlanar(), nodes, members, levels, floors.read(nodes, members), given.getLiveShare());
    }

    private static Node node(ModelStructure given, int place, Levels levels) {
        ModelNode node = given.getNodes().get(place);
        double plane = given.getNodes().get(0).getY();
        if (given.getPlanar() && Math.abs(node.getY() - plane) > Levels.TOLERANCE) {
            throw new InvalidInputException(
                    "nodes[" + place + "].y",
                    "node " + node.getName() + " is at " + text(node.getY())
                            + " m, but a planar model lies in one x-z plane," + " here at y = " + text(plane)
                            + " m; heights go in z");
        }
        int floor = levels.floorAt(node.getZ());
        // Adding 0 turns -0 into 0, so that equal points are equal records.
        Vector3 at = new Vector3(
                node.getX() + 0.0,
                (given.getPlanar() ? plane : node.getY()) + 0.0,
                floor < 0 ? node.getZ() : levels.elevation(floor));
        return new Node(node.getName(), at, support(node.getSupport()), node.getDeadLoad(), node.getLiveLoad());
    }

    private static Support support(@Nullable NodeSupport given) {
        return given == null
                ? Support.NONE
                : switch (given) {
                    case fixed -> Support.FIXED;
                    case pinned -> Support.PINNED;
                    case lateral -> Support.LATERAL;
                };
    }

    /** Each node needs a path along members to a support that carries weight. */
    private static void requireHeld(List<Node> nodes, List<Member> members) {
        List<List<Integer>> neighbours = Model.neighbours(nodes.size(), members);
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).support().carriesWeight())
                .forEach(open::add);
        Set<Integer> held = new HashSet<>(open);
        while (!open.isEmpty()) {
            neighbours.get(open.remove()).stream().filter(held::add).forEach(open::add);
        }
        for (int i = 0; i < nodes.size(); i++) {
            if (!held.contains(i)) {
                throw new InvalidInputException(
                        "nodes[" + i + "]",
                        "nothing holds node " + nodes.get(i).name() + ": "
                                + (neighbours.get(i).isEmpty()
                                        ? "no member meets it; connect it or remove it"
                                        : "no members connect it to a fixed or pinned support"));
            }
        }
    }
}
