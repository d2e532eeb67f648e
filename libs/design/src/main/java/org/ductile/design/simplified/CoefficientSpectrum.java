package org.ductile.design.simplified;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ductile.core.Numbers;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.spectra.design.SpectralRegions;
import org.ductile.structure.Mode;
import org.ductile.structure.Vectors;

/**
 * The seismic coefficient of Part III section 5.1: a design spectrum whose descending branches are raised to allow for
 * the higher modes. It falls as T^−βv in the velocity-controlled region, and as T^−βd beyond.
 */
public record CoefficientSpectrum(DesignSpectrum spectrum, SpectralRegions regions, double betaV, double betaD) {
    private static final int POINTS = 60;
    private static final double LONGEST_PERIOD = 10;

    /**
     * Fits both exponents as in section 4.1, to the base shears of buildings with these modes and every first period
     * up to 10 s, or twice the last corner if that is longer. A region outside the spectrum keeps its own 1 or 2.
     */
    public static CoefficientSpectrum fit(DesignSpectrum spectrum, List<Mode> modes, Mode first) {
        SpectralRegions regions = SpectralRegions.of(spectrum);
        DoubleUnaryOperator exact = period -> Math.sqrt(modes.stream()
                        .mapToDouble(
                                mode -> mode.effectiveMass() * spectrum.psa(period * mode.period() / first.period()))
                        .map(shear -> shear * shear)
                        .sum())
                / first.effectiveMass();
        double tv = regions.velocity();
        double td = regions.displacement();
        double betaV = exponent(exact, spectrum.psa(tv), grid(spectrum, tv, td), 1);
        double atTd = spectrum.psa(tv) * Math.pow(td / tv, -betaV);
        double betaD = exponent(exact, atTd, grid(spectrum, td, Math.max(LONGEST_PERIOD, 2 * td)), 2);
        return new CoefficientSpectrum(spectrum, regions, betaV, betaD);
    }

    private static double[] grid(DesignSpectrum spectrum, double from, double to) {
        return to < 1.01 * from
                ? new double[0]
                : Arrays.stream(Numbers.geometric(from, to, POINTS))
                        .filter(spectrum::covers)
                        .toArray();
    }

    /** Least squares on log-log axes, of a line through the given ordinate at the first period. */
    private static double exponent(DoubleUnaryOperator exact, double start, double[] periods, double otherwise) {
        if (periods.length < 2) {
            return otherwise;
        }
        double[] x = Arrays.stream(periods).map(t -> Math.log(t / periods[0])).toArray();
        double[] fall = Arrays.stream(periods)
                .map(t -> Math.log(start / exact.applyAsDouble(t)))
                .toArray();
        return Vectors.dot(x, fall) / Vectors.dot(x, x);
    }

    /** C at a first period, s. Never below the design spectrum, which is the first mode's own share. */
    public double coefficient(double period) {
        double tv = regions.velocity();
        double td = regions.displacement();
        double raised = spectrum.psa(tv)
                * Math.pow(Math.min(period, td) / tv, -betaV)
                * Math.pow(Math.max(period, td) / td, -betaD);
        return period <= tv ? spectrum.psa(period) : Math.max(raised, spectrum.psa(period));
    }
}
