package org.ductile.methods.design.yieldpoint;

import static org.ductile.core.Numbers.text;

import org.ductile.core.Numbers;
import org.ductile.design.yieldpoint.NassarKrawinkler;
import org.ductile.events.DemandSource;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.Scaling;
import org.ductile.events.Structure;
import org.ductile.events.YieldPointResult;
import org.ductile.methods.design.common.DesignHysteresis;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.methods.suite.SuiteWarnings;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.Stability;

/** What an engineer must know before using a yield point design. */
record YieldPointWarnings(Job job, YieldPointCase design, DesignResult result, YieldPointResult found) {
    private static final double DOMINANT_MODE = 0.7;
    private static final double RELATION_DAMPING = 0.05;
    private static final int FEWEST_RECORDS = 7;

    void add() {
        if (found.getDemand() == DemandSource.records) {
            records();
        } else {
            spectrum();
        }
        if (Boolean.FALSE.equals(found.getAdmissible())) {
            warn("The given strength lies outside the admissible region: objective " + found.getGoverning() + " needs "
                    + text(result.getBaseShear()) + " kN.");
        }
        if (found.getMassRatio() < DOMINANT_MODE) {
            warn("The first mode holds only " + text(100 * found.getMassRatio())
                    + "% of the mass, and a yield point design ignores the others.");
        }
        Floors floors = design.floors();
        if (floors == null) {
            warn("Without storeys, or a structure with floors, the design has no forces over the height.");
        } else {
            floors(floors);
        }
        Structure structure = job.getRequest().getStructure();
        Mode mode = design.mode();
        if (structure != null && mode != null) {
            structure(structure, mode);
        }
        DesignHysteresis.checkSoftening(job, result);
    }

    private void records() {
        DesignHysteresis.checkOscillators(job);
        int count = job.getDraft().getRecords().size();
        if (count < FEWEST_RECORDS) {
            warn("The demand is the mean of only " + count + (count == 1 ? " record." : " records.") + " Use at least "
                    + FEWEST_RECORDS + ".");
        }
        SuiteWarnings.ofPeriods(job, "The design's period", found.getPeriod(), found.getPeriod());
        Request request = job.getRequest();
        if (request.getRecords() != null && !request.getRecords().getGroupBy().isEmpty()) {
            warn(
                    "The design is for the whole suite, whatever records.groupBy. Use records.where to design for one category.");
        }
        Scaling scale =
                request.getRecords() == null ? null : request.getRecords().getScale();
        if (scale != null
                && scale.getMatch() == null
                && request.getSpectra() == null
                && request.getEvaluation() == null
                && design.objectives().stream().allMatch(one -> one.getPga() != null)) {
            warn("records.scale does not change the design, since each objective scales the records to its own pga.");
        }
    }

    private void spectrum() {
        DesignHysteresis.checkSubstitute(job, "The R-mu-T relation, a fit for bilinear oscillators,");
        if (design.options().getHardening() > NassarKrawinkler.LARGEST_HARDENING) {
            warn("The R-mu-T relation ends at a hardening of " + text(NassarKrawinkler.LARGEST_HARDENING)
                    + ", which the design uses instead.");
        }
        if (DesignSpectra.structureDamping(job.getRequest()) != RELATION_DAMPING) {
            warn("The R-mu-T relation is for 5% damping, and is not adjusted to the structure's.");
        }
    }

    private void floors(Floors floors) {
        if (differs(design.system().height(), floors.totalHeight(), 0.01)
                || differs(design.system().mass(), floors.totalMass(), 0.01)) {
            warn("The design uses the height and mass of design.yieldPoint, which differ from the structure's.");
        }
        Stability worst =
                Stability.worst(floors, Numbers.array(result.getDrifts()), Numbers.array(result.getStoreyShears()));
        Structure designed = result.getStructure();
        if (worst.matters() && (designed == null || !Structures.of(designed).hasPdelta())) {
            warn("The design ignores P-delta, which is unsafe here: at its expected drift, " + worst.text() + ".");
        }
    }

    private void structure(Structure structure, Mode mode) {
        StoreyStrengths storeys =
                Structures.of(structure).as(StoreyStrengths.class).orElse(null);
        if (differs(mode.period(), found.getPeriod(), 0.05)) {
            warn("The design's strength and yield displacement mean a period of " + text(found.getPeriod())
                    + " s, but the structure has " + text(mode.period()) + " s."
                    + (storeys == null ? "" : " The designed structure has its stiffnesses scaled to match."));
        }
        if (storeys == null) {
            if (job.getRequest().getEvaluation() != null) {
                warn("Only a shear building takes the design's strengths; the structure is evaluated as given.");
            }
            return;
        }
        if (storeys.hasStrengths()) {
            warn("The design replaces the given strengths. Leave design out to evaluate the building as given.");
        }
        if (storeys.hardening() != design.options().getHardening()) {
            warn("The design is for a hardening of " + text(design.options().getHardening())
                    + ", but the building keeps its own hardening of " + text(storeys.hardening()) + ".");
        }
    }

    private static boolean differs(double value, double reference, double tolerance) {
        return Math.abs(value / reference - 1) > tolerance;
    }

    private void warn(String warning) {
        Jobs.warn(job, warning);
    }
}
