package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.Fragility;
import org.ductile.events.IdaCurve;
import org.ductile.events.IdaResult;
import org.ductile.report.figures.Plot.Point;
import org.ductile.report.figures.Plot.Style;

/** Plots of incremental dynamic analysis. */
public final class IdaPlots {
    private IdaPlots() {}

    public static List<Plot> of(IdaResult ida) {
        String measure = (ida.getPeriod() == null ? "PGA" : "Sa at " + Numbers.text(ida.getPeriod()) + " s") + " (g)";
        Plot curves = new Plot("Incremental dynamic analysis", "Worst storey drift (%)", measure);
        for (IdaCurve curve : ida.getRecords()) {
            List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
            points.addAll(Plot.curve(Plot.percent(curve.getDrifts()), curve.getIntensities()));
            curves.add(Style.FAINT, "Each record", curve.getName(), points);
        }
        Plot fragility = new Plot("Fragility curves", measure, "Probability of reaching the limit (%)");
        List<Point> medians = new ArrayList<>();
        for (Fragility fit : ida.getFragilities()) {
            fragility.line(
                    fit.getCollapse() ? "Collapse" : "Drift " + Numbers.text(100 * fit.getDriftLimit()) + "%",
                    Plot.curve(ida.getIntensities(), Plot.percent(fit.getProbabilities())));
            if (fit.getMedian() != null) {
                medians.add(new Point(100 * fit.getDriftLimit(), fit.getMedian()));
            }
        }
        return List.of(
                curves.add(Style.POINTS, "Median capacity at each limit", medians),
                fragility.caption("Lognormal fits, with the scatter from record to record only."));
    }
}
