package org.ductile.report.tables;

import static org.ductile.core.units.Measure.ACCELERATION;
import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.NUMBER;
import static org.ductile.core.units.Measure.TIME;
import static org.ductile.core.units.Measure.VELOCITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ductile.core.Numbers;
import org.ductile.core.units.Measure;
import org.ductile.events.DuctilitySpectrum;
import org.ductile.events.GroupSpectra;
import org.ductile.events.PairSpectra;
import org.ductile.events.SpectraResult;
import org.ductile.events.SpectrumSet;
import org.ductile.events.StrengthSpectrum;

/** Tables of response spectra. */
public final class SpectraTables {
    private SpectraTables() {}

    /** The suite's mean, in tables narrow enough to read. */
    public static List<Table> mean(SpectraResult spectra) {
        SpectrumSet mean = spectra.getMean();
        List<Table> tables = new ArrayList<>();
        tables.add(new Table(
                        "mean-elastic",
                        "Mean elastic spectra, " + Numbers.text(100 * spectra.getDamping()) + "% damping")
                .column("period", "s", spectra.getPeriods())
                .column("psa", "g", mean.getPsa())
                .column("design", "g", spectra.getTarget())
                .column("sa", "g", mean.getSa())
                .column("sd", DISPLACEMENT, mean.getSd())
                .column("psv", VELOCITY, mean.getPsv())
                .column("sv", VELOCITY, mean.getSv()));
        if (!mean.getConstantDuctility().isEmpty()) {
            tables.add(byDuctility(
                    spectra, "mean-ap", "Inelastic over elastic acceleration, a_p", NUMBER, DuctilitySpectrum::getAp));
            tables.add(byDuctility(
                    spectra,
                    "mean-strength",
                    "Mean yield force over weight",
                    NUMBER,
                    DuctilitySpectrum::getYieldCoefficient));
            tables.add(byDuctility(
                            spectra,
                            "mean-yield",
                            "Mean yield displacement",
                            DISPLACEMENT,
                            DuctilitySpectrum::getYieldDisplacement)
                    .titledIn(DISPLACEMENT));
            tables.add(byDuctility(
                    spectra,
                    "mean-reduction",
                    "Mean elastic over yield force, R",
                    NUMBER,
                    DuctilitySpectrum::getReduction));
        }
        if (!mean.getConstantStrength().isEmpty()) {
            Table table = new Table("mean-ductility", "Mean ductility at constant strength")
                    .column("period", "s", spectra.getPeriods());
            mean.getConstantStrength()
                    .forEach(one -> table.column("R=" + Numbers.text(one.getReduction()), "", one.getDuctility()));
            tables.add(table);
        }
        for (int i = 0; i < spectra.getPairs().size(); i++) {
            PairSpectra pair = spectra.getPairs().get(i);
            tables.add(new Table("rotd-" + (i + 1), "Rotated spectra of " + String.join(" and ", pair.getNames()))
                    .column("period", "s", spectra.getPeriods())
                    .column("RotD50", "g", pair.getRotd50())
                    .column("RotD100", "g", pair.getRotd100()));
        }
        if (!spectra.getGroups().isEmpty()) {
            tables.add(byGroup(spectra, "groups-psa", "Mean psa by group, g", SpectrumSet::getPsa));
            for (int i = 0; i < mean.getConstantDuctility().size(); i++) {
                int index = i;
                String mu = Numbers.text(mean.getConstantDuctility().get(i).getDuctility());
                tables.add(byGroup(
                        spectra,
                        "groups-ap-" + mu,
                        "a_p by group at a ductility of " + mu,
                        set -> set.getConstantDuctility().get(index).getAp()));
                tables.add(yieldSpectra(spectra, index, mu));
            }
        }
        return tables;
    }

    private static Table yieldSpectra(SpectraResult spectra, int index, String mu) {
        List<GroupSpectra> groups = spectra.getGroups();
        List<Double> periods = spectra.getPeriods();
        Function<GroupSpectra, DuctilitySpectrum> one =
                group -> group.getMean().getConstantDuctility().get(index);
        return new Table("groups-yield-" + mu, "Mean yield spectra by group at a ductility of " + mu)
                .stacked("group", NUMBER, groups, group -> Collections.nCopies(periods.size(), group.getName()))
                .stacked("period", TIME, groups, group -> periods)
                .stacked("R", NUMBER, groups, one.andThen(DuctilitySpectrum::getReduction))
                .stacked("Cy", NUMBER, groups, one.andThen(DuctilitySpectrum::getYieldCoefficient))
                .stacked("yield", DISPLACEMENT, groups, one.andThen(DuctilitySpectrum::getYieldDisplacement));
    }

