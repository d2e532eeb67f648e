package org.ductile.stages.evaluation;

import static org.ductile.core.Numbers.text;

import java.util.List;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Job;
import org.ductile.events.Wall;
import org.ductile.events.WallPlanStructure;
import org.ductile.pipeline.Jobs;
import org.jspecify.annotations.Nullable;

/** Eq. 4.1 of Wilkinson, Lavan and Rutenberg (2012), as a fraction, over the walls that have a limit. */
final class PerformanceIndex {
    private static final double TOLERATED = 0.1;

    private PerformanceIndex() {}

    /** Null without limits or walls' displacements. Warns of a wall that is well past its limit. */
    static @Nullable Double of(Job job, HistoryPeaks mean) {
        WallPlanStructure plan = EvaluationStage.structure(job).getWallPlan();
        List<Wall> walls = plan == null || mean.getWallDisplacements().isEmpty() ? List.of() : plan.getWalls();
        Double worst = null;
        for (int i = 0; i < walls.size(); i++) {
            Double limit = walls.get(i).getLimitDisplacement();
            if (limit != null) {
                double index = mean.getWallDisplacements().get(i) / limit - 1;
                worst = worst == null ? index : Math.max(worst, index);
                if (index > TOLERATED) {
                    Jobs.warn(
                            job,
                            "Wall " + (i + 1) + " passes its limit displacement by " + text(100 * index)
                                    + "% in the mean. Strengthen the plan and evaluate it again.");
                }
            }
        }
        return worst;
    }
}
