package org.ductile.methods.design.responsespectrum;

import static org.ductile.core.Numbers.text;

import java.util.Optional;
import org.ductile.core.Units;
import org.ductile.design.codes.Coefficient;
import org.ductile.design.codes.LeastShear;
import org.ductile.spectra.design.DesignSpectrum;

/** Says when a spectrum analysis gives less than the code of its spectrum allows. No force is raised. */
final class LeastBaseShear {
    private LeastBaseShear() {}

    /** The base shear is in kN and the mass in t. */
    static Optional<String> warning(DesignSpectrum spectrum, double baseShear, double mass) {
        return LeastShear.of(spectrum)
                .filter(least -> baseShear < least.value() * mass * Units.G)
                .map(least -> describe(least, baseShear, least.value() * mass * Units.G));
    }

    private static String describe(Coefficient least, double baseShear, double limit) {
        return "The base shear of " + text(baseShear) + " kN is " + text(100 * baseShear / limit) + "% of the code's"
                + " least, " + least.rule() + " times the weight, " + text(limit) + " kN. These forces are not scaled"
                + " up to it.";
    }
}
