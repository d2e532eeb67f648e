package org.ductile.methods.design.simplified;

import java.util.List;
import org.ductile.contract.OneOf;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.simplified.Ranges;
import org.ductile.design.simplified.SimplifiedModes;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.design.common.ModalSpectrum;
import org.ductile.methods.structures.Structures;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/** Maps {@code design.simplifiedSpectrum} to a spectrum analysis of the two {@link SimplifiedModes}. */
public final class SimplifiedSpectrumMethod implements DesignMethod {
    private static final String NAME = "simplifiedSpectrum";

    @Override
    public void check(Request request) {
        SimplifiedCase.check(request, "design." + NAME);
        Structure structure = Structures.required(request, "design");
        if (!Structures.of(structure).hasStiffness()) {
            throw new InvalidInputException(
                    "structure." + OneOf.name(structure),
                    "has no stiffness, which design." + NAME + " needs; use responseSpectrum");
        }
    }

    @Override
    public boolean takesInelasticSpectrum() {
        return true;
    }

    @Override
    public DesignResult design(Job job) {
        return design(SimplifiedCase.of(job));
    }

    public static DesignResult design(SimplifiedCase given) {
        Floors floors = given.floors();
        Ranges ranges = given.ranges();
        List<Mode> modes =
                SimplifiedModes.of(floors, given.building().flexibility().orElseThrow());
        given.requireRange(NAME, ranges.planar(floors), ranges.twoModeMass(floors, modes));
        if (modes.size() > 1) {
            Ranges.Check period = ranges.mediumPeriod(given.isShearBeam());
            given.requireRange(NAME, period);
            if (period.met() && !ranges.mediumPeriod(false).met()) {
                Jobs.warn(
                        given.job(),
                        "Beyond the middle of the velocity-controlled region, " + NAME + " can leave the top storey's"
                                + " shear a third too low even in a shear beam. Check it with responseSpectrum.");
            }
        }
        for (Mode mode : modes) {
            if (!given.spectrum().covers(mode.period())) {
                Jobs.warn(
                        given.job(),
                        "The spectrum does not cover the period of " + Numbers.text(mode.period())
                                + " s. Its nearest end value is used there.");
            }
        }
        return given.combined(NAME, modes, ModalSpectrum.at(given.spectrum(), modes));
    }
}
