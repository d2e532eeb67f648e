package org.ductile.methods.design.common;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ductile.core.HysteresisRule;
import org.ductile.events.Job;

/**
 * One yielding oscillator at each modal period, to be solved under every record.
 *
 * @param ductilities for a job with its modes: those to solve for each mode, ascending from 1
 */
public record ModalOscillators(double hardening, HysteresisRule rule, Function<Job, List<double[]>> ductilities) {
    public static final ModalOscillators ELASTIC = new ModalOscillators(
            0,
            HysteresisRule.BILINEAR,
            job -> Collections.nCopies(job.getDraft().getModes().size(), new double[] {1}));
}
