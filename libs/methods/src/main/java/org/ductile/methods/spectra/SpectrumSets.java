package org.ductile.methods.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.events.DuctilitySpectrum;
import org.ductile.events.SpectrumSet;
import org.ductile.events.StrengthSpectrum;
import org.jspecify.annotations.Nullable;

/** Arithmetic on whole sets of spectra, ordinate by ordinate. */
final class SpectrumSets {
    private SpectrumSets() {}

    /** The spectra of a record times a factor. Ductilities and reductions do not change. */
    static SpectrumSet scaled(SpectrumSet set, double factor) {
        SpectrumSet scaled = statistic(List.of(set), values -> values[0] * factor);
        for (int i = 0; i < set.getConstantStrength().size(); i++) {
            StrengthSpectrum from = set.getConstantStrength().get(i);
            scaled.getConstantStrength().get(i).setDuctility(from.getDuctility());
            scaled.getConstantStrength().get(i).setForceReduction(from.getForceReduction());
        }
        for (int i = 0; i < set.getConstantDuctility().size(); i++) {
            DuctilitySpectrum from = set.getConstantDuctility().get(i);
            scaled.getConstantDuctility().get(i).setReduction(from.getReduction());
            scaled.getConstantDuctility().get(i).setForceReduction(from.getForceReduction());
        }
        return scaled;
    }

    /** The arithmetic mean, with a_p. */
    static SpectrumSet mean(List<SpectrumSet> sets) {
        SpectrumSet mean = statistic(sets, Numbers::mean);
        for (DuctilitySpectrum spectrum : mean.getConstantDuctility()) {
            spectrum.setAp(IntStream.range(0, mean.getSa().size())
                    .mapToObj(i -> spectrum.getSa().get(i) / mean.getSa().get(i))
                    .toList());
        }
        return mean;
    }

    /** The sample standard deviation, if there are at least two sets. */
    static @Nullable SpectrumSet scatter(List<SpectrumSet> sets) {
        return sets.size() > 1 ? statistic(sets, Numbers::standardDeviation) : null;
    }

    static SpectrumSet statistic(List<SpectrumSet> sets, ToDoubleFunction<double[]> of) {
        SpectrumSet first = sets.get(0);
        return SpectrumSet.newBuilder()
                .setPsa(across(sets, SpectrumSet::getPsa, of))
                .setSa(across(sets, SpectrumSet::getSa, of))
                .setSd(across(sets, SpectrumSet::getSd, of))
                .setPsv(across(sets, SpectrumSet::getPsv, of))
                .setSv(across(sets, SpectrumSet::getSv, of))
                .setConstantDuctility(IntStream.range(
                                0, first.getConstantDuctility().size())
                        .mapToObj(i -> atDuctility(
                                sets.stream()
                                        .map(set -> set.getConstantDuctility().get(i))
                                        .toList(),
                                of))
                        .toList())
                .setConstantStrength(IntStream.range(
                                0, first.getConstantStrength().size())
                        .mapToObj(i -> atReduction(
                                sets.stream()
                                        .map(set -> set.getConstantStrength().get(i))
                                        .toList(),
                                of))
                        .toList())
                .build();
    }

    private static DuctilitySpectrum atDuctility(List<DuctilitySpectrum> spectra, ToDoubleFunction<double[]> of) {
        return DuctilitySpectrum.newBuilder()
                .setDuctility(spectra.get(0).getDuctility())
                .setYieldCoefficient(across(spectra, DuctilitySpectrum::getYieldCoefficient, of))
                .setYieldDisplacement(across(spectra, DuctilitySpectrum::getYieldDisplacement, of))
                .setDisplacement(across(spectra, DuctilitySpectrum::getDisplacement, of))
                .setSa(across(spectra, DuctilitySpectrum::getSa, of))
                .setForce(across(spectra, DuctilitySpectrum::getForce, of))
                .setReduction(across(spectra, DuctilitySpectrum::getReduction, of))
                .setForceReduction(across(spectra, DuctilitySpectrum::getForceReduction, of))
                .build();
    }

    private static StrengthSpectrum atReduction(List<StrengthSpectrum> spectra, ToDoubleFunction<double[]> of) {
        return StrengthSpectrum.newBuilder()
                .setReduction(spectra.get(0).getReduction())
                .setDuctility(across(spectra, StrengthSpectrum::getDuctility, of))
                .setDisplacement(across(spectra, StrengthSpectrum::getDisplacement, of))
                .setForce(across(spectra, StrengthSpectrum::getForce, of))
                .setForceReduction(across(spectra, StrengthSpectrum::getForceReduction, of))
                .build();
    }

    private static <T> List<Double> across(
            List<T> records, Function<T, List<Double>> quantity, ToDoubleFunction<double[]> of) {
        List<double[]> arrays = new ArrayList<>(records.size());
        for (T record : records) {
            arrays.add(Numbers.array(quantity.apply(record)));
        }
        return Numbers.list(Numbers.merge(arrays, of));
    }
}
