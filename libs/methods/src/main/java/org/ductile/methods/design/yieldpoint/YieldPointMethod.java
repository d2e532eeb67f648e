package org.ductile.methods.design.yieldpoint;

import static org.ductile.core.Numbers.text;
import static org.ductile.methods.design.yieldpoint.YieldPointCase.FIELD;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.yieldpoint.EquivalentSystem;
import org.ductile.design.yieldpoint.YieldPointSpectrum;
import org.ductile.events.AdmissibleRegion;
import org.ductile.events.DemandSource;
import org.ductile.events.DesignResult;
import org.ductile.events.ForceBasedDesign;
import org.ductile.events.GoverningLimit;
import org.ductile.events.HistoryOptions;
import org.ductile.events.Job;
import org.ductile.events.Objective;
import org.ductile.events.ObjectiveDesign;
import org.ductile.events.Request;
import org.ductile.events.YieldPointOptions;
import org.ductile.events.YieldPointResult;
import org.ductile.methods.cost.Estimate;
import org.ductile.methods.design.common.DesignHysteresis;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.histories.HistoryRound;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.pipeline.Round;
import org.jspecify.annotations.Nullable;

/** The steps of Abdelaziz (2004), section 5.4.1: the least strength in every objective's admissible region. */
public record YieldPointMethod(YieldPointOptions options) implements DesignMethod {
    private static final int LONGEST_NAME = 100;
    private static final int USUAL_DUCTILITIES = 24;

