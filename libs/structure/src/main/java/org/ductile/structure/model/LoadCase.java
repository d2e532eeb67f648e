package org.ductile.structure.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Factors on a model's gravity loads.
 *
 * @param live by storey, from 0; what lies below the base counts with the first
 */
public record LoadCase(double dead, IntToDoubleFunction live) {
    public static LoadCase of(double dead, double live) {
        return new LoadCase(dead, storey -> live);
    }

    public SpanLoad on(Member member) {
        return member.dead()
                .times(dead)
                .plus(member.live(), liveIn(member.label().storey()));
    }

    /** The downward force at each node: its own load, and those of its members if they were simply supported, kN. */
    public double[] atNodes(List<Node> nodes, List<Member> members, Levels levels) {
        double[] forces = nodes.stream()
                .mapToDouble(node ->
                        dead * node.deadLoad() + liveIn(levels.storey(node.at().z())) * node.liveLoad())
                .toArray();
        for (Member member : members) {
            SpanLoad load = on(member);
            forces[member.start()] += load.startReaction();
            forces[member.end()] += load.endReaction();
        }
        return forces;
    }

    private double liveIn(int storey) {
        return live.applyAsDouble(Math.max(0, storey));
    }
}
