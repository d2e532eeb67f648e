package org.ductile.report.figures;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.BilinearCurve;
import org.ductile.events.PushoverResult;
import org.ductile.events.Structure;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.MemberStructure;
import org.ductile.report.figures.Plot.Point;
import org.jspecify.annotations.Nullable;

/** Figures of a pushover. */
public final class PushoverPlots {
    private PushoverPlots() {}

    public static List<Figure> of(PushoverResult pushover, @Nullable Structure structure, UnitSystem units) {
        Plot drifts = Plot.profile("Storey drifts in the pushover", "Drift (% of storey height)");
        if (pushover.getDrifts().size() > 1) {
            drifts.line("Pushover", Plot.drifts(pushover.getDrifts()));
            if (pushover.getModal() != null) {
                drifts.line("Modal pushover", Plot.drifts(pushover.getModal().getDrifts()));
            }
        }
        String when = "at a base shear of " + units.text(FORCE, pushover.getTargetBaseShear());
        drifts.caption("At the target, or at the end of a curve that does not reach one.");
        List<Figure> figures = new ArrayList<>(List.of(curve(pushover, units), drifts));
        if (pushover.getHinges() != null
                && structure != null
                && Structures.of(structure) instanceof MemberStructure members) {
            figures.addAll(HingeElevations.of(
                    members.elastic().model(),
                    pushover.getHinges().getLocations(),
                    pushover.getBraceDuctilities(),
                    when,
                    units));
        }
        return figures;
    }

    static Plot curve(PushoverResult pushover, UnitSystem units) {
        List<Point> points = new ArrayList<>(Plot.curve(pushover.getRoofDisplacements(), pushover.getBaseShears()));
        if (points.isEmpty() || points.get(0).x() > 0) {
            points.add(0, new Point(0, 0));
        }
        Plot plot = new Plot("Pushover curve", "Roof displacement", "Base shear")
                .x(DISPLACEMENT)
                .y(FORCE)
                .line("Curve", points);
        Double target = pushover.getTargetDisplacement();
        BilinearCurve bilinear = pushover.getBilinear();
        if (bilinear != null) {
            double peak = Collections.max(points, Comparator.comparingDouble(Point::y))
                    .x();
            double knee = bilinear.getYieldDisplacement();
            double end = Math.max(knee, target == null ? peak : Math.min(target, peak));
            double shear = bilinear.getYieldShear();
            Point last = new Point(end, shear * (1 + bilinear.getHardening() * (end / knee - 1)));
            plot.reference("Idealisation", List.of(new Point(0, 0), new Point(knee, shear), last));
        }
        if (target != null) {
            plot.line(
                    "Target, " + units.text(DISPLACEMENT, target),
                    List.of(new Point(target, 0), new Point(target, pushover.getPeakBaseShear())));
        }
        if (bilinear != null) {
            plot.add(
                    Plot.Style.POINTS,
                    "Yield, " + units.text(FORCE, bilinear.getYieldShear()),
                    List.of(new Point(bilinear.getYieldDisplacement(), bilinear.getYieldShear())));
        }
        return plot.caption(
                switch (pushover.getOutcome()) {
                    case completed -> "";
                    case collapsed -> "The curve ends in collapse.";
                    case notConverged -> "The curve ends where the analysis did not converge.";
                });
    }
}
