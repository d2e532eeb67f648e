package org.ductile.structure.model;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.core.Units;

/** What can be analysed in a model, but is most likely a mistake. Each doubt is a sentence. */
public final class Doubts {
    private static final int MOST_NAMED = 10;

    /** Of a floor's mass to that of its loads, either way. */
    private static final double FAR = 1.5;

    /** A node this near a floor was most likely meant to be on it, m. */
    private static final double NEAR_A_FLOOR = 0.1;

    private Doubts() {}

    /** Of the nodes and members, as someone wrote them one by one. */
    public static List<String> ofGeometry(Model model) {
        List<String> doubts = new ArrayList<>(crossings(model));
        List<List<Integer>> joints = model.joints();
        named(
                        model,
                        "No member meets these supports: ",
                        node -> joints.get(node).isEmpty())
                .ifPresent(doubts::add);
        named(
                        model,
                        "These nodes are within " + text(NEAR_A_FLOOR)
                                + " m of a floor but not on it, so it does not hold them: ",
                        node -> missesAFloor(model, node))
                .ifPresent(doubts::add);
        if (isFlat(model)) {
            doubts.add(
                    "All nodes lie in the x-z plane, but the model can leave it. For a plane frame, give planar: true.");
        }
        return doubts;
    }

    /** Of masses that are far from the floors' loads, where there are any loads. */
    public static List<String> ofMasses(Model model) {
        double[] weights = model.weights();
        if (Numbers.peak(weights) == 0) {
            return List.of();
        }
        double[] masses = model.floors().stream()
                .mapToDouble(floor -> floor.diaphragm().mass())
                .toArray();
        int[] far = IntStream.range(0, masses.length)
                .filter(i -> masses[i] * Units.G > FAR * weights[i] || weights[i] > FAR * masses[i] * Units.G)
                .toArray();
        if (far.length == 0) {
            return List.of();
        }
        int floor = far[0];
        double weighed = weights[floor] / Units.G;
        return List.of(
                "Floor " + (floor + 1) + " has a mass of " + text(masses[floor]) + " t, far from the "
                        + text(weighed) + " t that its loads weigh"
                        + (far.length > 1 ? ", and so it is on " + far.length + " floors" : "")
                        + (masses[floor] > weighed
                                ? ". P-delta comes from the loads, so it is too low: check the units, and add the missing loads."
                                : ". The seismic forces come from the mass, so they are too low: check the units, and give the whole mass."));
    }

    /** Whether it lies in the x–z plane without being held to it. */
    public static boolean isFlat(Model model) {
        return !model.planar()
                && model.nodes().stream()
                        .allMatch(node -> node.at().y() == model.at(0).y());
    }

    private static List<String> crossings(Model model) {
        Proximity.Found found = Proximity.crossing(model, MOST_NAMED);
        List<String> doubts = new ArrayList<>();
        for (Proximity.Pair pair : found.pairs()) {
            Vector3 at = pair.at();
            doubts.add(
                    "The members " + model.members().get(pair.first()).label().name() + " and "
                            + model.members().get(pair.second()).label().name()
                            + " cross or overlap without a node in common at x = "
                            + text(at.x()) + ", y = " + text(at.y()) + ", z = " + text(at.z())
                            + " m, so they are not joined there.");
        }
        if (!found.complete()) {
            doubts.add("More members may cross without a node: the search stopped early.");
        }
        return doubts;
    }

    private static boolean missesAFloor(Model model, int node) {
        double z = model.at(node).z();
        int floor = model.levels().storey(z - NEAR_A_FLOOR);
        return model.floorOf(node) < 0
                && IntStream.of(floor, model.levels().storey(z))
                        .anyMatch(near -> near >= 0 && Math.abs(model.levels().elevation(near) - z) < NEAR_A_FLOOR);
    }

    private static Optional<String> named(Model model, String opening, IntPredicate doubtful) {
        List<String> names = IntStream.range(0, model.nodes().size())
                .filter(doubtful)
                .mapToObj(node -> model.nodes().get(node).name())
                .toList();
        int more = names.size() - MOST_NAMED;
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(opening
                        + String.join(", ", more > 0 ? names.subList(0, MOST_NAMED) : names)
                        + (more > 0 ? " and " + more + " more." : "."));
    }
}
