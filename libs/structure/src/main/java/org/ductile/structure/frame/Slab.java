package org.ductile.structure.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ductile.structure.frame.Plan.Beam;
import org.ductile.structure.frame.Plan.Column;

/**
 * The floor that a plan's beams enclose. Without a {@link Panel}, the centroid and the radius are those of the columns.
 * Loads are spread when they are first asked for. Thread-safe.
 */
public final class Slab {
    private final List<Panel> panels = new ArrayList<>();
    private final Map<Beam, SpanLoad> loads = new HashMap<>();
    private final Column origin;
    private double area;
    private double firstX;
    private double firstY;
    private double polar;
    private final double measure;

    public Slab(Plan plan) {
        origin = plan.columns().get(0);
        Map<Column, List<Beam>> leaving = new HashMap<>();
        for (Beam beam : plan.beams()) {
            leaving.computeIfAbsent(beam.start(), column -> new ArrayList<>()).add(beam);
            leaving.computeIfAbsent(beam.end(), column -> new ArrayList<>()).add(reverse(beam));
        }
        leaving.values().forEach(beams -> beams.sort(Comparator.comparingDouble(Beam::bearing)));
        Set<Beam> walked = new HashSet<>();
        Set<Beam> given = Set.copyOf(plan.beams());
        for (Beam beam : plan.beams()) {
            addPanel(walk(beam, leaving, walked), given);
            addPanel(walk(reverse(beam), leaving, walked), given);
        }
        if (area == 0) {
            for (Column column : plan.columns()) {
                firstX += column.x() - origin.x();
                firstY += column.y() - origin.y();
                polar += Math.pow(column.x() - origin.x(), 2) + Math.pow(column.y() - origin.y(), 2);
            }
        }
        measure = area == 0 ? plan.columns().size() : area;
    }

    /** m². */
    public double area() {
        return area;
    }

    /** The centroid, m. */
    public double x() {
        return origin.x() + firstX / measure;
    }

    public double y() {
        return origin.y() + firstY / measure;
    }

    /** The square of the polar radius of gyration about the centroid, m². */
    public double radiusSquared() {
        return polar / measure - (firstX * firstX + firstY * firstY) / (measure * measure);
    }

    /** A beam's share of a floor load of 1 kN/m². */
    synchronized SpanLoad load(Beam beam) {
        if (loads.isEmpty()) {
            panels.forEach(panel -> panel.spread(loads));
        }
        return loads.getOrDefault(beam, SpanLoad.NONE);
    }

    /** The edges of the face to the left of an edge; none if it was walked before. */
    private static List<Beam> walk(Beam first, Map<Column, List<Beam>> leaving, Set<Beam> walked) {
        List<Beam> edges = new ArrayList<>();
        Beam edge = first;
        while (walked.add(edge)) {
            edges.add(edge);
            List<Beam> onward = Objects.requireNonNull(leaving.get(edge.end()));
            edge = onward.get(Math.floorMod(onward.indexOf(reverse(edge)) - 1, onward.size()));
        }
        return edges;
    }

    /** The outside runs clockwise, and so has a negative area. */
    private void addPanel(List<Beam> edges, Set<Beam> given) {
        double[] sums = new double[4];
        for (Beam edge : edges) {
            double x0 = edge.start().x() - origin.x();
            double y0 = edge.start().y() - origin.y();
            double x1 = edge.end().x() - origin.x();
            double y1 = edge.end().y() - origin.y();
            double cross = x0 * y1 - x1 * y0;
            sums[0] += cross / 2;
            sums[1] += cross * (x0 + x1) / 6;
            sums[2] += cross * (y0 + y1) / 6;
            sums[3] += cross * (x0 * x0 + x0 * x1 + x1 * x1 + y0 * y0 + y0 * y1 + y1 * y1) / 12;
        }
        if (sums[0] > 1e-6) {
            area += sums[0];
            firstX += sums[1];
            firstY += sums[2];
            polar += sums[3];
            panels.add(new Panel(
                    edges,
                    edges.stream()
                            .map(edge -> given.contains(edge) ? edge : reverse(edge))
                            .distinct()
                            .toList(),
                    sums[0]));
        }
    }

    private static Beam reverse(Beam beam) {
        return new Beam(beam.end(), beam.start());
    }
}
