package org.ductile.methods.design.hierarchy;

import static org.ductile.core.Numbers.text;

import java.util.List;
import java.util.Objects;
import org.ductile.events.DesignResult;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.methods.histories.HistoryRound;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.studies.common.Evaluated;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;

/** Where the hierarchy chose a history, makes a linear history's mean peaks the design's forces. Else does nothing. */
final class DesignHistoryRound implements SplitStage {
    private static final double WEAK_SUITE = 0.9;

    private final HistoryRound history =
            new HistoryRound(HistoryOptions.newBuilder().setLinear(true).build());

    @Override
    public int recordsPerTask(Job job) {
        return isChosen(job) && isPossible(job) ? history.recordsPerTask(job) : 0;
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        history.work(share, records, part);
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        if (!isChosen(job)) {
            return;
        }
        if (!isPossible(job)) {
            Jobs.warn(job, "A history needs structure.modal.shapes, so the design's forces are the spectrum's.");
            return;
        }
        HistoryResult result = history.summarise(job, parts);
        Evaluated.section(job).setHistory(result);
        adopt(job, Objects.requireNonNull(job.getDraft().getDesign()), result);
    }

    private static void adopt(Job job, DesignResult design, HistoryResult result) {
        HistoryPeaks mean = Objects.requireNonNull(result.getMean());
        HistoryPeaks estimate = Objects.requireNonNull(result.getSpectrumEstimate());
        double share = Objects.requireNonNull(estimate.getBaseShear()) / design.getBaseShear();
        if (job.getRequest().getSpectrum() != null && share < WEAK_SUITE) {
            Jobs.warn(
                    job,
                    "The design's forces come from the records, whose mean spectrum gives only " + text(100 * share)
                            + "% of the design spectrum's base shear. Scale them with toSpectrum.");
        }
        design.setBaseShear(Objects.requireNonNull(mean.getBaseShear()));
        design.setFloorForces(mean.getFloorForces());
        design.setStoreyShears(mean.getStoreyShears());
        design.setOverturningMoments(mean.getOverturningMoments());
        design.setDisplacements(mean.getDisplacements());
        design.setDrifts(mean.getDrifts());
        design.setElasticDisplacements(mean.getDisplacements());
        design.setElasticDrifts(mean.getDrifts());
        design.setCombination(null);
        design.setModes(List.of());
        if (design.getAcross() != null) {
            Jobs.warn(
                    job,
                    "The history gives no member forces and no response across the shaking. For an estimate of"
                            + " them, use responseSpectrum.");
        }
        design.setAcross(null);
        design.setMembers(List.of());
    }

    private static boolean isChosen(Job job) {
        DesignResult design = job.getDraft().getDesign();
        return design != null && design.getMethod().equals("history");
    }

    private static boolean isPossible(Job job) {
        return Structures.of(job.getRequest()).hasShapes();
    }
}
