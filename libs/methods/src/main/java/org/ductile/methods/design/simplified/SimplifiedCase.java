package org.ductile.methods.design.simplified;

import static org.ductile.core.Numbers.text;

import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.design.simplified.Ranges;
import org.ductile.events.Combination;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.design.common.DesignResults;
import org.ductile.methods.design.common.DesignWarnings;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.spectrum.NewmarkHallSpectra;
import org.ductile.methods.structures.Structures;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.spectra.design.SpectralRegions;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.response.CombinationRule;
import org.ductile.structure.response.ModalCombination;
import org.ductile.structure.response.Response;

/** A job as the methods of Cruz and Chopra see it: a building along the shaking, and the spectrum of its forces. */
public record SimplifiedCase(Job job, Building building, DesignSpectrum spectrum, Ranges ranges) {
    /** Below this, s, the modes peak together, and the square root of their squares falls short. */
    private static final double VERY_SHORT = 0.1;

    public static void check(Request request, String path) {
        if (request.getSpectrum() == null) {
            throw new InvalidInputException("spectrum", "is missing, and " + path + " needs it");
        }
    }

    public static SimplifiedCase of(Job job) {
        Request request = job.getRequest();
        DesignSpectrum spectrum = NewmarkHallSpectra.ofForces(request).orElseThrow();
        Mode first = ModeResults.fundamental(job);
        if (!spectrum.covers(first.period())) {
            throw new InvalidInputException(
                    "spectrum", "does not cover the first period of " + text(first.period()) + " s");
        }
        return new SimplifiedCase(
                job, Structures.building(request), spectrum, new Ranges(SpectralRegions.of(spectrum), first));
    }

    public Floors floors() {
        return building.floors().orElseThrow();
    }

    public boolean isShearBeam() {
        return Structures.of(structure()).isShearBeam();
    }

    /** Warns of each check that is not met. */
    public void requireRange(String method, Ranges.Check... checks) {
        for (Ranges.Check check : checks) {
            if (!check.met()) {
                Jobs.warn(job, check.text() + " That is outside the range of " + method + ". Use responseSpectrum.");
            }
        }
    }

    /** The design from approximate modes with these pseudo-accelerations, g, combined by SRSS. */
    public DesignResult combined(String method, List<Mode> modes, double[] psa) {
        List<Response> modal = Response.ofEach(modes, floors(), psa);
        DesignResult result = result(
                method,
                new ModalCombination(CombinationRule.SRSS, modes, structure().getDamping()).combine(modal));
        result.setCombination(Combination.srss);
        result.setModes(DesignResults.rows(modes, psa, modal));
        if (floors().count() > 1 && modes.get(0).period() < VERY_SHORT) {
            Jobs.warn(
                    job,
                    "At a first period under " + text(VERY_SHORT) + " s the modes peak together, so these forces"
                            + " are too low. Use responseSpectrum with combination abs.");
        }
        return result;
    }

    /** The design for these forces. Under an inelastic spectrum they are at yield, and the peaks lie beyond. */
    public DesignResult result(String method, Response forces) {
        DesignResult result = DesignResults.reduced(job.getRequest(), method, forces, 1);
        new DesignWarnings(job, structure()).stability(floors(), result);
        double damping = DesignSpectra.damping(job.getRequest());
        if (damping != structure().getDamping()) {
            Jobs.warn(
                    job,
                    "The code's spectrum is for " + text(100 * damping) + "% damping, and is not adjusted to the"
                            + " structure's " + text(100 * structure().getDamping()) + "%.");
        }
        return result;
    }

    private Structure structure() {
        return Structures.required(job.getRequest(), "design");
    }
}
