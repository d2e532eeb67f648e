package org.ductile.report.tables;

import static org.ductile.core.units.Measure.ACCELERATION;
import static org.ductile.core.units.Measure.NUMBER;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.events.Fragility;
import org.ductile.events.IdaCurve;
import org.ductile.events.IdaResult;

/** Tables of incremental dynamic analysis. */
public final class IdaTables {
    private IdaTables() {}

    public static List<Table> of(IdaResult ida) {
        List<IdaCurve> curves = ida.getRecords();
        List<Fragility> fits = ida.getFragilities();
        String measure = ida.getPeriod() == null ? "PGA" : "Sa(" + Numbers.text(ida.getPeriod()) + " s)";
        Table capacities = new Table("ida-capacities", "Incremental analysis: " + measure + " at each drift limit")
                .column("record", "", curves, IdaCurve::getName);
        Table probabilities = new Table("ida-probabilities", "Incremental analysis: fragility curves")
                .column(measure, "g", ida.getIntensities())
                .printing(IntStream.empty());
        for (int i = 0; i < fits.size(); i++) {
            int limit = i;
            String name = name(fits.get(i));
            capacities.column(
                    name, "g", curves, curve -> curve.getCapacities().get(limit).getIntensity());
            probabilities.column(name, "", fits.get(i).getProbabilities());
        }
        capacities.column("outcome", "", curves, curve -> switch (curve.getOutcome()) {
            case survived -> "survived";
            case collapsed -> "collapsed";
            case notConverged -> "not converged";
        });
        Table fragility = new Table("ida-fragility", "Incremental analysis: lognormal fragility in " + measure)
                .column("limit", "", fits, IdaTables::name)
                .column("reached", "", fits, Fragility::getReached)
                .column("censored", "", fits, Fragility::getCensored)
                .column("median", "g", fits, Fragility::getMedian)
                .column("dispersion", "", fits, Fragility::getDispersion);
        return List.of(capacities, fragility, points(curves, measure), probabilities);
    }

    private static Table points(List<IdaCurve> curves, String measure) {
        return new Table("ida-curves", "Incremental analysis: each record's curve")
                .stacked(
                        "record",
                        NUMBER,
                        curves,
                        curve -> Collections.nCopies(curve.getDrifts().size(), curve.getName()))
                .stacked(measure, ACCELERATION, curves, IdaCurve::getIntensities)
                .percent(
                        "drift",
                        curves.stream()
                                .flatMap(curve -> curve.getDrifts().stream())
                                .toList())
                .printing(IntStream.empty());
    }

    private static String name(Fragility fragility) {
        return fragility.getCollapse() ? "collapse" : "drift " + Numbers.text(100 * fragility.getDriftLimit()) + "%";
    }
}
