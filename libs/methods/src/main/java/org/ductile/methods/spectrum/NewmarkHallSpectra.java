package org.ductile.methods.spectrum;

import java.util.Objects;
import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.ductile.events.NewmarkHallSpectrum;
import org.ductile.events.Request;
import org.ductile.events.Spectrum;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.spectra.design.NewmarkHall;

/**
 * The spectra that {@code spectrum.newmarkHall} describes. {@link DesignSpectra} always gives the elastic one, so that
 * no record is scaled to the inelastic one and no method reduces it again. A method asks for that one by name.
 */
public final class NewmarkHallSpectra {
    private static final String PATH = "spectrum.newmarkHall";

    /** Firm ground at 1 g: 48 in/s and 36 in. */
    private static final double FIRM_PGV = 1.2192;

    private static final double FIRM_PGD = 0.9144;

    private NewmarkHallSpectra() {}

    /** The elastic spectrum, whatever the ductility. */
    static NewmarkHall of(NewmarkHallSpectrum spectrum, double damping) {
        double pga = spectrum.getPga();
        double pgv = Objects.requireNonNullElse(spectrum.getPgv(), FIRM_PGV * pga);
        double pgd = Objects.requireNonNullElse(spectrum.getPgd(), FIRM_PGD * Math.pow(pgv / FIRM_PGV, 2) / pga);
        double percentile = spectrum.getPercentile();
        if (percentile > 50 && percentile < 84) {
            throw new InvalidInputException("percentile", "must be 50 or 84");
        }
        return NewmarkHall.elastic(
                new NewmarkHall.Ground(pga, pgv, pgd),
                percentile < 84 ? NewmarkHall.Level.MEDIAN : NewmarkHall.Level.ONE_SIGMA,
                damping);
    }

    /** The ductility of the request's spectrum: its peak displacements over those at yield. 1 if it is elastic. */
    public static double ductility(Request request) {
        return given(request).map(NewmarkHallSpectrum::getDuctility).orElse(1.0);
    }

    /** The spectrum of yield strengths, if the request's spectrum has a ductility above 1. */
    public static Optional<DesignSpectrum> inelastic(Request request) {
        try {
            return given(request)
                    .filter(spectrum -> spectrum.getDuctility() > 1)
                    .map(spectrum ->
                            of(spectrum, DesignSpectra.damping(request)).inelastic(spectrum.getDuctility()));
        } catch (InvalidInputException e) {
            throw e.within(PATH);
        }
    }

    /** The spectrum that gives design forces: that of yield strengths, or else the elastic one. */
    public static Optional<DesignSpectrum> ofForces(Request request) {
        return inelastic(request).or(() -> DesignSpectra.of(request));
    }

    private static Optional<NewmarkHallSpectrum> given(Request request) {
        return Optional.ofNullable(request.getSpectrum()).map(Spectrum::getNewmarkHall);
    }
}
