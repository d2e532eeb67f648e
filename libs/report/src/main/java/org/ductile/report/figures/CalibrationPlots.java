package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.CalibrationResult;
import org.ductile.events.CalibrationRound;
import org.ductile.report.figures.Plot.Point;
import org.ductile.report.figures.Plot.Style;
import org.ductile.report.tables.CalibrationTables;

/** Plots of calibration. */
public final class CalibrationPlots {
    private CalibrationPlots() {}

    public static List<Plot> of(CalibrationResult result) {
        List<CalibrationRound> rounds = result.getRounds();
        List<Point> worst = new ArrayList<>();
        List<Point> least = new ArrayList<>();
        for (int i = 0; i < rounds.size(); i++) {
            List<Double> ductilities = rounds.get(i).getDuctilities();
            if (!ductilities.isEmpty()) {
                worst.add(new Point(i + 1, Collections.max(ductilities)));
                least.add(new Point(i + 1, Collections.min(ductilities)));
            }
        }
        String target = "Target, " + Numbers.text(result.getDuctility());
        Plot byRound = new Plot("Calibration rounds", "Round", "Mean peak ductility (ratio)")
                .counting()
                .line("Worst", worst)
                .line("Least", least)
                .reference(target, Plot.counted(Collections.nCopies(rounds.size(), result.getDuctility())))
                .caption(
                        worst.size() < rounds.size() ? "Rounds that collapsed or did not converge have no point." : "");
        List<Double> first = rounds.get(0).getDuctilities();
        String last = "Round " + result.getRound();
        String title = "Ductility before and after";
        String part = CalibrationTables.part(result.getStructure());
        List<Double> targets = Collections.nCopies(result.getDuctilities().size(), result.getDuctility());
        Plot building = !part.equals("storey")
                ? new Plot(title, part.equals("wall") ? "Wall" : "Part", "Ductility (ratio)")
                        .add(Style.BARS, last, Plot.counted(result.getDuctilities()))
                        .add(Style.PALE_BARS, "First round", Plot.counted(first))
                : Plot.profile(title, "Storey ductility (ratio)")
                        .line(last, Plot.storeys(result.getDuctilities()))
                        .line("First round", Plot.storeys(first))
                        .reference(target, Plot.storeys(targets));
        return List.of(byRound, building);
    }
}
