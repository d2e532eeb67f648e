package org.ductile.methods.design.ductility;

import static org.ductile.core.Numbers.text;
import static org.ductile.design.ductility.ModalDuctilityDesign.FEWEST_RECORDS;
import static org.ductile.design.ductility.ModalDuctilityDesign.LARGEST_DUCTILITY;
import static org.ductile.design.ductility.ModalDuctilityDesign.LONGEST_PERIOD;

import org.ductile.events.DesignMode;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.methods.design.common.DesignHysteresis;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.pipeline.Jobs;

/** What an engineer must know before using a design for a selected ductility. */
record DuctilityWarnings(Job job, ModalDuctilityOptions options) {
    private static final double WEAK_SUITE = 0.9;

    void add(double ductility, DesignResult result) {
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
            DesignHysteresis.checkOscillators(job);
        } else {
            DesignHysteresis.checkSubstitute(job, "The given a_p");
        }
        DesignHysteresis.checkSoftening(job, result);
        if (!(Structures.of(job.getRequest()) instanceof StoreyStrengths storeys)) {
            return;
        }
        if (storeys.hasStrengths()) {
            warn("The design replaces the given strengths. Leave design out to evaluate the building as given.");
        }
        if (options.getAp().isEmpty() && storeys.hardening() != options.getHardening()) {
            warn("a_p is for the design's hardening of " + text(options.getHardening())
                    + ", but the building keeps its own hardening of " + text(storeys.hardening()) + ".");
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

    private void warn(String warning) {
        Jobs.warn(job, warning);
    }
}