    @Override
    public void check(Request request) {
        YieldPointCase.check(request, options);
        List<Objective> objectives = YieldPointCase.objectives(options);
        Set<String> names = new HashSet<>();
        for (Objective objective : objectives) {
            String name = objective.getName();
            String field = FIELD + ".objectives[" + names.size() + "].name";
            if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                throw new InvalidInputException(field, "must have 1 to " + LONGEST_NAME + " printable characters");
            }
            if (!names.add(name)) {
                throw new InvalidInputException(field, "repeats an earlier objective's");
            }
        }
        if (!YieldPointCase.usesRecords(request)) {
            String needs = options.getDemand() == null ? " needs it or records" : ".demand names it";
            ObjectiveCurves.check(
                    DesignSpectra.of(request)
                            .orElseThrow(
                                    () -> new InvalidInputException("spectrum", "is missing, and " + FIELD + needs)),
                    objectives);
        } else if (request.getRecords() == null) {
            throw new InvalidInputException("records", "are missing, and " + FIELD + ".demand names them");
        }
    }

    @Override
    public boolean worksWithoutStructure() {
        return true;
    }

    @Override
    public void cost(Request request, Estimate estimate) {
        if (YieldPointCase.usesRecords(request)) {
            estimate.add(
                    FIELD,
                    estimate.oscillators(
                            Numbers.list(YieldPointSpectrum.periodGrid()),
                            USUAL_DUCTILITIES,
                            DesignHysteresis.of(request)));
        }
    }

    @Override
    public List<Round> spectraRounds(Request request, Oscillators oscillators) {
        return YieldPointCase.usesRecords(request)
                ? List.of(new Round("yieldPoint", new YieldPointRound(oscillators)))
                : List.of();
    }

    @Override
    public List<Round> historyRounds(HistoryOptions history) {
        return YieldPointCase.objectives(options).stream()
                .map(objective -> new Round(
                        "objective " + objective.getName(), new ObjectiveRound(new HistoryRound(history), objective)))
                .toList();
    }

    @Override
    public DesignResult design(Job job) {
        YieldPointCase design = YieldPointCase.of(job);
        EquivalentSystem system = design.system();
        List<ObjectiveCurves> all = ObjectiveCurves.of(job, design);
        job.setObjectiveDemands(List.of());

        double displacement = design.yieldDisplacement();
        ObjectiveCurves governing = governing(all, displacement);
        double coefficient = strength(governing, displacement);
        List<Double> plotted = Arrays.stream(design.yieldDisplacements())
                .filter(one -> Double.isFinite(governing(all, one).required(one)))
                .boxed()
                .toList();
        List<ObjectiveDesign> rows = all.stream()
                .map(one -> row(one, system, displacement, coefficient, plotted))
                .toList();
        Double strength = options.getStrength();
        YieldPointResult found = YieldPointResult.newBuilder()
                .setDemand(YieldPointCase.usesRecords(job.getRequest()) ? DemandSource.records : DemandSource.spectrum)
                .setParticipation(system.participation())
                .setMassRatio(system.massRatio())
                .setYieldDisplacement(displacement)
                .setYieldCoefficient(coefficient)
                .setPeriod(YieldPointSpectrum.period(displacement, coefficient))
                .setGoverning(governing.objective().getName())
                .setLimit(governing.limit(displacement))
                .setStrength(strength)
                .setAdmissible(strength == null ? null : strength >= system.baseShear(coefficient))
                .setRegion(new AdmissibleRegion(
                        plotted,
                        plotted.stream()
                                .map(at -> governing(all, at).required(at))
                                .toList(),
                        plotted.stream()
                                .map(at -> governing(all, at).objective().getName())
                                .toList()))
                .setForceBased(forceBased(all, system))
                .build();
        DesignResult result = DesignResult.newBuilder()
                .setMethod("yieldPoint")
                .setBaseShear(system.baseShear(coefficient))
                .setYieldBaseShear(system.baseShear(coefficient))
                .setObjectives(rows)
                .setYieldPoint(found)
                .build();
        new YieldPointBuilding(job, design, result, found).complete();
        new YieldPointWarnings(job, design, result, found).add();
        return result;
    }

    private static ObjectiveCurves governing(List<ObjectiveCurves> all, double displacement) {
        return Collections.max(all, Comparator.comparingDouble(one -> one.required(displacement)));
    }

    private static double strength(ObjectiveCurves governing, double displacement) {
        double[] periods = governing.spectrum().periods();
        if (Double.isInfinite(governing.required(displacement))) {
            throw new AnalysisException("objective " + governing.objective().getName() + " is not met even at the"
                    + " shortest period, " + text(periods[0]) + " s; check yieldDisplacement and its limits");
        }
        if (governing.limit(displacement) == GoverningLimit.none) {
            throw new AnalysisException("no objective sets a strength: at periods up to "
                    + text(periods[periods.length - 1]) + " s the shaking never reaches a limit; check"
                    + " yieldDisplacement and the objectives");
        }
        return governing.required(displacement);
    }

    private ObjectiveDesign row(
            ObjectiveCurves one,
            EquivalentSystem system,
            double displacement,
            double coefficient,
            List<Double> plotted) {
        YieldPointSpectrum spectrum = one.spectrum();
        ObjectiveDesign row = ObjectiveDesign.newBuilder()
                .setName(one.objective().getName())
                .setPga(one.objective().getPga())
                .setDrift(one.objective().getDrift())
                .setDuctility(one.objective().getDuctility())
                .setPeakDisplacement(one.peakDisplacement())
                .setAllowedDuctility(one.allowed(displacement))
                .setYieldCoefficient(one.required(displacement))
                .setBaseShear(system.baseShear(one.required(displacement)))
                .setLimit(one.limit(displacement))
                .setExpectedDuctility(
                        spectrum.ductility(displacement, coefficient).orElseThrow())
                .setForceBasedCoefficient(one.forceBased())
                .setDuctilityBranch(one.ductilityBranch(plotted))
                .setDriftBranch(one.driftBranch(plotted))
                .build();
        Double strength = options.getStrength();
        if (strength != null) {
            row.setAdmissible(strength >= row.getBaseShear());
            spectrum.ductility(displacement, strength / system.baseShear(1)).ifPresent(row::setDuctilityAtStrength);
        }
        return row;
    }

    private static @Nullable ForceBasedDesign forceBased(List<ObjectiveCurves> all, EquivalentSystem system) {
        return all.stream()
                .map(ObjectiveCurves::forceBased)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .map(most -> new ForceBasedDesign(system.codePeriod(), most, system.baseShear(most)))
                .orElse(null);
    }
}
