package org.ductile.methods.design.common;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.DesignMode;
import org.ductile.events.Job;
import org.ductile.events.ModalDemand;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.spectrum.NewmarkHallSpectra;
import org.ductile.methods.structures.Structures;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.structure.Mode;

/** The elastic pseudo-acceleration that each mode is designed for. */
public final class ModalSpectrum {
    /** A mode with this share of the mass matters too much for a guess that may be low. */
    private static final double SIGNIFICANT_MASS = 0.05;

    /** A table made for rounded periods may miss the exact ones by this share. */
    private static final double NEAR = 0.02;

    private ModalSpectrum() {}

    /** One value a mode, g: from the design spectrum, or else the suite's mean. May add warnings to the job. */
    public static double[] psa(Job job) {
        Optional<DesignSpectrum> given = DesignSpectra.of(job.getRequest());
        if (given.isEmpty()) {
            Jobs.warn(job, "There is no design spectrum, so the design is for the mean spectrum of the records.");
            return job.getDemands().stream().mapToDouble(ModalDemand::getPsa).toArray();
        }
        DesignSpectrum spectrum = given.get();
        List<Mode> modes = ModeResults.alongShaking(job);
        double total = Structures.building(job.getRequest()).mass();
        List<Mode> outside = new ArrayList<>();
        for (Mode mode : modes) {
            if (!spectrum.covers(mode.period())) {
                requireSafeEnd(
                        spectrum,
                        mode,
                        mode.effectiveMass() / total,
                        modes.get(0).period());
                outside.add(mode);
            }
        }
        if (!outside.isEmpty()) {
            double mass = outside.stream()
                    .mapToDouble(mode -> mode.effectiveMass() / total)
                    .sum();
            Jobs.warn(
                    job,
                    "The spectrum does not cover " + outside.size() + " of the modal periods, the longest of them "
                            + text(outside.get(0).period()) + " s, with " + text(100 * mass)
                            + "% of the mass. Its nearest end value is used there.");
        }
        return at(spectrum, modes);
    }

    /** A spectrum's ordinate at each mode's period, g. */
    public static double[] at(DesignSpectrum spectrum, List<Mode> modes) {
        return modes.stream().mapToDouble(mode -> spectrum.psa(mode.period())).toArray();
    }

    /** The same for a trial of sizing. Without a design spectrum, it runs through the design's own modes. */
    public static double[] at(Job job, SizingMethod.TrialFrame trial) {
        DoubleUnaryOperator spectrum = NewmarkHallSpectra.ofForces(job.getRequest())
                .<DoubleUnaryOperator>map(found -> found::psa)
                .orElseGet(() -> through(
                        Objects.requireNonNull(job.getDraft().getDesign()).getModes().stream(), DesignMode::getPsa));
        return trial.modes().modes().stream()
                .mapToDouble(mode -> spectrum.applyAsDouble(mode.period() * trial.shift()))
                .toArray();
    }

    /** A value of some of a design's modes, interpolated by period; 0 without any. */
    public static DoubleUnaryOperator through(Stream<DesignMode> rows, ToDoubleFunction<DesignMode> value) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        rows.forEach(row -> points.put(row.getPeriod(), value.applyAsDouble(row)));
        double[] periods = Numbers.array(new ArrayList<>(points.keySet()));
        double[] values = Numbers.array(new ArrayList<>(points.values()));
        return period -> points.isEmpty() ? 0 : Numbers.interpolate(periods, values, period);
    }

    /** Holding the end value is unsafe where the spectrum is still rising towards that end. */
    private static void requireSafeEnd(DesignSpectrum spectrum, Mode mode, double share, double firstPeriod) {
        double period = mode.period();
        double[] corners = spectrum.corners();
        Arrays.sort(corners);
        if (corners.length < 2 || (share < SIGNIFICANT_MASS && period < firstPeriod)) {
            return;
        }
        boolean below = period < corners[0];
        double end = corners[below ? 0 : corners.length - 1];
        double inner = corners[below ? 1 : corners.length - 2];
        if (Math.abs(period - end) > NEAR * period && spectrum.psa(end) > spectrum.psa(inner)) {
            throw new InvalidInputException(
                    "spectrum.table.periods",
                    "stop at " + text(end) + " s, where the spectrum is still rising, but a mode with "
                            + text(100 * share) + "% of the mass has a period of " + text(period)
                            + " s; extend the table to it");
        }
    }
}
