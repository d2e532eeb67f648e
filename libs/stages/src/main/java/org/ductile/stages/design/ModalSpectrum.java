package org.ductile.stages.design;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.ModalDemand;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.modes.ModeResults;
import org.ductile.stages.spectra.DesignSpectra;
import org.ductile.structure.Mode;

/** The elastic pseudo-acceleration that each mode is designed for. */
final class ModalSpectrum {
    /** A mode with this share of the mass matters too much for a guess that may be low. */
    private static final double SIGNIFICANT_MASS = 0.05;

    /** A table made for rounded periods may miss the exact ones by this share. */
    private static final double NEAR = 0.02;

    private ModalSpectrum() {}

    /** One value a mode, g: from the design spectrum, or else the suite's mean. May add warnings to the job. */
    static double[] psa(Job job) {
        Optional<DesignSpectrum> given = DesignSpectra.of(job.getRequest());
        if (given.isEmpty()) {
            Jobs.warn(job, "There is no design spectrum, so the design is for the mean spectrum of the records.");
            return job.getDemands().stream().mapToDouble(ModalDemand::getPsa).toArray();
        }
        DesignSpectrum spectrum = given.get();
        List<Mode> modes = ModeResults.alongShaking(job);
        double total = Buildings.of(job.getRequest()).mass();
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
    static double[] at(DesignSpectrum spectrum, List<Mode> modes) {
        return modes.stream().mapToDouble(mode -> spectrum.psa(mode.period())).toArray();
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
