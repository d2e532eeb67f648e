package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ductile.core.Numbers;
import org.ductile.events.HingeState;
import org.ductile.events.PerformanceLevel;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Plan.Beam;
import org.ductile.structure.frame.Plan.Column;
import org.ductile.structure.frame.Storey;

/** A frame's yielded hinges, on the elevations of its lines of beams. */
public final class Elevations {
    private static final int MOST = 12;

    private record End(String member, int storey, String end) {}

    /** A vertical plane through beams. */
    private record Line(double cos, double sin, List<Column> columns) {
        boolean holds(Column column) {
            Column first = columns.get(0);
            return Math.abs((column.y() - first.y()) * cos - (column.x() - first.x()) * sin) < 0.01;
        }

        boolean holds(Beam beam) {
            return holds(beam.start()) && holds(beam.end());
        }

        double along(Column column) {
            return column.x() * cos + column.y() * sin;
        }
    }

    /** A hinge at a joint, on a member that leaves it by (dx, dy). */
    private record Mark(HingeState hinge, double x, double y, double dx, double dy) {}

    private final List<Storey> storeys;
    private final double[] levels;
    private final Map<End, HingeState> hinges = new HashMap<>();

    private Elevations(Frame frame, List<HingeState> locations) {
        storeys = frame.storeys();
        levels = new double[storeys.size() + 1];
        for (int i = 0; i < storeys.size(); i++) {
            levels[i + 1] = levels[i] + storeys.get(i).height();
        }
        locations.forEach(hinge -> hinges.put(new End(hinge.getMember(), hinge.getStorey(), hinge.getEnd()), hinge));
    }

    /** The lines with most hinges first, until every hinge is shown. */
    public static List<Drawing> of(Frame frame, List<HingeState> locations, String when) {
        Elevations all = new Elevations(frame, locations);
        Map<Line, List<Mark>> marks = new LinkedHashMap<>();
        all.lines().forEach(line -> marks.put(line, all.marks(line)));
        Set<HingeState> shown = new HashSet<>();
        List<Map.Entry<Line, List<Mark>>> chosen = new ArrayList<>();
        marks.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .forEachOrdered(entry -> {
                    if (chosen.size() < MOST
                            && shown.addAll(
                                    entry.getValue().stream().map(Mark::hinge).toList())) {
                        chosen.add(entry);
                    }
                });
        int hidden = locations.size() - shown.size();
        String caption = "Plastic rotations " + when + ", against the limits IO, LS and CP."
                + (hidden == 0
                        ? ""
                        : " Hinges on no elevation: " + hidden + "; pushover-hinge-locations.csv lists all.");
        return chosen.stream()
                .map(entry -> all.draw(entry.getKey(), entry.getValue(), caption))
                .toList();
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (Beam beam : storeys.get(0).plan().beams()) {
            if (lines.stream().noneMatch(line -> line.holds(beam))) {
                Line line = new Line(
                        (beam.end().x() - beam.start().x()) / beam.length(),
                        (beam.end().y() - beam.start().y()) / beam.length(),
                        List.of(beam.start()));
                lines.add(new Line(
                        line.cos(),
                        line.sin(),
                        storeys.get(0).plan().columns().stream()
                                .filter(line::holds)
                                .sorted(Comparator.comparingDouble(line::along))
                                .toList()));
            }
        }
        return lines;
    }

    private List<Mark> marks(Line line) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 1; i < levels.length; i++) {
            Storey storey = storeys.get(i - 1);
            for (Column column :
                    storey.plan().columns().stream().filter(line::holds).toList()) {
                mark(marks, new End(column.name(), i, "foot"), line.along(column), levels[i - 1], 0, storey.height());
                mark(marks, new End(column.name(), i, "top"), line.along(column), levels[i], 0, -storey.height());
            }
            for (Beam beam : storey.plan().beams().stream().filter(line::holds).toList()) {
                double span = line.along(beam.end()) - line.along(beam.start());
                mark(marks, new End(beam.name(), i, "start"), line.along(beam.start()), levels[i], span, 0);
                mark(marks, new End(beam.name(), i, "end"), line.along(beam.end()), levels[i], -span, 0);
            }
        }
        return marks;
    }

    private void mark(List<Mark> marks, End end, double x, double y, double dx, double dy) {
        HingeState hinge = hinges.get(end);
        if (hinge != null) {
            marks.add(new Mark(hinge, x, y, dx, dy));
        }
    }

    private Drawing draw(Line line, List<Mark> marks, String caption) {
        DoubleSummaryStatistics xs =
                line.columns().stream().mapToDouble(line::along).summaryStatistics();
        String title = "Hinges from " + line.columns().get(0).name() + " to "
                + line.columns().get(line.columns().size() - 1).name();
        Drawing drawing = new Drawing(title, caption, xs, Arrays.stream(levels).summaryStatistics());
        drawing.line("ground", xs.getMin() - drawing.metres(12), 0, xs.getMax() + drawing.metres(12), 0);
        for (Column column : line.columns()) {
            drawing.label(column.name(), "middle", line.along(column), 0, 0, 14);
            double distance = Math.round(100 * (line.along(column) - xs.getMin())) / 100.0;
            drawing.label(Numbers.text(distance) + " m", "middle", line.along(column), 0, 0, 28);
        }
        for (int i = 1; i < levels.length; i++) {
            Storey storey = storeys.get(i - 1);
            if (i % (1 + storeys.size() / 25) == 0) {
                drawing.label(Numbers.text(levels[i]) + " m", "end", xs.getMin(), levels[i], -10, 0);
            }
            for (Column column :
                    storey.plan().columns().stream().filter(line::holds).toList()) {
                drawing.line("member", line.along(column), levels[i - 1], line.along(column), levels[i]);
            }
            for (Beam beam : storey.plan().beams().stream().filter(line::holds).toList()) {
                drawing.line("member", line.along(beam.start()), levels[i], line.along(beam.end()), levels[i]);
            }
        }
        for (Mark mark : marks) {
            HingeState hinge = mark.hinge();
            double share = Math.min(0.25, drawing.metres(11) / Math.hypot(mark.dx(), mark.dy()));
            drawing.dot(
                    hinge.getLevel().name(),
                    mark.x() + share * mark.dx(),
                    mark.y() + share * mark.dy(),
                    hinge.getLevel() == PerformanceLevel.io ? 3.8 : 4.8,
                    hinge.getMember() + ", storey " + hinge.getStorey() + ", " + hinge.getEnd() + ": "
                            + Numbers.text(hinge.getRotation()) + " rad");
        }
        drawing.key("io", "Within IO");
        drawing.key("ls", "IO to LS");
        drawing.key("cp", "LS to CP");
        drawing.key("beyond", "Beyond CP");
        return drawing;
    }
}
