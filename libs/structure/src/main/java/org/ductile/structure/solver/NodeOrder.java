package org.ductile.structure.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Support;

/** Orders of a model's nodes in which neighbours stay close. */
final class NodeOrder {
    private NodeOrder() {}

    /** For each node, those that a member joins it to. A fixed support has no freedom, and so joins nothing. */
    static List<List<Integer>> neighbours(Model model) {
        List<Member> joining = model.members().stream()
                .filter(member -> model.nodes().get(member.start()).support() != Support.FIXED
                        && model.nodes().get(member.end()).support() != Support.FIXED)
                .toList();
        return Model.neighbours(model.nodes().size(), joining);
    }

    /** From the bottom up, and otherwise as given. */
    static int[] byLevel(Model model) {
        return IntStream.range(0, model.nodes().size())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> model.at(node).z()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Cuthill and McKee (1969), reversed. Each connected part starts at a node as far as can be from its first. */
    static int[] reverseCuthillMcKee(List<List<Integer>> neighbours) {
        boolean[] probed = new boolean[neighbours.size()];
        boolean[] placed = new boolean[neighbours.size()];
        List<Integer> order = new ArrayList<>();
        for (int node = 0; node < placed.length; node++) {
            if (!placed[node]) {
                List<Integer> part = breadthFirst(node, neighbours, probed);
                order.addAll(breadthFirst(part.get(part.size() - 1), neighbours, placed));
            }
        }
        Collections.reverse(order);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Integer> breadthFirst(int start, List<List<Integer>> neighbours, boolean[] seen) {
        List<Integer> order = new ArrayList<>(List.of(start));
        seen[start] = true;
        for (int head = 0; head < order.size(); head++) {
            int tail = order.size();
            for (int next : neighbours.get(order.get(head))) {
                if (!seen[next]) {
                    seen[next] = true;
                    order.add(next);
                }
            }
            order.subList(tail, order.size())
                    .sort(Comparator.comparingInt(node -> neighbours.get(node).size()));
        }
        return order;
    }
}
