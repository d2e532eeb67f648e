package org.ductile.methods.design.common;

import static org.ductile.core.HysteresisRule.BILINEAR;
import static org.ductile.core.HysteresisRule.PEAK_ORIENTED;
import static org.ductile.core.Numbers.text;

import org.ductile.core.HysteresisRule;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.SpectraOptions;
import org.ductile.events.Structure;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.HysteresisRules;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.pipeline.Jobs;

/** The hysteresis of a design's oscillators, and warnings where a design cannot follow the building's. */
public final class DesignHysteresis {
    private DesignHysteresis() {}

    /** Peak-oriented if the request's spectra or its building are. */
    public static HysteresisRule of(Request request) {
        SpectraOptions spectra = request.getSpectra();
        HysteresisRule asked = spectra == null ? BILINEAR : HysteresisRules.of(spectra.getHysteresis());
        return asked == BILINEAR ? ofBuilding(request) : asked;
    }

    private static HysteresisRule ofBuilding(Request request) {
        return request.getStructure() != null && Structures.of(request) instanceof StoreyStrengths storeys
                ? storeys.rule()
                : BILINEAR;
    }

    /** For a design that reads yielding oscillators under the records. */
    public static void checkOscillators(Job job) {
        Request request = job.getRequest();
        if (request.getStructure() != null
                && Structures.of(request) instanceof Yielding
                && of(request) != ofBuilding(request)) {
            Jobs.warn(
                    job,
                    "The design's oscillators are peak-oriented, as spectra.hysteresis asks, but the structure's own"
                            + " hysteresis is not.");
        }
    }

    /** For a design that reads something else instead, which is named as the subject of a sentence. */
    public static void checkSubstitute(Job job, String substitute) {
        if (of(job.getRequest()) == PEAK_ORIENTED) {
            Jobs.warn(job, substitute + " is not adjusted to peak-oriented hysteresis. Check the design by history.");
        }
    }

    /** For a designed structure whose oscillators could not lose strength. */
    public static void checkSoftening(Job job, DesignResult result) {
        Structure designed = result.getStructure();
        if (designed != null
                && Structures.of(designed) instanceof StoreyStrengths storeys
                && storeys.leastNetHardening() < 0) {
            Jobs.warn(
                    job,
                    "With P-delta a storey's stiffness after yield is " + text(100 * storeys.leastNetHardening())
                            + "% of that before, so it can run away, and the design's oscillators cannot. Check the"
                            + " design by history, or calibrate it.");
        }
    }
}
