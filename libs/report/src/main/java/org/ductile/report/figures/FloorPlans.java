package org.ductile.report.figures;

import static org.ductile.core.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.core.units.UnitSystem;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Node;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** A model's floors from above: their beams, the columns and braces under them, and their centres of mass. */
public final class FloorPlans {
    private static final int MOST = 6;

    /** Half the length of a column's web, in pixels. */
    private static final double WEB = 4;

    private FloorPlans() {}

    /** One for each run of floors that look alike. */
    public static List<Drawing> of(Model model, UnitSystem units) {
        Map<Integer, List<Member>> storeys = model.members().stream()
                .collect(Collectors.groupingBy(member -> member.label().storey()));
        List<Integer> firsts = new ArrayList<>();
        Object last = List.of();
        for (int floor = 0; floor < model.floors().size(); floor++) {
            List<Member> members = storeys.getOrDefault(floor, List.of());
            Diaphragm mass = model.floors().get(floor).diaphragm();
            Object look = List.of(
                    MemberPen.look(model, members, Vector3::x, Vector3::y),
                    Math.round(100 * mass.x()),
                    Math.round(100 * mass.y()));
            if (!look.equals(last)) {
                firsts.add(floor);
            }
            last = look;
        }
        firsts.add(model.floors().size());
        String caption =
                "From above, with x to the right. A column is a stroke along its web. Pale beams are pinned at both ends."
                        + (firsts.size() > MOST + 1 ? " These are the first " + MOST + " plans that differ." : "");
        return IntStream.range(0, Math.min(MOST, firsts.size() - 1))
                .mapToObj(i -> {
                    int first = firsts.get(i);
                    int top = firsts.get(i + 1);
                    String title =
                            first + 1 == top ? "Plan of floor " + top : "Plan of floors " + (first + 1) + " to " + top;
                    Drawing drawing = new Drawing(title, caption, extent(model, Vector3::x), extent(model, Vector3::y));
                    draw(model, first, storeys.getOrDefault(first, List.of()), drawing);
                    label(model, drawing, units);
                    return drawing;
                })
                .toList();
    }

    private static void draw(Model model, int floor, List<Member> members, Drawing drawing) {
        Map<Boolean, List<Member>> upright = members.stream()
                .collect(Collectors.partitioningBy(member -> member.label().kind() == Kind.COLUMN));
        new MemberPen(model, drawing, Vector3::x, Vector3::y).draw(upright.getOrDefault(false, List.of()));
        for (Member column : upright.getOrDefault(true, List.of())) {
            Vector3 web = webInPlan(model, column);
            Vector3 from = model.at(column.end()).plus(web, -drawing.metres(WEB));
            Vector3 to = model.at(column.end()).plus(web, drawing.metres(WEB));
            drawing.line(
                    "column",
                    from.x(),
                    from.y(),
                    to.x(),
                    to.y(),
                    MemberPen.name(column) + ": " + column.section().name());
        }
        Diaphragm mass = model.floors().get(floor).diaphragm();
        drawing.dot("ls", mass.x(), mass.y(), 4, "Centre of mass");
        drawing.key("points ls", "Centre of mass");
    }

    /** A leaning column's upright web points the way that it leans. */
    private static Vector3 webInPlan(Model model, Member column) {
        Vector3 web = column.web().lengthInPlan() > 0 ? column.web() : model.chord(column);
        return new Vector3(web.x(), web.y(), 0).unit();
    }

    /** The coordinates of the edges. */
    private static void label(Model model, Drawing drawing, UnitSystem units) {
        DoubleSummaryStatistics xs = extent(model, Vector3::x);
        DoubleSummaryStatistics ys = extent(model, Vector3::y);
        DoubleStream.of(xs.getMin(), xs.getMax())
                .distinct()
                .forEach(x -> drawing.label(units.text(LENGTH, x), "middle", x, ys.getMin(), 0, 18));
        DoubleStream.of(ys.getMin(), ys.getMax())
                .distinct()
                .forEach(y -> drawing.label(units.text(LENGTH, y), "end", xs.getMin(), y, -10, 0));
    }

    private static DoubleSummaryStatistics extent(Model model, ToDoubleFunction<Vector3> coordinate) {
        return model.nodes().stream().map(Node::at).mapToDouble(coordinate).summaryStatistics();
    }
}
