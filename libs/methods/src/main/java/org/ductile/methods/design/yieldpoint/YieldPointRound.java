package org.ductile.methods.design.yieldpoint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.AnalysisException;
import org.ductile.core.HysteresisRule;
import org.ductile.design.yieldpoint.YieldPointSpectrum;
import org.ductile.events.Job;
import org.ductile.events.Objective;
import org.ductile.events.ObjectiveDemand;
import org.ductile.events.Part;
import org.ductile.methods.design.common.DesignHysteresis;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.suite.Statistics;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;
import org.ductile.spectra.InelasticPeaks;
import org.ductile.spectra.SpectraSolver.Ordinates;

/**
 * The suite's mean yield point spectrum under each objective. A record is solved once and scaled to each. A task sums
 * over its records, which keeps the gather small however large the suite is.
 */
record YieldPointRound(Oscillators oscillators) implements SplitStage {
    private static final int MOST_TASKS = 12;

    @Override
    public int recordsPerTask(Job job) {
        return 1 + Math.max(0, job.getSuite().size() - 1) / MOST_TASKS;
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        YieldPointCase design = YieldPointCase.of(share);
        double damping = DesignSpectra.structureDamping(share.getRequest());
        HysteresisRule rule = DesignHysteresis.of(share.getRequest());
        List<ObjectiveDemand> sum = List.of();
        for (int place = 0; place < share.getSuite().size(); place++) {
            List<ObjectiveDemand> one = solve(
                    design,
                    records.load(share.getSuite().get(place)),
                    share.getDraft().getRecords().get(place).getScaleFactor(),
                    damping,
                    rule);
            sum = place == 0 ? one : sum(List.of(sum, one), 1);
        }
        part.setObjectiveDemands(sum);
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        job.setObjectiveDemands(sum(
                parts.stream().map(Part::getObjectiveDemands).toList(),
                1.0 / job.getSuite().size()));
    }

    private List<ObjectiveDemand> solve(
            YieldPointCase design, Accelerogram motion, double scale, double damping, HysteresisRule rule) {
        double hardening = design.options().getHardening();
        List<Objective> objectives = design.objectives();
        double[] factors = objectives.stream()
                .mapToDouble(one -> one.getPga() == null ? scale : one.getPga() / motion.pga())
                .toArray();
        double[] ductilities = design.ductilities();
        List<double[]> byPeriod =
                oscillators
                        .solve(motion, YieldPointSpectrum.periodGrid(), damping, hardening, rule, ductilities)
                        .stream()
                        .map(YieldPointRound::yieldDisplacements)
                        .toList();
        double[] allowed =
                objectives.stream().mapToDouble(Objective::getDuctility).toArray();
        List<InelasticPeaks> forceBased = oscillators
                .solve(motion, new double[] {design.system().codePeriod()}, damping, hardening, rule, allowed)
                .get(0)
                .constantDuctility();
        return IntStream.range(0, factors.length)
                .mapToObj(n -> new ObjectiveDemand(
                        IntStream.range(0, ductilities.length)
                                .mapToObj(column -> byPeriod.stream()
                                        .map(row -> factors[n] * row[column])
                                        .toList())
                                .toList(),
                        factors[n] * forceBased.get(n).yieldCoefficient()))
                .toList();
    }

    private static double[] yieldDisplacements(Ordinates ordinates) {
        if (ordinates.sd() == 0) {
            throw new AnalysisException("a record is too coarsely sampled, or too weak, to move an"
                    + " oscillator at the shortest period of a yield point design");
        }
        return ordinates.constantDuctility().stream()
                .mapToDouble(InelasticPeaks::yieldDisplacement)
                .toArray();
    }

    /** The sum of several terms, each a list over the objectives, times a factor. */
    private static List<ObjectiveDemand> sum(List<List<ObjectiveDemand>> terms, double factor) {
        return IntStream.range(0, terms.get(0).size())
                .mapToObj(n -> Statistics.of(
                        terms.stream().map(term -> term.get(n)).toList(),
                        values -> factor * Arrays.stream(values).sum()))
                .toList();
    }
}
