package org.ductile.stages.design;

import static org.ductile.core.Numbers.text;
import static org.ductile.design.ductility.ModalDuctilityDesign.FEWEST_RECORDS;
import static org.ductile.design.ductility.ModalDuctilityDesign.LARGEST_DUCTILITY;
import static org.ductile.design.ductility.ModalDuctilityDesign.LONGEST_PERIOD;

import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.Combination;
import org.ductile.events.DesignMode;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.ModalStructure;
import org.ductile.events.ShearStructure;
import org.ductile.events.Spectrum;
import org.ductile.events.Structure;
import org.ductile.pipeline.Jobs;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.modes.ModeResults;
import org.ductile.stages.spectra.DesignSpectra;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.Stability;

/** Adds to a job what an engineer must know before using its design. */
record DesignWarnings(Job job, Structure structure) {

    private static final double CLOSE_PERIODS = 0.9;
    private static final double NEGLIGIBLE_MASS = 0.01;
    private static final double WEAK_SUITE = 0.9;

    /** For any method that combines modes under a design spectrum. */
    void modalAnalysis(Combination combination, List<Mode> modes) {
        mass(modes, "");
        Spectrum spectrum = job.getRequest().getSpectrum();
        if (spectrum != null && structure.getDamping() != DesignSpectra.damping(job.getRequest())) {
            warn("The code's spectrum is for 5% damping, and is not adjusted to the structure's "
                    + text(100 * structure.getDamping()) + "%.");
        }
        if (combination == Combination.srss) {
            closePeriods(modes);
        }
        ModalStructure modal = structure.getModal();
        if (modal != null && !modal.getMasses().isEmpty() && modal.getShapes().isEmpty()) {
            warn("Without structure.modal.shapes the design has base shears only, and no forces over the height.");
        }
    }

    /** {@code where} follows "of the mass" in the warning. */
    void mass(List<Mode> modes, String where) {
        double share = Mode.totalMass(modes) / Buildings.of(structure).mass();
        if (share < Mode.ENOUGH_MASS) {
            warn("The modes hold only " + text(100 * share) + "% of the mass" + where
                    + ", under 90%, so the forces may be too low. Use more modes.");
        }
    }

    private void closePeriods(List<Mode> modes) {
        double least = NEGLIGIBLE_MASS * Mode.totalMass(modes);
        double previous = Double.POSITIVE_INFINITY;
        for (Mode mode : modes) {
            if (mode.effectiveMass() < least) {
                continue;
            }
            if (mode.period() > CLOSE_PERIODS * previous) {
                warn("The periods " + text(previous) + " s and " + text(mode.period())
                        + " s are within 10% of each other, where srss can be far off. Use cqc.");
                return;
            }
            previous = mode.period();
        }
    }

    void modalDuctility(ModalDuctilityOptions options, DesignResult result) {
        double ductility = SelectedDuctility.ductility(options);
        if (ductility > LARGEST_DUCTILITY) {
            warn("The ductility of " + text(ductility) + " is beyond the " + text(LARGEST_DUCTILITY)
                    + " that the method's paper covers.");
        }
        DesignMode first = result.getModes().get(ModeResults.fundamentalIndex(job));
        if (first.getPeriod() > LONGEST_PERIOD) {
            warn("The first period of " + text(first.getPeriod()) + " s is beyond the " + text(LONGEST_PERIOD)
                    + " s that the method's paper covers.");
        }
        if (options.getAp().isEmpty()) {
            suite(first);
        }
        ShearStructure shear = structure.getShear();
        if (shear != null && !shear.getStrengths().isEmpty()) {
            warn("The design replaces the given strengths. Leave design out to evaluate the building as given.");
        }
        if (shear != null && options.getAp().isEmpty() && shear.getHardening() != options.getHardening()) {
            warn("a_p is for the design's hardening of " + text(options.getHardening())
                    + ", but the building keeps its own hardening of " + text(shear.getHardening()) + ".");
        }
    }

    private void suite(DesignMode first) {
        int records = job.getDraft().getRecords().size();
        if (records < FEWEST_RECORDS) {
            warn("a_p comes from only " + records + (records == 1 ? " record" : " records")
                    + ". The method's paper averages at least " + FEWEST_RECORDS + ".");
        }
        double share = job.getDemands().get(ModeResults.fundamentalIndex(job)).getPsa() / first.getPsa();
        if (job.getRequest().getEvaluation() != null && share < WEAK_SUITE) {
            warn("At the first period the records reach only " + text(100 * share) + "% of the design spectrum,"
                    + " so the evaluation understates the design earthquake. Scale them with toSpectrum.");
        }
    }

    /** For a design whose forces are all the strength that is known. */
    void stability(Floors floors, DesignResult result) {
        if (!result.getDrifts().isEmpty()) {
            stability(floors, Numbers.array(result.getDrifts()), Numbers.array(result.getStoreyShears()));
        }
    }

    void stability(Floors floors, double[] drifts, double[] strengths) {
        Stability worst = Stability.worst(floors, drifts, strengths);
        if (worst.matters() && !Buildings.hasPdelta(structure)) {
            warn("The design ignores P-delta, which is unsafe here: at its expected drift, " + worst.text() + ".");
        }
    }

    private void warn(String warning) {
        Jobs.warn(job, warning);
    }
}
