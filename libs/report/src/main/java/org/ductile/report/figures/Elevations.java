package org.ductile.report.figures;

import static org.ductile.core.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ductile.core.units.UnitSystem;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Node;
import org.ductile.structure.model.Support;
import org.ductile.structure.model.Vector3;

/** A model's vertical planes, with their supports, pins and braces. */
public final class Elevations {
    static final int MOST = 12;
    private static final int MOST_NAMED = 6;

    /** The least room for a label beside the next, in pixels. */
    private static final double LABEL_WIDTH = 42;

    private static final double LABEL_HEIGHT = 13;

    private Elevations() {}

    /** One for each plane that looks different from those before it. */
    public static List<Drawing> of(Model model, UnitSystem units) {
        Map<Object, List<Plane>> alike = new LinkedHashMap<>();
        for (Plane plane : Plane.of(model)) {
            Object supports = plane.nodes()
                    .filter(node -> node.support() != Support.NONE)
                    .map(node -> List.of(Math.round(100 * plane.x(node.at())), node.support()))
                    .collect(Collectors.toSet());
            alike.computeIfAbsent(
                            List.of(MemberPen.look(model, plane.members(), plane::x, Vector3::z), supports),
                            key -> new ArrayList<>())
                    .add(plane);
        }
        String cut = alike.size() > MOST ? " These are the first " + MOST + " elevations that differ." : "";
        return alike.values().stream()
                .limit(MOST)
                .map(planes -> draw(planes.get(0), "Elevation ", (sameAs(planes) + cut).strip(), units)
                        .drawing())
                .toList();
    }

    private static String sameAs(List<Plane> planes) {
        int more = planes.size() - 1 - MOST_NAMED;
        return planes.size() == 1
                ? ""
                : "Drawn alike: "
                        + planes.stream()
                                .skip(1)
                                .limit(MOST_NAMED)
                                .map(Plane::name)
                                .collect(Collectors.joining("; ")) + (more > 0 ? "; and " + more + " more." : ".");
    }

    static MemberPen draw(Plane plane, String title, String caption, UnitSystem units) {
        Model model = plane.model();
        DoubleSummaryStatistics heights =
                plane.nodes().mapToDouble(node -> node.at().z()).summaryStatistics();
        Drawing drawing = new Drawing(
                title + plane.name(),
                caption,
                plane.nodes().mapToDouble(node -> plane.x(node.at())).summaryStatistics(),
                heights);
        double free = Double.NEGATIVE_INFINITY;
        for (int floor = -1; floor < model.levels().count(); floor++) {
            double z = model.levels().elevation(floor);
            if (z >= Math.max(free, heights.getMin()) && z <= heights.getMax()) {
                drawing.label(units.text(LENGTH, z), "end", 0, z, -11, 0);
                free = z + drawing.metres(LABEL_HEIGHT);
            }
        }
        free = Double.NEGATIVE_INFINITY;
        for (Node node : plane.nodes()
                .sorted(Comparator.comparingDouble(one -> plane.x(one.at())))
                .toList()) {
            double x = plane.x(node.at());
            support(drawing, node.support(), x, node.at().z());
            if (node.support().carriesWeight() && x >= free) {
                drawing.label(node.name(), "middle", x, heights.getMin(), 0, 16);
                drawing.label(units.text(LENGTH, Math.round(1000 * x) / 1000.0), "middle", x, heights.getMin(), 0, 29);
                free = x + drawing.metres(LABEL_WIDTH);
            }
        }
        MemberPen pen = new MemberPen(model, drawing, plane::x, Vector3::z);
        pen.draw(plane.members());
        return pen;
    }

    /** A bar for a fixed support, a triangle under a pinned one, and a triangle beside a lateral one. */
    private static void support(Drawing drawing, Support support, double x, double z) {
        double size = drawing.metres(4);
        double[] corners = switch (support) {
            case NONE -> new double[0];
            case FIXED -> new double[] {-2, 0, 2, 0};
            case PINNED -> new double[] {0, 0, -1, -2, 1, -2, 0, 0};
            case LATERAL -> new double[] {0, 0, -2, 1, -2, -1, 0, 0};
        };
        for (int i = 2; i < corners.length; i += 2) {
            drawing.line(
                    "ground",
                    x + size * corners[i - 2],
                    z + size * corners[i - 1],
                    x + size * corners[i],
                    z + size * corners[i + 1],
                    "Support: " + support.name().toLowerCase(Locale.ROOT));
        }
    }
}
