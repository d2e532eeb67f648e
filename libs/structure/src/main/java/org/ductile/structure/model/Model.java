package org.ductile.structure.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.section.Section;

/**
 * Nodes and members under rigid floors, which have all the mass. Immutable.
 *
 * @param planar whether it lies in the x–z plane, and cannot leave it
 * @param floors one for each of the levels
 * @param liveShare of the live load, present in an earthquake
 */
public record Model(
        boolean planar, List<Node> nodes, List<Member> members, Levels levels, List<Floor> floors, double liveShare) {
    private static final int MOST_NODES = 20_000;

    /** Refuses a number of nodes that is past the limit, before they are made. */
    public static void checkSize(int nodes) {
        if (nodes > MOST_NODES) {
            throw new InvalidInputException("is too large: it has " + nodes + " nodes, and the limit is " + MOST_NODES);
        }
    }

    /** The same with other sections, one a member. */
    public Model with(List<Section> sections) {
        List<Member> changed = IntStream.range(0, members.size())
                .mapToObj(i -> members.get(i).with(sections.get(i)))
                .toList();
        return new Model(planar, nodes, changed, levels, floors, liveShare);
    }

    public Vector3 at(int node) {
        return nodes.get(node).at();
    }

    /** The floor that a node is on, or −1. */
    public int floorOf(int node) {
        return levels.floorAt(at(node).z());
    }

    /** From a member's start to its end, m. */
    public Vector3 chord(Member member) {
        return at(member.end()).minus(at(member.start()));
    }

    /** Whether a member has a part within a storey. */
    public boolean passes(Member member, int storey) {
        return levels.overlaps(storey, at(member.start()).z(), at(member.end()).z());
    }

    /** For each node, the places of the members that meet there. */
    public List<List<Integer>> joints() {
        List<List<Integer>> joints = new ArrayList<>();
        nodes.forEach(node -> joints.add(new ArrayList<>()));
        for (int i = 0; i < members.size(); i++) {
            joints.get(members.get(i).start()).add(i);
            joints.get(members.get(i).end()).add(i);
        }
        return joints;
    }

    /** For each of so many nodes, those that these members join it to. */
    public static List<List<Integer>> neighbours(int nodes, List<Member> members) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            neighbours.add(new ArrayList<>());
        }
        for (Member member : members) {
            neighbours.get(member.start()).add(member.end());
            neighbours.get(member.end()).add(member.start());
        }
        return neighbours;
    }

    /** The buckling-restrained braces, in the order in which results list their ductilities. */
    public List<Member> restrainedBraces() {
        return members.stream().filter(Member::isRestrainedBrace).toList();
    }

    /** The loads that are present in an earthquake. */
    public LoadCase seismicLoads() {
        return LoadCase.of(1, liveShare);
    }

    /** What belongs to each floor of the loads on nodes and members, kN. */
    public double[] floorLoads(LoadCase loads) {
        return FloorLoad.of(nodes, members, levels, loads).stream()
                .mapToDouble(FloorLoad::weight)
                .toArray();
    }

    /** Each floor's weight in an earthquake, with its leaning load, kN. */
    public double[] weights() {
        double[] weights = floorLoads(seismicLoads());
        Arrays.setAll(weights, floor -> weights[floor] + floors.get(floor).leaningLoad());
        return weights;
    }
}
