package org.ductile.report.figures;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ductile.core.Numbers;
import org.ductile.events.DesignResult;
import org.ductile.events.DesignedWall;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.ObjectiveCheck;
import org.ductile.events.Traces;
import org.ductile.report.figures.Plot.Point;
import org.ductile.report.figures.Plot.Style;
import org.jspecify.annotations.Nullable;

/** Plots of response histories. */
public final class HistoryPlots {
    private static final int MOST_TRACES = 3;

    private HistoryPlots() {}

    public static List<Plot> of(HistoryResult history, @Nullable DesignResult design) {
        List<Plot> plots = new ArrayList<>();
        HistoryPeaks mean = history.getMean();
        if (history.getRecords().stream()
                .anyMatch(peaks -> !peaks.getWallDisplacements().isEmpty())) {
            List<DesignedWall> walls = design == null ? List.of() : design.getWalls();
            plots.add(new Plot("Ductility by wall", "Wall", "Ductility (ratio)")
                    .add(Style.BARS, "Achieved, mean", Plot.counted(mean == null ? List.of() : mean.getDuctilities()))
                    .add(Style.PALE_BARS, "Expected in the design", Plot.counted(walls, DesignedWall::getDuctility)));
        } else {
            Plot ductility =
                    profile("Achieved ductility", "Storey ductility (ratio)", history, HistoryPeaks::getDuctilities);
            Double selected = history.getSelectedDuctility();
            if (selected != null && !ductility.series.isEmpty()) {
                ductility.reference(
                        "Selected, " + Numbers.text(selected),
                        Plot.storeys(Collections.nCopies(
                                history.getRecords().get(0).getDrifts().size(), selected)));
            }
            Plot drifts = profile(
                    "Peak storey drifts",
                    "Drift (% of storey height)",
                    history,
                    peaks -> Plot.percent(peaks.getDrifts()));
            if (mean != null && !mean.getEdgeDrifts().isEmpty()) {
                drifts.line("Mean at the edges", Plot.drifts(mean.getEdgeDrifts()));
            }
            Plot shears = profile("Peak storey shears", "Storey shear", history, HistoryPeaks::getStoreyShears)
                    .x(FORCE);
            HistoryPeaks estimate = history.getSpectrumEstimate();
            if (estimate != null) {
                drifts.reference("Spectrum estimate", Plot.drifts(estimate.getDrifts()));
                shears.reference("Spectrum estimate", Plot.storeys(estimate.getStoreyShears()));
            } else if (design != null && design.getSizing() == null) {
                drifts.reference("Expected in the design", Plot.drifts(design.getDrifts()));
                shears.reference("Design", Plot.storeys(design.getStoreyShears()));
            }
            plots.addAll(List.of(ductility, drifts, shears));
        }
        history.getRecords().stream()
                .filter(peaks -> peaks.getTraces() != null)
                .sorted(Comparator.comparingDouble(
                        peaks -> -Objects.requireNonNullElse(peaks.getRoofDisplacement(), 0.0)))
                .limit(MOST_TRACES)
                .forEach(
                        peaks -> plots.addAll(traces(peaks, history.getRecords().size() > MOST_TRACES)));
        return plots;
    }

    /** Each objective's demands over their limits. */
    public static List<Plot> objectives(List<ObjectiveCheck> checks) {
        List<Point> drifts = new ArrayList<>();
        List<Point> ductilities = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (ObjectiveCheck check : checks) {
            names.add((names.size() + 1) + ": " + check.getName());
            if (check.getDrift() != null && check.getDuctility() != null) {
                drifts.add(new Point(names.size(), 100 * check.getDrift() / check.getDriftLimit()));
                ductilities.add(new Point(names.size(), 100 * check.getDuctility() / check.getDuctilityLimit()));
            }
        }
        return List.of(new Plot("Demand under each objective", "Objective", "Mean peak over its limit (%)")
                .add(Style.BARS, "Ductility", ductilities)
                .add(Style.PALE_BARS, "Roof drift", drifts)
                .caption(String.join("; ", names) + ". Above 100% an objective is missed."));
    }

    private static Plot profile(
            String title, String x, HistoryResult history, Function<HistoryPeaks, List<Double>> of) {
        Plot plot = Plot.profile(title, x);
        HistoryPeaks mean = history.getMean();
        if (mean == null || history.getRecords().size() <= SpectraPlots.MOST_RECORDS) {
            history.getRecords()
                    .forEach(peaks -> plot.add(Style.FAINT, "Each record", name(peaks), Plot.storeys(of.apply(peaks))));
        }
        return mean == null
                ? plot.caption(
                        "There is no mean, since a history collapsed or did not converge. Its peaks are those up to then.")
                : plot.line("Mean", Plot.storeys(of.apply(mean)));
    }

    private static List<Plot> traces(HistoryPeaks peaks, boolean cut) {
        Traces traces = Objects.requireNonNull(peaks.getTraces());
        String caption = cut ? "One of the " + MOST_TRACES + " records that move the roof most." : "";
        return List.of(
                new Plot("Roof displacement", "Time (s)", "Roof displacement")
                        .y(DISPLACEMENT)
                        .line(name(peaks), Plot.curve(traces.getTimes(), traces.getRoofDisplacements()))
                        .caption(caption),
                new Plot("Base shear", "Time (s)", "Base shear")
                        .y(FORCE)
                        .line(name(peaks), Plot.curve(traces.getTimes(), traces.getBaseShears()))
                        .caption(
                                "Thinned to the roof's extremes, so the peak shear may be missing; the table has it."));
    }

    private static String name(HistoryPeaks peaks) {
        return Objects.requireNonNullElse(peaks.getName(), "record")
                + switch (peaks.getOutcome()) {
                    case completed -> "";
                    case collapsed -> " (collapsed)";
                    case notConverged -> " (not converged)";
                };
    }
}
