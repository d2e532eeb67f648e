package org.ductile.methods.spectra;

import static org.ductile.core.Numbers.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.DuctilitySpectrum;
import org.ductile.events.GroupSpectra;
import org.ductile.events.Job;
import org.ductile.events.RecordOrdinates;
import org.ductile.events.SpectraOptions;
import org.ductile.events.SpectraResult;
import org.ductile.events.SpectrumSet;
import org.ductile.events.StrengthSpectrum;
import org.ductile.events.SuiteRecord;
import org.ductile.methods.cost.Estimate;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.structures.common.HysteresisRules;
import org.ductile.methods.suite.Group;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.InelasticPeaks;
import org.ductile.spectra.SpectraSolver.Ordinates;

/** The section "spectra" of a result. */
public final class RequestedSpectra {
    /** At 8 bytes each, these fill most of a 16 MiB message. */
    private static final long MAX_REPORTED = 1_800_000;

    private static final long MAX_COMPUTED = 10_000_000;
    private static final long MAX_A_RECORD = 250_000;

    private RequestedSpectra() {}

    static double[] periods(SpectraOptions options) {
        return options.getPeriods().isEmpty()
                ? IntStream.rangeClosed(1, 30).mapToDouble(i -> i / 10.0).toArray()
                : array(options.getPeriods());
    }

    public static void cost(SpectraOptions options, Estimate estimate) {
        List<Double> periods = Numbers.list(periods(options));
        estimate.add(
                "spectra",
                estimate.oscillators(
                        periods,
                        options.getDuctilities().size()
                                + options.getReductions().size(),
                        HysteresisRules.of(options.getHysteresis())));
        if (options.getRotd()) {
            estimate.add("spectra.rotd", estimate.rotated(periods));
        }
    }

    public static void checkSize(SpectraOptions options, int records) {
        long each = periods(options).length
                * (5L
                        + 7L * options.getDuctilities().size()
                        + 4L * options.getReductions().size());
        if (each > MAX_A_RECORD || each * records > MAX_COMPUTED) {
            throw new InvalidInputException(
                    "spectra",
                    "asks for " + each + " numbers for each of " + records + " records; the limits are " + MAX_A_RECORD
                            + " a record and " + MAX_COMPUTED + " in all");
        }
        if (options.getPerRecord() && each * (records + 3) > MAX_REPORTED) {
            throw new InvalidInputException(
                    "spectra.perRecord",
                    "the result would hold " + each * (records + 3) + " numbers, and the limit is " + MAX_REPORTED
                            + "; set it to false, or ask for less");
        }
    }

    public static SpectrumSet solve(SpectraOptions options, Accelerogram motion, Oscillators oscillators) {
        double[] ductilities = array(options.getDuctilities());
        double[] reductions = array(options.getReductions());
        List<Ordinates> all = oscillators.solve(
                motion,
                periods(options),
                options.getDamping(),
                options.getHardening(),
                HysteresisRules.of(options.getHysteresis()),
                ductilities,
                reductions);
        return SpectrumSet.newBuilder()
                .setPsa(column(all, Ordinates::psa))
                .setSa(column(all, Ordinates::sa))
                .setSd(column(all, Ordinates::sd))
                .setPsv(column(all, Ordinates::psv))
                .setSv(column(all, Ordinates::sv))
                .setConstantDuctility(IntStream.range(0, ductilities.length)
                        .mapToObj(i -> atDuctility(ductilities[i], all, slice(all, Ordinates::constantDuctility, i)))
                        .toList())
                .setConstantStrength(IntStream.range(0, reductions.length)
                        .mapToObj(i -> atReduction(reductions[i], all, slice(all, Ordinates::constantStrength, i)))
                        .toList())
                .build();
    }

    static SpectraResult gather(SpectraOptions options, Job job, List<RecordOrdinates> ordinates) {
        List<SpectrumSet> sets = new ArrayList<>();
        for (SuiteRecord record : job.getDraft().getRecords()) {
            SpectrumSet unscaled =
                    Objects.requireNonNull(ordinates.get(sets.size()).getRequested());
            SpectrumSet set = SpectrumSets.scaled(unscaled, record.getScaleFactor());
            set.setId(record.getId());
            set.setName(record.getName());
            sets.add(set);
        }
        double[] periods = periods(options);
        SpectraResult result = SpectraResult.newBuilder()
                .setPeriods(Numbers.list(periods))
                .setDamping(options.getDamping())
                .setHardening(options.getHardening())
                .setRecords(options.getPerRecord() ? sets : List.of())
                .setMean(SpectrumSets.mean(sets))
                .setMedian(SpectrumSets.statistic(sets, Numbers::median))
                .setScatter(SpectrumSets.scatter(sets))
                .setGroups(Group.of(job).stream()
                        .map(group -> statistics(group, job, ordinates))
                        .toList())
                .build();
        DesignSpectra.of(job.getRequest())
                .filter(target -> Arrays.stream(periods).allMatch(target::covers))
                .ifPresent(target -> result.setTarget(
                        Arrays.stream(periods).map(target::psa).boxed().toList()));
        return result;
    }

    private static GroupSpectra statistics(Group group, Job job, List<RecordOrdinates> ordinates) {
        List<SpectrumSet> sets = group.members().stream()
                .map(member -> SpectrumSets.scaled(
                        Objects.requireNonNull(ordinates.get(member).getRequested()), group.factor(job, member)))
                .toList();
        return new GroupSpectra(
                group.name(),
                group.pga(),
                group.members(),
                SpectrumSets.mean(sets),
                SpectrumSets.statistic(sets, Numbers::median),
                SpectrumSets.scatter(sets));
    }

    private static DuctilitySpectrum atDuctility(double ductility, List<Ordinates> all, List<InelasticPeaks> peaks) {
        return DuctilitySpectrum.newBuilder()
                .setDuctility(ductility)
                .setReduction(elasticOver(all, peaks, InelasticPeaks::yieldCoefficient))
                .setForceReduction(elasticOver(all, peaks, InelasticPeaks::force))
                .setYieldCoefficient(column(peaks, InelasticPeaks::yieldCoefficient))
                .setYieldDisplacement(column(peaks, InelasticPeaks::yieldDisplacement))
                .setDisplacement(column(peaks, InelasticPeaks::displacement))
                .setSa(column(peaks, InelasticPeaks::sa))
                .setForce(column(peaks, InelasticPeaks::force))
                .build();
    }

    private static StrengthSpectrum atReduction(double reduction, List<Ordinates> all, List<InelasticPeaks> peaks) {
        return StrengthSpectrum.newBuilder()
                .setReduction(reduction)
                .setForceReduction(elasticOver(all, peaks, InelasticPeaks::force))
                .setDuctility(column(peaks, InelasticPeaks::ductility))
                .setDisplacement(column(peaks, InelasticPeaks::displacement))
                .setForce(column(peaks, InelasticPeaks::force))
                .build();
    }

    private static List<InelasticPeaks> slice(
            List<Ordinates> all, Function<Ordinates, List<InelasticPeaks>> kind, int index) {
        return all.stream().map(ordinates -> kind.apply(ordinates).get(index)).toList();
    }

    private static <T> List<Double> column(List<T> rows, ToDoubleFunction<T> quantity) {
        return rows.stream().map(quantity::applyAsDouble).toList();
    }

    private static List<Double> elasticOver(
            List<Ordinates> all, List<InelasticPeaks> peaks, ToDoubleFunction<InelasticPeaks> force) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).psa() / force.applyAsDouble(peaks.get(i)))
                .toList();
    }
}
