package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Node;
import org.ductile.structure.model.Pins;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.SpatialModel.Kind;

/**
 * A vertical plane through a model, with the members that lie in it.
 *
 * @param along its direction in plan
 * @param left where its leftmost node lies along that, m
 */
record Plane(Model model, Vector3 along, double left, List<Member> members) {
    /** m. */
    private static final double THICKNESS = 0.05;

    private static final int MOST = 120;

    /**
     * The planes of the beams and braces, those with most rigid ends and braces first. A model of columns alone has the
     * plane along x of each.
     */
    static List<Plane> of(Model model) {
        List<Member> seeds = model.members().stream()
                .sorted(Comparator.comparing((Member member) -> member.label().kind() == Kind.COLUMN)
                        .thenComparing(member -> !resists(member)))
                .toList();
        Set<Member> placed = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Plane> planes = new ArrayList<>();
        for (Member seed : seeds) {
            if (planes.size() < MOST && !placed.contains(seed)) {
                Plane plane = through(model, seed);
                placed.addAll(plane.members);
                planes.add(plane);
            }
        }
        planes.sort(Comparator.comparingLong(
                plane -> -plane.members.stream().filter(Plane::resists).count()));
        return planes;
    }

    private static boolean resists(Member member) {
        return member.label().kind() == Kind.BRACE
                || (member.label().kind() == Kind.BEAM && !member.pins().equals(Pins.BOTH));
    }

    private static Plane through(Model model, Member seed) {
        Vector3 chord = model.chord(seed);
        double sign = (Math.abs(chord.x()) > THICKNESS ? chord.x() : chord.y()) < 0 ? -1 : 1;
        Vector3 along = chord.lengthInPlan() < THICKNESS
                ? Vector3.inPlan(0)
                : new Vector3(sign * chord.x(), sign * chord.y(), 0).unit();
        Vector3 normal = along.cross(Vector3.UP);
        double offset = normal.dot(model.at(seed.start()));
        List<Member> members = model.members().stream()
                .filter(member -> Math.abs(normal.dot(model.at(member.start())) - offset) <= THICKNESS
                        && Math.abs(normal.dot(model.at(member.end())) - offset) <= THICKNESS)
                .toList();
        double left = nodes(model, members)
                .mapToDouble(node -> along.dot(node.at()))
                .min()
                .orElseThrow();
        return new Plane(model, along, left, members);
    }

    private static Stream<Node> nodes(Model model, List<Member> members) {
        return members.stream()
                .flatMapToInt(member -> IntStream.of(member.start(), member.end()))
                .distinct()
                .mapToObj(model.nodes()::get);
    }

    Stream<Node> nodes() {
        return nodes(model, members);
    }

    /** From its leftmost node, m. */
    double x(Vector3 point) {
        return along.dot(point) - left;
    }

    /** By the lowest node at each of its two edges. */
    String name() {
        Comparator<Node> lowest = Comparator.comparingDouble(node -> node.at().z());
        Comparator<Node> leftmost = Comparator.comparingLong(node -> Math.round(x(node.at()) / THICKNESS));
        return "from "
                + nodes().min(leftmost.thenComparing(lowest)).orElseThrow().name() + " to "
                + nodes().min(leftmost.reversed().thenComparing(lowest))
                        .orElseThrow()
                        .name();
    }
}
