package org.ductile.methods.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Suite;
import org.ductile.motion.SimulatedMotions;
import org.jspecify.annotations.Nullable;

/** The lengths of a suite's records. */
public record Motions(List<Length> lengths) {
    /** A period below this share of the time step follows the ground, and takes no substeps. */
    private static final double RIGID = 0.02;

    public record Length(int samples, double dt) {}

    public static Motions of(List<CatalogueEntry> suite) {
        return new Motions(suite.stream()
                .map(entry ->
                        new Length(entry.getInfo().getNpts(), entry.getInfo().getDt()))
                .toList());
    }

    /** The records that the request itself holds or simulates, unless it may leave some of them out. */
    public static Motions certain(@Nullable Suite suite) {
        List<Length> lengths = new ArrayList<>();
        if (suite != null && suite.getWhere() == null && suite.getBins() == null) {
            suite.getInline()
                    .forEach(record -> lengths.add(new Length(record.getValues().size(), record.getDt())));
            if (suite.getSimulate() != null) {
                lengths.addAll(Collections.nCopies(
                        suite.getSimulate().getCount(), new Length(SimulatedMotions.SAMPLES, SimulatedMotions.DT)));
            }
        }
        return new Motions(lengths);
    }

    /** The dearest outcome of selecting this many. */
    Motions longest(int count) {
        return new Motions(lengths.stream()
                .sorted(Comparator.comparingDouble((Length length) -> -length.samples() * length.dt()))
                .limit(count)
                .toList());
    }

    /** The time steps of all records at all periods, when each sample is divided so that a period has this many. */
    double steps(List<Double> periods, int stepsAPeriod) {
        return periods.stream()
                .flatMapToDouble(period -> lengths.stream()
                        .mapToDouble(length -> length.samples()
                                * (period < RIGID * length.dt() ? 1 : Math.ceil(stepsAPeriod * length.dt() / period))))
                .sum();
    }

    /** The time steps of all records, when none is longer than {@code step}, s. */
    double steps(double step) {
        return lengths.stream()
                .mapToDouble(length -> length.samples() * Math.ceil(length.dt() / step))
                .sum();
    }
}
