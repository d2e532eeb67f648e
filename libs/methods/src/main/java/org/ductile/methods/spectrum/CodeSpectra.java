package org.ductile.methods.spectrum;

import static java.util.Objects.requireNonNullElse;

import org.ductile.events.Asce7Spectrum;
import org.ductile.events.Ec8Spectrum;
import org.ductile.events.Nzs1170Spectrum;
import org.ductile.spectra.design.Asce7;
import org.ductile.spectra.design.Eurocode8;
import org.ductile.spectra.design.Eurocode8.Shape;
import org.ductile.spectra.design.Ground;
import org.ductile.spectra.design.Nzs1170;

/** The spectra of ASCE 7, Eurocode 8 and NZS 1170.5 that a request describes. */
final class CodeSpectra {
    private CodeSpectra() {}

    static Asce7 asce7(Asce7Spectrum spectrum) {
        return new Asce7(spectrum.getSds(), spectrum.getSd1(), spectrum.getTl());
    }

    static Eurocode8 ec8(Ec8Spectrum spectrum, double damping) {
        Ground ground = Ground.valueOf(spectrum.getGround().name());
        Shape recommended = spectrum.getType() == 1 ? Shape.type1(ground) : Shape.type2(ground);
        Shape shape = new Shape(
                requireNonNullElse(spectrum.getS(), recommended.s()),
                requireNonNullElse(spectrum.getTb(), recommended.tb()),
                requireNonNullElse(spectrum.getTc(), recommended.tc()),
                requireNonNullElse(spectrum.getTd(), recommended.td()));
        return new Eurocode8(spectrum.getAg() * spectrum.getImportance(), shape, damping);
    }

    static Nzs1170 nzs1170(Nzs1170Spectrum spectrum) {
        return new Nzs1170(
                spectrum.getZ(),
                spectrum.getReturnFactor(),
                Ground.valueOf(spectrum.getGround().name()),
                requireNonNullElse(spectrum.getFaultDistance(), Double.POSITIVE_INFINITY));
    }
}
