package org.ductile.report.figures;

import static org.ductile.core.units.Measure.LENGTH;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.ductile.core.Numbers;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Wall;
import org.ductile.events.WallPlanStructure;

/** Walls in plan, numbered as in the tables. */
public final class WallPlans {
    private WallPlans() {}

    public static Drawing of(WallPlanStructure plan, double direction, UnitSystem units) {
        List<Wall> walls = plan.getWalls();
        double reach = walls.stream()
                .mapToDouble(wall -> Math.hypot(wall.getX(), wall.getY()))
                .reduce(1, Math::max);
        DoubleSummaryStatistics xs = DoubleStream.of(0).summaryStatistics();
        DoubleSummaryStatistics ys = DoubleStream.of(0).summaryStatistics();
        List<double[]> ends = walls.stream().map(wall -> ends(wall, reach)).toList();
        for (double[] end : ends) {
            DoubleStream.of(end[0], end[2]).forEach(xs);
            DoubleStream.of(end[1], end[3]).forEach(ys);
        }
        boolean toScale = walls.stream().allMatch(wall -> wall.getLength() != null);
        Drawing drawing = new Drawing(
                "Wall plan",
                "Walls by number, with x and y from the centre of mass in " + units.symbol(LENGTH)
                        + ". Shaking acts along the dashed line, at "
                        + Numbers.text(direction) + "° from x."
                        + (toScale ? "" : " Walls without a length are drawn at a nominal one."),
                xs,
                ys);
        double cos = drawing.metres(45) * Math.cos(Math.toRadians(direction));
        double sin = drawing.metres(45) * Math.sin(Math.toRadians(direction));
        drawing.line("shaking", -cos, -sin, cos, sin);
        for (int i = 0; i < walls.size(); i++) {
            Wall wall = walls.get(i);
            double[] end = ends.get(i);
            drawing.line("wall", end[0], end[1], end[2], end[3]);
            String label = (i + 1) + " (" + Numbers.text(units.value(LENGTH, wall.getX())) + ", "
                    + Numbers.text(units.value(LENGTH, wall.getY())) + ")";
            drawing.label(label, "middle", wall.getX(), Math.min(end[1], end[3]), 0, 15);
        }
        drawing.dot("io", 0, 0, 5, "Centre of mass");
        drawing.key("points io", "Centre of mass");
        return drawing;
    }

    /** x and y of one end, then of the other. */
    private static double[] ends(Wall wall, double reach) {
        double half = Objects.requireNonNullElse(wall.getLength(), 0.4 * reach) / 2;
        double dx = half * Math.cos(Math.toRadians(wall.getAngle()));
        double dy = half * Math.sin(Math.toRadians(wall.getAngle()));
        return new double[] {wall.getX() - dx, wall.getY() - dy, wall.getX() + dx, wall.getY() + dy};
    }
}
