package org.ductile.design.codes;

import java.util.Optional;
import org.ductile.spectra.design.Asce7;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.spectra.design.Eurocode8;
import org.ductile.spectra.design.Nzs1170;

/** The lower bounds that codes put on base shear over weight, whatever the period and the reduction. */
public final class LeastShear {
    private static final double EC8_BETA = 0.2;
    private static final double EC8_LAMBDA = 0.85;

    private LeastShear() {}

    /** For a building of ordinary importance under a code's spectrum; empty for any other spectrum. */
    public static Optional<Coefficient> of(DesignSpectrum spectrum) {
        if (spectrum instanceof Asce7 code) {
            return Optional.of(asce7(code, 1));
        }
        if (spectrum instanceof Eurocode8 code) {
            return Optional.of(new Coefficient(EC8_LAMBDA * EC8_BETA * code.ag(), "lambda beta ag"));
        }
        return spectrum instanceof Nzs1170 code ? Optional.of(nzs1170(code)) : Optional.empty();
    }

    static Coefficient asce7(Asce7 spectrum, double importance) {
        return new Coefficient(0.044 * spectrum.sds() * importance, "0.044 SDS Ie").atLeast(0.01, "0.01");
    }

    static Coefficient nzs1170(Nzs1170 spectrum) {
        return new Coefficient((spectrum.z() / 20 + 0.02) * spectrum.returnFactor(), "(Z/20 + 0.02) R")
                .atLeast(0.03 * spectrum.returnFactor(), "0.03 R");
    }
}
