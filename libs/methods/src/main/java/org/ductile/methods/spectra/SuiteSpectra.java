package org.ductile.methods.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.events.Job;
import org.ductile.events.ModeResult;
import org.ductile.events.RecordOrdinates;
import org.ductile.events.Request;
import org.ductile.events.SuiteSpectrum;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.motion.Accelerogram;

/** The suite's elastic spectrum on a coarse grid, so that a design's records can be seen beside their target. */
final class SuiteSpectra {
    private static final int POINTS = 48;
    private static final double SHORTEST = 0.05;
    private static final double LEAST_REACH = 3;

    private SuiteSpectra() {}

    static boolean areNeeded(Request request) {
        return request.getSpectrum() != null && request.getStructure() != null && request.getSpectra() == null;
    }

    static void solve(Job job, Accelerogram motion, Oscillators oscillators, RecordOrdinates into) {
        if (areNeeded(job.getRequest())) {
            into.setSuitePsa(
                    Numbers.list(oscillators.psa(motion, periods(job), DesignSpectra.damping(job.getRequest()))));
        }
    }

    /** Needs the final scale factors in the job. */
    static void gather(Job job, List<RecordOrdinates> ordinates) {
        if (!areNeeded(job.getRequest()) || ordinates.isEmpty()) {
            return;
        }
        List<double[]> scaled = IntStream.range(0, ordinates.size())
                .mapToObj(i -> Numbers.times(
                        Numbers.array(ordinates.get(i).getSuitePsa()),
                        job.getDraft().getRecords().get(i).getScaleFactor()))
                .toList();
        job.getDraft()
                .setSuiteSpectrum(new SuiteSpectrum(
                        Numbers.list(periods(job)),
                        Numbers.list(Numbers.merge(scaled, Numbers::mean)),
                        Numbers.list(Numbers.merge(
                                scaled, psa -> Arrays.stream(psa).min().orElseThrow())),
                        Numbers.list(Numbers.merge(scaled, Numbers::peak))));
    }

    /** Up to twice the longest period, in whole seconds. */
    private static double[] periods(Job job) {
        double longest = job.getDraft().getModes().stream()
                .mapToDouble(ModeResult::getPeriod)
                .max()
                .orElse(0);
        return Numbers.geometric(SHORTEST, Math.min(20, Math.max(LEAST_REACH, Math.ceil(2 * longest))), POINTS);
    }
}
