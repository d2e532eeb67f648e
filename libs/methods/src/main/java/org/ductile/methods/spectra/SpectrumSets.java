package org.ductile.methods.spectra;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.events.DuctilitySpectrum;
import org.ductile.events.SpectrumSet;
import org.ductile.events.StrengthSpectrum;
import org.ductile.methods.suite.Statistics;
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

    /** The ductilities and reductions that the spectra are for stay as they are. */
    static SpectrumSet statistic(List<SpectrumSet> sets, ToDoubleFunction<double[]> of) {
        SpectrumSet merged = Statistics.of(sets, of);
        List<DuctilitySpectrum> ductilities = sets.get(0).getConstantDuctility();
        for (int i = 0; i < ductilities.size(); i++) {
            merged.getConstantDuctility().get(i).setDuctility(ductilities.get(i).getDuctility());
        }
        List<StrengthSpectrum> strengths = sets.get(0).getConstantStrength();
        for (int i = 0; i < strengths.size(); i++) {
            merged.getConstantStrength().get(i).setReduction(strengths.get(i).getReduction());
        }
        return merged;
    }
}
