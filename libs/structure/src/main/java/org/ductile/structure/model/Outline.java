package org.ductile.structure.model;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The shape of a floor in plan: what its outermost beams enclose if that takes in all its nodes, and otherwise the
 * convex hull of the nodes. Nodes in one line have no area, and then their own centroid and radius.
 *
 * @param area m²
 * @param x the centroid, m
 * @param y the centroid, m
 * @param radiusSquared the square of the polar radius of gyration about the centroid, m²
 */
public record Outline(double area, double x, double y, double radiusSquared) {
    private static final double NO_AREA = 1e-6;
    private static final Comparator<Vector3> FROM_THE_LEFT =
            Comparator.comparingDouble(Vector3::x).thenComparingDouble(Vector3::y);

    /** A beam is the pair of its ends, which are among the points. */
    public static Outline of(List<Vector3> points, List<List<Vector3>> beams) {
        List<Vector3> around = walkAround(Collections.min(points, FROM_THE_LEFT), beams);
        Outline enclosed = ofPolygon(around);
        if (enclosed.area > NO_AREA && encloses(around, points)) {
            return enclosed;
        }
        Outline hull = ofPolygon(hull(points));
        return hull.area > NO_AREA ? hull : ofPoints(points);
    }

    /** The corners run anticlockwise; otherwise the area is negative. */
    public static Outline ofPolygon(List<Vector3> corners) {
        Vector3 origin = corners.get(0);
        double[] sums = new double[4];
        for (int i = 1; i < corners.size(); i++) {
            Vector3 from = corners.get(i - 1).minus(origin);
            Vector3 to = corners.get(i).minus(origin);
            double cross = from.cross(to).z();
            sums[0] += cross / 2;
            sums[1] += cross * (from.x() + to.x()) / 6;
            sums[2] += cross * (from.y() + to.y()) / 6;
            sums[3] += cross * (from.dot(from) + from.dot(to) + to.dot(to)) / 12;
        }
        double x = sums[1] / sums[0];
        double y = sums[2] / sums[0];
        return new Outline(sums[0], origin.x() + x, origin.y() + y, sums[3] / sums[0] - x * x - y * y);
    }

    public static Outline ofPoints(List<Vector3> points) {
        Outline all = ofParts(points.stream()
                .map(point -> new Outline(1, point.x(), point.y(), 0))
                .toList());
        return new Outline(0, all.x, all.y, all.radiusSquared);
    }

    /** Of parts that do not overlap. */
    public static Outline ofParts(List<Outline> parts) {
        Outline first = parts.get(0);
        double area = parts.stream().mapToDouble(Outline::area).sum();
        double x = first.x
                + parts.stream()
                                .mapToDouble(part -> part.area * (part.x - first.x))
                                .sum()
                        / area;
        double y = first.y
                + parts.stream()
                                .mapToDouble(part -> part.area * (part.y - first.y))
                                .sum()
                        / area;
        double polar = parts.stream()
                .mapToDouble(
                        part -> part.area * (part.radiusSquared + Math.pow(part.x - x, 2) + Math.pow(part.y - y, 2)))
                .sum();
        return new Outline(area, x, y, polar / area);
    }

    /** Anticlockwise from the leftmost point, always along the beam furthest to the right. */
    private static List<Vector3> walkAround(Vector3 leftmost, List<List<Vector3>> beams) {
        Map<Vector3, List<Vector3>> neighbours = new HashMap<>();
        for (List<Vector3> beam : beams) {
            neighbours.computeIfAbsent(beam.get(0), end -> new ArrayList<>()).add(beam.get(1));
            neighbours.computeIfAbsent(beam.get(1), end -> new ArrayList<>()).add(beam.get(0));
        }
        List<Vector3> corners = new ArrayList<>(List.of(leftmost));
        Set<List<Vector3>> walked = new HashSet<>();
        Vector3 back = new Vector3(-1, 0, 0);
        for (Vector3 here = leftmost; neighbours.containsKey(here); ) {
            Vector3 next = rightmost(here, back, neighbours.get(here));
            if (!walked.add(List.of(here, next))) {
                break;
            }
            corners.add(next);
            back = here.minus(next);
            here = next;
        }
        return corners;
    }

    private static Vector3 rightmost(Vector3 here, Vector3 back, List<Vector3> onward) {
        return Collections.min(onward, Comparator.comparingDouble(next -> {
            Vector3 step = next.minus(here);
            double turn = Math.atan2(back.cross(step).z(), back.dot(step));
            return turn > 1e-9 ? turn : turn + 2 * Math.PI;
        }));
    }

    private static boolean encloses(List<Vector3> corners, List<Vector3> points) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(corners.get(0).x(), corners.get(0).y());
        corners.forEach(corner -> shape.lineTo(corner.x(), corner.y()));
        Set<Vector3> onIt = Set.copyOf(corners);
        return points.stream().allMatch(point -> onIt.contains(point) || shape.contains(point.x(), point.y()));
    }

    /** Andrew's (1979) monotone chain. */
    private static List<Vector3> hull(List<Vector3> points) {
        List<Vector3> corners = chain(points.stream().sorted(FROM_THE_LEFT).toList());
        corners.addAll(chain(points.stream().sorted(FROM_THE_LEFT.reversed()).toList()));
        return corners;
    }

    private static List<Vector3> chain(List<Vector3> sorted) {
        List<Vector3> chain = new ArrayList<>();
        for (Vector3 point : sorted) {
            for (int last = chain.size() - 1; last > 0; last--) {
                Vector3 before = chain.get(last - 1);
                if (chain.get(last).minus(before).cross(point.minus(before)).z() > 0) {
                    break;
                }
                chain.remove(last);
            }
            chain.add(point);
        }
        return chain;
    }
}
