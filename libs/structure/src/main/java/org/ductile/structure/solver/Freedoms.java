package org.ductile.structure.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Support;
import org.ductile.structure.spatial.Diaphragm;

/**
 * Numbers a model's freedoms. The floors' come first, three each. The joints' follow: whatever of a node's six neither
 * a support, a floor nor the plane holds. Their order keeps the stiffness matrix banded. Immutable.
 */
final class Freedoms {
    /** A node's slots are its movements along x, y and z, and then its rotations about them. */
    static final int SLOTS = 6;

    static final int Z = 2;
    static final int TWIST = 5;
    static final int HELD = -1;

    /** About a minute of work. */
    private static final double MOST_WORK = 1.5e10;

    private final int floors;

    /** By node and slot. The slots x, y and twist of a node on a floor have the floor's freedoms. */
    private final int[][] numbers;

    /** By joint freedom: its node times {@link #SLOTS}, plus its slot. */
    private final int[] owners;

    private final double work;

    private Freedoms(Model model, List<List<Integer>> neighbours, int[] order) {
        floors = Diaphragm.FREEDOMS * model.floors().size();
        numbers = new int[order.length][SLOTS];
        IntStream.Builder owned = IntStream.builder();
        int next = floors;
        int[] firsts = new int[order.length];
        Arrays.fill(firsts, Integer.MAX_VALUE);
        double squares = 0;
        for (int node : order) {
            int floor = model.floorOf(node);
            firsts[node] = next;
            int reach = next;
            for (int neighbour : neighbours.get(node)) {
                reach = Math.min(reach, firsts[neighbour]);
            }
            for (int slot = 0; slot < SLOTS; slot++) {
                if (isHeld(model, node, slot)) {
                    numbers[node][slot] = HELD;
                } else if (floor >= 0 && isInPlan(slot)) {
                    numbers[node][slot] = Diaphragm.FREEDOMS * floor + Math.min(slot, 2);
                } else {
                    squares += Math.pow(next - reach, 2);
                    numbers[node][slot] = next++;
                    owned.add(SLOTS * node + slot);
                }
            }
        }
        owners = owned.build().toArray();
        work = squares;
    }

    /** In the order of the levels or in that of {@link NodeOrder}, whichever is less work. Refuses too much. */
    static Freedoms of(Model model) {
        List<List<Integer>> neighbours = NodeOrder.neighbours(model);
        Freedoms byLevel = new Freedoms(model, neighbours, NodeOrder.byLevel(model));
        Freedoms banded = new Freedoms(model, neighbours, NodeOrder.reverseCuthillMcKee(neighbours));
        Freedoms best = banded.work < byLevel.work ? banded : byLevel;
        if (best.work > MOST_WORK) {
            throw new InvalidInputException("is too large: its stiffness takes " + Numbers.text(best.work / MOST_WORK)
                    + " times the limit of work, which is that of about 60 storeys of 200 columns");
        }
        return best;
    }

    /** Whether a floor moves that slot. */
    static boolean isInPlan(int slot) {
        return slot < Z || slot == TWIST;
    }

    private static boolean isHeld(Model model, int node, int slot) {
        Support support = model.nodes().get(node).support();
        return (model.planar() && slot % 2 == 1)
                || (isInPlan(slot)
                        ? support != Support.NONE
                        : slot == Z ? support.carriesWeight() : support == Support.FIXED);
    }

    /** The number of the floors' freedoms. */
    int floors() {
        return floors;
    }

    int joints() {
        return owners.length;
    }

    int size() {
        return floors + joints();
    }

    /** The sum of the squares of the rows' widths, which is about the multiplications of a factorisation. */
    double work() {
        return work;
    }

    /** The freedom in a node's slot, or {@link #HELD}. */
    int of(int node, int slot) {
        return numbers[node][slot];
    }

    /** The node of a joint's freedom. */
    int node(int freedom) {
        return owners[freedom - floors] / SLOTS;
    }

    /** Whether a joint's freedom is a rotation. */
    boolean turns(int freedom) {
        return owners[freedom - floors] % SLOTS > Z;
    }
}
