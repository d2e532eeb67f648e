package org.ductile.report.figures;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.Numbers;
import org.ductile.events.AdmissibleRegion;
import org.ductile.events.Branch;
import org.ductile.events.DesignMode;
import org.ductile.events.DesignResult;
import org.ductile.events.DesignedWall;
import org.ductile.events.ObjectiveDesign;
import org.ductile.events.WallDesignResult;
import org.ductile.events.YieldPointResult;
import org.ductile.report.figures.Plot.Point;
import org.ductile.report.figures.Plot.Style;
import org.ductile.report.tables.WallTables;
import org.jspecify.annotations.Nullable;

/** Plots of a design. */
public final class DesignPlots {
    private static final int MOST_MODES = 12;

    private DesignPlots() {}

    public static List<Plot> of(DesignResult design) {
        List<Plot> plots = new ArrayList<>();
        if (design.getYieldPoint() != null) {
            plots.add(region(design.getYieldPoint(), design.getObjectives()));
        }
        String cut = design.getModes().size() > MOST_MODES
                ? "The " + MOST_MODES + " modes with the largest base shears, at most."
                : "";
        plots.add(new Plot("Base shear by mode", "Mode", "Base shear")
                .y(FORCE)
                .add(Style.BARS, "Design", values(design, DesignMode::getBaseShear))
                .add(Style.PALE_BARS, "With the code's R", values(design, DesignMode::getCodeBaseShear))
                .caption(cut));
        plots.add(new Plot("Inelastic over elastic acceleration by mode", "Mode", "a_p (ratio)")
                .add(Style.BARS, "At the mode's own ductility", values(design, DesignMode::getAp))
                .caption(cut));
        if (design.getStoreyShears().size() > 1) {
            plots.add(Plot.profile("Storey shears", "Storey shear")
                    .x(FORCE)
                    .line("Design", Plot.storeys(design.getStoreyShears()))
                    .reference("With the code's R", Plot.storeys(design.getCodeStoreyShears())));
            plots.add(Plot.profile("Storey drifts", "Drift (% of storey height)")
                    .line("Expected peak", Plot.drifts(design.getDrifts()))
                    .reference("Elastic, under the design forces", Plot.drifts(design.getElasticDrifts())));
        }
        List<DesignedWall> walls = design.getWalls();
        plots.add(new Plot("Wall displacements", "Wall", "Displacement")
                .y(DISPLACEMENT)
                .add(Style.BARS, "Expected peak", Plot.counted(walls, DesignedWall::getDisplacement))
                .add(Style.PALE_BARS, "Limit", Plot.counted(walls, DesignedWall::getLimitDisplacement)));
        if (design.getModalPushover() != null) {
            plots.add(wallCurves(design.getModalPushover()));
        }
        return plots;
    }

    /** Modes keep their numbers, though those that the shaking does not excite are left out. */
    private static List<Point> values(DesignResult design, Function<DesignMode, @Nullable Double> value) {
        List<DesignMode> modes = design.getModes();
        return IntStream.range(0, modes.size())
                .boxed()
                .filter(n -> modes.get(n).getBaseShear() > 1e-6 * design.getBaseShear())
                .sorted(Comparator.comparingDouble(n -> -modes.get(n).getBaseShear()))
                .limit(MOST_MODES)
                .sorted()
                .flatMap(n -> Stream.ofNullable(value.apply(modes.get(n))).map(y -> new Point(n + 1, y)))
                .toList();
    }

    private static Plot wallCurves(WallDesignResult design) {
        Plot plot = new Plot("Modal pushover curves", "Displacement of the centre of mass", "Base shear")
                .x(DISPLACEMENT)
                .y(FORCE);
        WallTables.governingModes(design)
                .forEach(mode -> plot.line(
                        "Mode of " + Numbers.text(mode.getPeriod()) + " s",
                        Plot.curve(mode.getRoofDisplacements(), mode.getBaseShears())));
        return plot;
    }

    private static Plot region(YieldPointResult found, List<ObjectiveDesign> objectives) {
        Plot plot = new Plot(
                        "Admissible region", "Yield displacement of the oscillator", "Yield force over weight (ratio)")
                .x(DISPLACEMENT)
                .caption(
                        "A yield point in the shaded region meets every objective. Grey lines are each objective's limits on ductility and drift.");
        for (ObjectiveDesign objective : objectives) {
            limit(plot, objective.getName() + ", ductility", objective.getDuctilityBranch());
            limit(plot, objective.getName() + ", drift", objective.getDriftBranch());
        }
        AdmissibleRegion edge = found.getRegion();
        plot.add(Style.ABOVE, "Admissible", Plot.curve(edge.getYieldDisplacements(), edge.getYieldCoefficients()));
        plot.add(Style.POINTS, "Design", List.of(new Point(found.getYieldDisplacement(), found.getYieldCoefficient())));
        double highest = found.getYieldCoefficient();
        double needed = objectives.stream()
                .mapToDouble(ObjectiveDesign::getBaseShear)
                .max()
                .orElse(0);
        if (found.getStrength() != null && needed > 0) {
            double given = found.getYieldCoefficient() * found.getStrength() / needed;
            plot.add(Style.POINTS, "Given strength", List.of(new Point(found.getYieldDisplacement(), given)));
            highest = Math.max(highest, given);
        }
        return highest > 0 ? plot.upTo(2.5 * found.getYieldDisplacement(), 3 * highest) : plot;
    }

    private static void limit(Plot plot, String name, Branch branch) {
        List<Point> points = Plot.curve(branch.getYieldDisplacements(), branch.getYieldCoefficients());
        plot.add(Style.FAINT, "Single limits", name, points);
    }
}
