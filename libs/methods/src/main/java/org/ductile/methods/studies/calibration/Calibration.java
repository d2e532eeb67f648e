package org.ductile.methods.studies.calibration;

import static org.ductile.core.Numbers.array;
import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ductile.assessment.calibration.Search;
import org.ductile.assessment.calibration.Trial;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.CalibrateOptions;
import org.ductile.events.CalibrationResult;
import org.ductile.events.CalibrationRound;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Job;
import org.ductile.events.Structure;
import org.ductile.methods.studies.common.Evaluated;
import org.ductile.pipeline.Jobs;
import org.jspecify.annotations.Nullable;

/** Keeps a job's {@code evaluation.calibrated}. Until the end, its structure and its last round are the next trial. */
record Calibration(Job job, CalibrateOptions options, double target, Tuning tuning) {
    private static final int MOST_WARNINGS = 5;

    /** Steps in a row that may give a frame which has been shaken already. */
    private static final int MOST_REPEATS = 6;

    void begin(Structure start) {
        double[] ones = Numbers.filled(tuning.factors(start), 1);
        Structure first = tuning.scaled(job, start, ones, ones);
        Evaluated.section(job)
                .setCalibrated(CalibrationResult.newBuilder()
                        .setDuctility(target)
                        .setStructure(first)
                        .setRounds(List.of(describe(first, ones)))
                        .build());
    }

    static void requireMotion(HistoryPeaks mean) {
        if (!(Collections.min(mean.getDrifts()) > 0)) {
            throw new InvalidInputException("records", "do not move the building, so no strength gives the ductility");
        }
    }

    /** Takes the trial's mean peaks, which it lacks if it collapsed. Returns whether there is another trial. */
    boolean advance(@Nullable HistoryPeaks mean, List<String> warnings) {
        CalibrationResult result = result();
        CalibrationRound last = last();
        if (mean != null) {
            requireMotion(mean);
            last.setDuctilities(mean.getDuctilities());
            last.setPeakBaseShear(mean.getBaseShear());
        }
        last.setWarnings(warnings.stream().limit(MOST_WARNINGS).toList());
        result.setIterations(result.getRounds().size());
        if (search().accepts(trial(last))) {
            finish(null);
        } else if (result.getIterations() >= Objects.requireNonNullElse(options.getMaxRounds(), tuning.usualRounds())) {
            finish("it ran out of rounds");
        } else {
            String obstacle = propose();
            if (obstacle == null) {
                return true;
            }
            finish(obstacle);
        }
        return false;
    }

    /** Sets up the next trial, or says why there is none. */
    private @Nullable String propose() {
        CalibrationResult result = result();
        List<CalibrationRound> rounds = new ArrayList<>(result.getRounds());
        List<Trial> trials =
                new ArrayList<>(rounds.stream().map(Calibration::trial).toList());
        if (search().isStoppedByCollapse(trials)) {
            return "any step nearer to the target collapses under a record, so choose a lower ductility";
        }
        for (int repeats = 0; repeats < MOST_REPEATS; repeats++) {
            double[] factors = search().next(trials);
            Structure structure;
            try {
                structure = structure(factors);
            } catch (AnalysisException | InvalidInputException e) {
                return "the frame could not be sized again (" + e.getMessage() + ")";
            }
            CalibrationRound next = describe(structure, factors);
            Optional<CalibrationRound> same = rounds.stream()
                    .filter(round -> round.getSteelWeight() != null
                            && round.getSteelWeight().equals(next.getSteelWeight()))
                    .findFirst();
            if (same.isEmpty()) {
                rounds.add(next);
                result.setRounds(rounds);
                result.setStructure(structure);
                return null;
            }
            trials.add(new Trial(factors, array(same.get().getDuctilities())));
        }
        return "other seismic forces give no other sections, which come in steps and must meet other rules too";
    }

    private void finish(@Nullable String obstacle) {
        CalibrationResult result = result();
        CalibrationRound best =
                Collections.min(result.getRounds(), Comparator.comparingDouble(round -> search().miss(trial(round))));
        if (best.getDuctilities().isEmpty()) {
            throw new AnalysisException("calibration found no building that comes through every record, and " + obstacle
                    + ". " + String.join(" ", last().getWarnings()));
        }
        result.setRound(result.getRounds().indexOf(best) + 1);
        if (result.getRound() < result.getIterations()) {
            result.setStructure(structure(array(best.getFactors())));
        }
        result.setDuctilities(best.getDuctilities());
        result.setConverged(obstacle == null);
        if (!CalibrationStudy.lacksStrengths(Evaluated.structure(job))) {
            CalibrationRound first = result.getRounds().get(0);
            result.setBaseShearChange(
                    tuning instanceof Tuning.Sections
                            ? change(first.getPeakBaseShear(), best.getPeakBaseShear())
                            : change(first.getBaseShear(), best.getBaseShear()));
            result.setStrengthChange(change(first.getTotalStrength(), best.getTotalStrength()));
            result.setSteelChange(change(first.getSteelWeight(), best.getSteelWeight()));
        }
        best.getWarnings().forEach(warning -> Jobs.warn(job, "Calibrated building: " + warning));
        double least = Collections.min(best.getFactors());
        if (tuning instanceof Tuning.Sections && least < 1) {
            Jobs.warn(
                    job,
                    "The calibrated frame has a storey sized for only " + text(least)
                            + " times the design's seismic forces. Check its drifts, and the least strength that the code asks for.");
        }
        if (obstacle != null) {
            Jobs.warn(
                    job,
                    "Calibration did not converge: " + obstacle + ". The best of " + result.getIterations()
                            + " rounds has mean ductilities from " + text(Collections.min(best.getDuctilities()))
                            + " to " + text(trial(best).worst()) + ", for a target of " + text(target) + ".");
        }
    }

    private static @Nullable Double change(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? null : after / before - 1;
    }

    private Structure structure(double[] factors) {
        return tuning.scaled(job, result().getStructure(), array(last().getFactors()), factors);
    }

    private CalibrationRound describe(Structure structure, double[] factors) {
        return tuning.describe(job, structure, CalibrationRound.newBuilder().setFactors(Numbers.list(factors)))
                .build();
    }

    private Search search() {
        return tuning.search(target, options.getTolerance());
    }

    private static Trial trial(CalibrationRound round) {
        return new Trial(array(round.getFactors()), array(round.getDuctilities()));
    }

    private CalibrationRound last() {
        return result().getRounds().get(result().getRounds().size() - 1);
    }

    private CalibrationResult result() {
        return Objects.requireNonNull(Evaluated.section(job).getCalibrated());
    }
}
