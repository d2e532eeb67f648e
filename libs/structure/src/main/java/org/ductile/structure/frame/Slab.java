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
import org.ductile.structure.model.Outline;
import org.ductile.structure.model.Vector3;

/** The floor that a plan's beams enclose. Loads are spread when they are first asked for. Thread-safe. */
public final class Slab {
    private final List<Panel> panels = new ArrayList<>();
    private final Map<Beam, BeamLoad> loads = new HashMap<>();
    private final Outline outline;

    public Slab(Plan plan) {
        Map<Column, List<Beam>> leaving = new HashMap<>();
        for (Beam beam : plan.beams()) {
            leaving.computeIfAbsent(beam.start(), column -> new ArrayList<>()).add(beam);
            leaving.computeIfAbsent(beam.end(), column -> new ArrayList<>()).add(beam.reversed());
        }
        leaving.values().forEach(beams -> beams.sort(Comparator.comparingDouble(Beam::bearing)));
        Set<Beam> walked = new HashSet<>();
        Set<Beam> given = Set.copyOf(plan.beams());
        List<Outline> parts = new ArrayList<>();
        for (Beam beam : plan.beams()) {
            addPanel(walk(beam, leaving, walked), given, parts);
            addPanel(walk(beam.reversed(), leaving, walked), given, parts);
        }
        outline = parts.isEmpty()
                ? Outline.ofPoints(plan.columns().stream().map(Slab::point).toList())
                : Outline.ofParts(parts);
    }

    /** Without a {@link Panel}, that of the columns. */
    public Outline outline() {
        return outline;
    }

    /** A beam's share of a floor load of 1 kN/m². */
    synchronized BeamLoad load(Beam beam) {
        if (loads.isEmpty()) {
            panels.forEach(panel -> panel.spread(loads));
        }
        return loads.getOrDefault(beam, BeamLoad.NONE);
    }

    /** The edges of the face to the left of an edge; none if it was walked before. */
    private static List<Beam> walk(Beam first, Map<Column, List<Beam>> leaving, Set<Beam> walked) {
        List<Beam> edges = new ArrayList<>();
        Beam edge = first;
        while (walked.add(edge)) {
            edges.add(edge);
            List<Beam> onward = Objects.requireNonNull(leaving.get(edge.end()));
            edge = onward.get(Math.floorMod(onward.indexOf(edge.reversed()) - 1, onward.size()));
        }
        return edges;
    }

    /** The outside runs clockwise, and so has a negative area. */
    private void addPanel(List<Beam> edges, Set<Beam> given, List<Outline> parts) {
        if (edges.isEmpty()) {
            return;
        }
        Outline part = Outline.ofPolygon(
                edges.stream().map(edge -> point(edge.start())).toList());
        if (part.area() > 1e-6) {
            parts.add(part);
            panels.add(new Panel(
                    edges,
                    edges.stream()
                            .map(edge -> given.contains(edge) ? edge : edge.reversed())
                            .distinct()
                            .toList(),
                    part.area()));
        }
    }

    private static Vector3 point(Column column) {
        return new Vector3(column.x(), column.y(), 0);
    }
}