    private static Table byGroup(
            SpectraResult spectra, String name, String title, Function<SpectrumSet, List<Double>> of) {
        Table table = new Table(name, title).column("period", "s", spectra.getPeriods());
        spectra.getGroups()
                .forEach(group ->
                        table.column(group.getName(), "n=" + group.getMembers().size(), of.apply(group.getMean())));
        return table;
    }

    private static Table byDuctility(
            SpectraResult spectra,
            String name,
            String title,
            Measure measure,
            Function<DuctilitySpectrum, List<Double>> of) {
        Table table = new Table(name, title).column("period", "s", spectra.getPeriods());
        spectra.getMean()
                .getConstantDuctility()
                .forEach(one -> table.column("mu=" + Numbers.text(one.getDuctility()), measure, of.apply(one)));
        return table;
    }

    /** Everything, one row a record and period. The mean follows, unless there is one record. */
    public static Table all(SpectraResult spectra) {
        List<SpectrumSet> sets = new ArrayList<>(spectra.getRecords());
        if (sets.size() != 1) {
            sets.add(spectra.getMean());
        }
        int rows = spectra.getPeriods().size();
        Stack stack = new Stack(new Table("spectra", "Spectra"), sets, rows);
        stack.add("record", NUMBER, set -> Collections.nCopies(rows, set.getName() == null ? "mean" : set.getName()));
        stack.add("period", TIME, set -> spectra.getPeriods());
        stack.add("psa", ACCELERATION, SpectrumSet::getPsa);
        stack.add("sa", ACCELERATION, SpectrumSet::getSa);
        stack.add("sd", DISPLACEMENT, SpectrumSet::getSd);
        stack.add("psv", VELOCITY, SpectrumSet::getPsv);
        stack.add("sv", VELOCITY, SpectrumSet::getSv);
        for (int i = 0; i < spectra.getMean().getConstantDuctility().size(); i++) {
            int index = i;
            Function<SpectrumSet, DuctilitySpectrum> one =
                    set -> set.getConstantDuctility().get(index);
            String at = " mu=" + Numbers.text(one.apply(spectra.getMean()).getDuctility());
            stack.add("yieldCoefficient" + at, NUMBER, one.andThen(DuctilitySpectrum::getYieldCoefficient));
            stack.add("displacement" + at, DISPLACEMENT, one.andThen(DuctilitySpectrum::getDisplacement));
            stack.add("sa" + at, ACCELERATION, one.andThen(DuctilitySpectrum::getSa));
            stack.add("ap" + at, NUMBER, one.andThen(DuctilitySpectrum::getAp));
            stack.add("yieldDisplacement" + at, DISPLACEMENT, one.andThen(DuctilitySpectrum::getYieldDisplacement));
            stack.add("reduction" + at, NUMBER, one.andThen(DuctilitySpectrum::getReduction));
        }
        for (int i = 0; i < spectra.getMean().getConstantStrength().size(); i++) {
            int index = i;
            Function<SpectrumSet, StrengthSpectrum> one =
                    set -> set.getConstantStrength().get(index);
            String at = " R=" + Numbers.text(one.apply(spectra.getMean()).getReduction());
            stack.add("ductility" + at, NUMBER, one.andThen(StrengthSpectrum::getDuctility));
            stack.add("displacement" + at, DISPLACEMENT, one.andThen(StrengthSpectrum::getDisplacement));
        }
        return stack.table();
    }

    /** Columns that run through several sets, with blanks for a set that lacks the quantity. */
    private record Stack(Table table, List<SpectrumSet> sets, int rows) {
        void add(String heading, Measure measure, Function<SpectrumSet, ? extends List<?>> of) {
            table.stacked(
                    heading,
                    measure,
                    sets,
                    of.andThen(values -> values.isEmpty() ? Collections.nCopies(rows, null) : values));
        }
    }
}
