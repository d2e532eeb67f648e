package org.ductile.stages.design;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.design.ductility.DuctilityTarget;
import org.ductile.events.Job;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.stages.modes.ModeResults;
import org.ductile.structure.Mode;

/** The ductility that a request selects, directly or by a damage index and a capacity. */
public final class SelectedDuctility {
    private SelectedDuctility() {}

    public static double ductility(ModalDuctilityOptions options) {
        return target(options).ductility();
    }

    /** The ductility of each of the job's modes under a design spectrum. */
    public static double[] byMode(Job job, ModalDuctilityOptions options, DesignSpectrum spectrum) {
        List<Mode> modes = ModeResults.alongShaking(job);
        double[] psa = ModalSpectrum.at(spectrum, modes);
        double[] ratios = new ModalDuctilityMethod(options).energy().ratios(modes, psa);
        return Arrays.stream(ratios).map(target(options)::ofMode).toArray();
    }

    static DuctilityTarget target(ModalDuctilityOptions options) {
        try {
            return DuctilityTarget.of(options.getDuctility(), options.getDamageIndex(), options.getUltimateDuctility());
        } catch (InvalidInputException e) {
            throw e.within(ModalDuctilityMethod.PATH);
        }
    }
}
