package org.ductile.methods.structures.walls;

import static org.ductile.core.Numbers.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.history.HingePeaks;
import org.ductile.core.Numbers;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.events.Wall;
import org.ductile.methods.structures.common.HingeAnalysis;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Floors;

/** The history of a wall plan, held against its walls' limits. */
final class WallHistory extends HingeAnalysis {
    private static final double TOLERATED = 0.1;

    private final List<Wall> walls;

    WallHistory(Supplier<HingedModel> model, Floors floors, HistoryOptions options, double ratio, List<Wall> walls) {
        super(model, floors, options, ratio);
        this.walls = walls;
    }

    @Override
    public boolean canYield() {
        return walls.stream().anyMatch(wall -> wall.getStrength() != null);
    }

    @Override
    public String yieldingPart() {
        return "Wall";
    }

    @Override
    protected void describe(HingePeaks peaks, HistoryPeaks result) {
        result.setWallDisplacements(Numbers.list(peaks.deformations()));
    }

    /** The performance index, Eq. 4.1 of Wilkinson, Lavan and Rutenberg (2012), over the walls that have a limit. */
    @Override
    public void complete(Job job, HistoryResult result) {
        HistoryPeaks mean = Objects.requireNonNull(result.getMean());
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
        result.setPerformanceIndex(worst);
    }
}
