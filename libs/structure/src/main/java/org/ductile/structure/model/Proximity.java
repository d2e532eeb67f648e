package org.ductile.structure.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a model that come near each other, by a sweep along a direction that no grid follows. */
public final class Proximity {
    /** Parts nearer than this were meant to meet, m. */
    public static final double NEAR = 0.02;

    private static final Vector3 SWEEP = new Vector3(0.31, 0.17, 0.94).unit();

    /** About a second of work. No real building comes near it. */
    private static final long MOST_PAIRS = 100_000_000;

    /** Places among the nodes or the members, the lower first, and a point where they are near. */
    public record Pair(int first, int second, Vector3 at) {}

    /** {@code complete} is false if the search stopped early, at its limit of pairs or of work. */
    public record Found(List<Pair> pairs, boolean complete) {}

    private record Segment(int place, int start, int end, Vector3 from, Vector3 to) {
        double low() {
            return Math.min(SWEEP.dot(from), SWEEP.dot(to));
        }

        double high() {
            return Math.max(SWEEP.dot(from), SWEEP.dot(to));
        }

        boolean isApartFrom(Segment other) {
            return apart(from.x(), to.x(), other.from.x(), other.to.x())
                    || apart(from.y(), to.y(), other.from.y(), other.to.y())
                    || apart(from.z(), to.z(), other.from.z(), other.to.z());
        }

        private static boolean apart(double a, double b, double c, double d) {
            return (a > b ? a : b) + NEAR < (c < d ? c : d) || (c > d ? c : d) + NEAR < (a < b ? a : b);
        }

        boolean has(int node) {
            return start == node || end == node;
        }

        Vector3 nearest(Vector3 point) {
            Vector3 chord = to.minus(from);
            double squared = chord.dot(chord);
            return squared == 0 ? from : along(point.minus(from).dot(chord) / squared);
        }

        Vector3 along(double share) {
            return from.plus(to.minus(from), Math.max(0, Math.min(1, share)));
        }

        boolean touches(Vector3 point) {
            return nearest(point).minus(point).length() <= NEAR;
        }
    }

    private Proximity() {}

    /** Two nodes that nearly coincide, if any do. */
    public static Optional<Pair> coinciding(List<Node> nodes) {
        List<Segment> points = IntStream.range(0, nodes.size())
                .mapToObj(i ->
                        new Segment(i, i, i, nodes.get(i).at(), nodes.get(i).at()))
                .toList();
        return sweep(points, 1, Long.MAX_VALUE).pairs.stream().findFirst();
    }

    /** Up to {@code most} pairs of members that cross, touch or overlap where they share no node. */
    static Found crossing(Model model, int most) {
        List<Segment> segments = new ArrayList<>();
        for (Member member : model.members()) {
            segments.add(new Segment(
                    segments.size(), member.start(), member.end(), model.at(member.start()), model.at(member.end())));
        }
        return sweep(segments, most, MOST_PAIRS);
    }

    private static Found sweep(List<Segment> given, int most, long mostWork) {
        Segment[] segments =
                given.stream().sorted(Comparator.comparingDouble(Segment::low)).toArray(Segment[]::new);
        double[] lows = Arrays.stream(segments).mapToDouble(Segment::low).toArray();
        List<Pair> pairs = new ArrayList<>();
        long work = 0;
        for (int i = 0; i < segments.length; i++) {
            Segment one = segments[i];
            double reach = one.high() + NEAR;
            for (int j = i + 1; j < segments.length && lows[j] <= reach; j++) {
                Segment other = segments[j];
                Vector3 at = one.isApartFrom(other) ? null : meeting(one, other);
                if (at != null) {
                    pairs.add(new Pair(Math.min(one.place, other.place), Math.max(one.place, other.place), at));
                }
                if (pairs.size() == most || ++work > mostWork) {
                    return new Found(pairs, false);
                }
            }
        }
        return new Found(pairs, true);
    }

    /** The nearest points of two segments are an end of one, or else those of their lines. */
    private static @Nullable Vector3 meeting(Segment one, Segment other) {
        if (one.has(other.start) && one.has(other.end)) {
            return one.along(0.5);
        }
        Vector3 end = looseEndOn(one, other);
        end = end != null ? end : looseEndOn(other, one);
        if (end != null || one.has(other.start) || one.has(other.end)) {
            return end;
        }
        Vector3 second = other.to.minus(other.from);
        Vector3 normal = one.to.minus(one.from).cross(second);
        double squared = normal.dot(normal);
        if (squared == 0) {
            return null;
        }
        Vector3 point = one.along(other.from.minus(one.from).cross(second).dot(normal) / squared);
        return other.touches(point) ? point : null;
    }

    private static @Nullable Vector3 looseEndOn(Segment segment, Segment other) {
        if (!segment.has(other.start) && segment.touches(other.from)) {
            return other.from;
        }
        return !segment.has(other.end) && segment.touches(other.to) ? other.to : null;
    }
}
