package org.ductile.methods.spectrum;

import static org.ductile.core.Numbers.array;

import java.util.Optional;
import org.ductile.contract.OneOf;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Asce7Spectrum;
import org.ductile.events.Ec8Spectrum;
import org.ductile.events.NewmarkHallSpectrum;
import org.ductile.events.Nzs1170Spectrum;
import org.ductile.events.Request;
import org.ductile.events.Spectrum;
import org.ductile.events.TableSpectrum;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.spectra.design.TabulatedSpectrum;

/** The design spectrum that a request describes. */
public final class DesignSpectra {
    private static final double CODE_DAMPING = 0.05;

    private DesignSpectra() {}

    public static Optional<DesignSpectrum> of(Request request) {
        return Optional.ofNullable(request.getSpectrum())
                .map(spectrum -> OneOf.located("spectrum", spectrum, () -> of(spectrum, damping(request))));
    }

    /** The damping that the request's spectrum stands for: the structure's, unless its code knows only 5%. */
    public static double damping(Request request) {
        Spectrum spectrum = request.getSpectrum();
        boolean fixed = spectrum != null && (spectrum.getAsce7() != null || spectrum.getNzs1170() != null);
        return fixed ? CODE_DAMPING : structureDamping(request);
    }

    /** The structure's damping, or 5% without one. */
    public static double structureDamping(Request request) {
        return request.getStructure() == null
                ? CODE_DAMPING
                : request.getStructure().getDamping();
    }

    private static DesignSpectrum of(Spectrum spectrum, double damping) {
        Object choice = OneOf.choice(spectrum);
        return switch (OneOf.name(spectrum)) {
            case "table" -> table((TableSpectrum) choice);
            case "asce7" -> CodeSpectra.asce7((Asce7Spectrum) choice);
            case "ec8" -> CodeSpectra.ec8((Ec8Spectrum) choice, damping);
            case "nzs1170" -> CodeSpectra.nzs1170((Nzs1170Spectrum) choice);
            case "newmarkHall" -> NewmarkHallSpectra.of((NewmarkHallSpectrum) choice, damping);
            case "file" ->
                throw new InvalidInputException(
                        "only the command line reads a spectrum's file by its name; choose the file"
                                + " in the dashboard's form for an analysis, or give its numbers as spectrum.table");
            default -> throw OneOf.unlisted(spectrum);
        };
    }

    private static DesignSpectrum table(TableSpectrum table) {
        return new TabulatedSpectrum(array(table.getPeriods()), array(table.getPsa()));
    }
}
