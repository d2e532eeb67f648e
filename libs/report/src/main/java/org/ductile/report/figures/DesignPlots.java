package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.Numbers;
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
        plots.add(byMode(
                        new Plot("Base shear by mode", "Mode", "Base shear (kN)"),
                        design,
                        "Design",
                        DesignMode::getBaseShear)
                .add(Style.PALE_BARS, "With the code's R", values(design, DesignMode::getCodeBaseShear)));
        plots.add(byMode(
                new Plot("Inelastic over elastic acceleration by mode", "Mode", "a_p (ratio)"),
                design,
                "At the mode's own ductility",
                DesignMode::getAp));
        if (design.getStoreyShears().size() > 1) {
            plots.add(Plot.profile("Storey shears", "Storey shear (kN)")
                    .line("Design", Plot.storeys(design.getStoreyShears()))
                    .reference("With the code's R", Plot.storeys(design.getCodeStoreyShears())));
            plots.add(Plot.profile("Storey drifts", "Drift (% of storey height)")
                    .line("Expected peak", Plot.storeys(Plot.percent(design.getDrifts())))
                    .reference(
                            "Elastic, under the design forces", Plot.storeys(Plot.percent(design.getElasticDrifts()))));
        }
        plots.add(new Plot("Wall displacements", "Wall", "Displacement (m)")
                .add(
                        Style.BARS,
                        "Expected peak",
                        Plot.counted(design.getWalls().stream()
                                .map(DesignedWall::getDisplacement)
                                .toList()))
                .add(
                        Style.PALE_BARS,
                        "Limit",
                        Plot.counted(design.getWalls().stream()
                                .map(DesignedWall::getLimitDisplacement)
                                .toList())));
        if (design.getModalPushover() != null) {
            plots.add(wallCurves(design.getModalPushover()));
        }
        return plots;
    }

    private static Plot byMode(
            Plot plot, DesignResult design, String name, Function<DesignMode, @Nullable Double> value) {
        return plot.add(Style.BARS, name, values(design, value))
                .caption(
                        design.getModes().size() > MOST_MODES
                                ? "The " + MOST_MODES + " modes with the largest base shears, at most."
                                : "");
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
        Plot plot = new Plot("Modal pushover curves", "Displacement of the centre of mass (m)", "Base shear (kN)");
        WallTables.governingModes(design)
                .forEach(mode -> plot.line(
                        "Mode of " + Numbers.text(mode.getPeriod()) + " s",
                        Plot.curve(mode.getRoofDisplacements(), mode.getBaseShears())));
        return plot;
    }

    private static Plot region(YieldPointResult found, List<ObjectiveDesign> objectives) {
        Plot plot = new Plot(
                        "Admissible region",
                        "Yield displacement of the oscillator (m)",
                        "Yield force over weight (ratio)")
                .caption(
                        "A yield point in the shaded region meets every objective. Grey lines are each objective's limits on ductility and drift.");
        for (ObjectiveDesign objective : objectives) {
            plot.add(
                            Style.FAINT,
                            "Single limits",
                            objective.getName() + ", ductility",
                            branch(objective.getDuctilityBranch()))
                    .add(
                            Style.FAINT,
                            "Single limits",
                            objective.getName() + ", drift",
                            branch(objective.getDriftBranch()));
        }
        plot.add(
                        Style.ABOVE,
                        "Admissible",
                        Plot.curve(
                                found.getRegion().getYieldDisplacements(),
                                found.getRegion().getYieldCoefficients()))
                .add(
                        Style.POINTS,
                        "Design",
                        List.of(new Point(found.getYieldDisplacement(), found.getYieldCoefficient())));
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

    private static List<Point> branch(Branch branch) {
        return Plot.curve(branch.getYieldDisplacements(), branch.getYieldCoefficients());
    }
}
