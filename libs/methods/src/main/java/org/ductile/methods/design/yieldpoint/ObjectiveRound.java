package org.ductile.methods.design.yieldpoint;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.events.EvaluationResult;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.events.Objective;
import org.ductile.events.ObjectiveCheck;
import org.ductile.events.Part;
import org.ductile.events.SuiteRecord;
import org.ductile.methods.histories.HistoryRound;
import org.ductile.methods.studies.common.Evaluated;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;

/** The response history under one objective of a yield point design, held against that objective's limits. */
record ObjectiveRound(HistoryRound history, Objective objective) implements SplitStage {

    @Override
    public int recordsPerTask(Job job) {
        return history.recordsPerTask(job);
    }

    @Override
    public List<Integer> order(Job job) {
        return history.order(job);
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        Job scaled = Job.newBuilder(share).build();
        Double pga = objective.getPga();
        if (pga != null) {
            for (SuiteRecord record : scaled.getDraft().getRecords()) {
                record.setScaleFactor(record.getScaleFactor() * pga / record.getPga());
                record.setPga(pga);
            }
        }
        history.work(scaled, records, part);
        part.setWarnings(part.getWarnings().stream().map(this::named).toList());
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        List<String> earlier = job.getDraft().getWarnings();
        job.getDraft().setWarnings(List.of());
        HistoryResult peaks = history.summarise(job, parts);
        List<String> own = job.getDraft().getWarnings();
        job.getDraft().setWarnings(earlier);
        Jobs.warn(job, own.stream().map(this::named).toList());

        EvaluationResult section = Evaluated.section(job);
        List<ObjectiveCheck> checks = new ArrayList<>(section.getObjectives());
        checks.add(check(job, peaks));
        section.setObjectives(checks);
    }

    private ObjectiveCheck check(Job job, HistoryResult peaks) {
        ObjectiveCheck check = ObjectiveCheck.newBuilder()
                .setName(objective.getName())
                .setPga(objective.getPga())
                .setDriftLimit(objective.getDrift())
                .setDuctilityLimit(objective.getDuctility())
                .setMet(false)
                .setHistory(peaks)
                .build();
        HistoryPeaks mean = peaks.getMean();
        if (mean == null) {
            return check;
        }
        YieldPointCase design = YieldPointCase.of(job);
        double roof = Objects.requireNonNull(mean.getRoofDisplacement());
        double drift = roof / design.system().height();
        double ductility = roof / design.options().getYieldDisplacement();
        check.setDrift(drift);
        check.setDuctility(ductility);
        check.setMet(drift <= objective.getDrift() && ductility <= objective.getDuctility());
        if (!check.getMet()) {
            Jobs.warn(
                    job,
                    named("It is not met. The mean roof drift is " + text(100 * drift) + "% against "
                            + text(100 * objective.getDrift()) + "%, and the ductility " + text(ductility)
                            + " against " + text(objective.getDuctility()) + "."));
        }
        Double storey = peaks.getAchievedDuctility();
        if (storey != null && storey > HistoryRound.TOLERATED_OVERSHOOT * objective.getDuctility()) {
            Jobs.warn(
                    job,
                    named("The worst storey or wall reaches a mean ductility of " + text(storey) + ", above the "
                            + text(objective.getDuctility()) + " that the building as a whole is held to."));
        }
        return check;
    }

    private String named(String warning) {
        return "Objective " + objective.getName() + ": " + warning;
    }
}
