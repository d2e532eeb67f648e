package org.ductile.methods.design.yieldpoint;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.yieldpoint.NassarKrawinkler;
import org.ductile.design.yieldpoint.YieldPointSpectrum;
import org.ductile.events.Branch;
import org.ductile.events.GoverningLimit;
import org.ductile.events.Job;
import org.ductile.events.Objective;
import org.ductile.events.ObjectiveDemand;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.spectra.design.DesignSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * One objective's limits, and the yield point spectrum of its shaking. Methods take the oscillator's yield
 * displacement, m.
 *
 * @param peakDisplacement the drift limit as a displacement of the oscillator, m
 * @param forceBased yield force over weight for its ductility at the code's period
 */
record ObjectiveCurves(
        Objective objective,
        double peakDisplacement,
        YieldPointSpectrum spectrum,
        @Nullable Double forceBased) {
    /** For each objective, from the suite's mean or else the design spectrum. */
    static List<ObjectiveCurves> of(Job job, YieldPointCase design) {
        List<Objective> objectives = design.objectives();
        return IntStream.range(0, objectives.size())
                .mapToObj(n -> YieldPointCase.usesRecords(job.getRequest())
                        ? fromRecords(
                                design,
                                objectives.get(n),
                                job.getObjectiveDemands().get(n))
                        : fromSpectrum(
                                design,
                                objectives.get(n),
                                DesignSpectra.of(job.getRequest()).orElseThrow()))
                .toList();
    }

    /** Refuses a spectrum that cannot stand in for records. */
    static void check(DesignSpectrum spectrum, List<Objective> objectives) {
        if (objectives.stream().anyMatch(one -> one.getPga() != null) && !spectrum.covers(0)) {
            throw new InvalidInputException(
                    "spectrum", "has no value at a period of 0, so it cannot be scaled to an objective's pga");
        }
        if (periods(spectrum).length < 2) {
            throw new InvalidInputException("spectrum", "covers too few periods for a yield point design");
        }
    }

    private static double[] periods(DesignSpectrum spectrum) {
        return Arrays.stream(YieldPointSpectrum.periodGrid())
                .filter(spectrum::covers)
                .toArray();
    }

    private static ObjectiveCurves fromRecords(YieldPointCase design, Objective objective, ObjectiveDemand demand) {
        return new ObjectiveCurves(
                objective,
                design.system().displacementAtDrift(objective.getDrift()),
                new YieldPointSpectrum(
                        YieldPointSpectrum.periodGrid(),
                        design.ductilities(),
                        demand.getYieldDisplacements().stream()
                                .map(Numbers::array)
                                .toArray(double[][]::new)),
                demand.getForceBased());
    }

    private static ObjectiveCurves fromSpectrum(YieldPointCase design, Objective objective, DesignSpectrum elastic) {
        double factor = objective.getPga() == null ? 1 : objective.getPga() / elastic.psa(0);
        NassarKrawinkler relation = new NassarKrawinkler(design.options().getHardening());
        DoubleBinaryOperator strength = (mu, period) -> factor * elastic.psa(period) / relation.reduction(mu, period);
        double[] periods = periods(elastic);
        double[][] yields = Arrays.stream(design.ductilities())
                .mapToObj(mu -> Arrays.stream(periods)
                        .map(period -> strength.applyAsDouble(mu, period) / YieldPointSpectrum.coefficient(1, period))
                        .toArray())
                .toArray(double[][]::new);
        double period = design.system().codePeriod();
        return new ObjectiveCurves(
                objective,
                design.system().displacementAtDrift(objective.getDrift()),
                new YieldPointSpectrum(periods, design.ductilities(), yields),
                elastic.covers(period) ? strength.applyAsDouble(objective.getDuctility(), period) : null);
    }

    Branch ductilityBranch(List<Double> yields) {
        return new Branch(
                yields,
                yields.stream()
                        .map(one -> spectrum.required(one, objective.getDuctility()))
                        .toList());
    }

    /** It starts where the drift limit comes within the spectrum's ductilities. */
    Branch driftBranch(List<Double> yields) {
        List<Double> within = yields.stream()
                .filter(one -> peakDisplacement / one <= spectrum.largestDuctility())
                .toList();
        return new Branch(
                within,
                within.stream()
                        .map(one -> spectrum.required(one, peakDisplacement / one))
                        .toList());
    }

    double allowed(double yieldDisplacement) {
        return Math.min(objective.getDuctility(), peakDisplacement / yieldDisplacement);
    }

    /** The higher of the two branches. */
    double required(double yieldDisplacement) {
        return spectrum.required(yieldDisplacement, allowed(yieldDisplacement));
    }

    GoverningLimit limit(double yieldDisplacement) {
        double allowed = allowed(yieldDisplacement);
        if (!spectrum.exceeds(yieldDisplacement, allowed)) {
            return GoverningLimit.none;
        }
        return allowed < objective.getDuctility() ? GoverningLimit.drift : GoverningLimit.ductility;
    }
}
