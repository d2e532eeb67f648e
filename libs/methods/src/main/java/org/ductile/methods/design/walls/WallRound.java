package org.ductile.methods.design.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.design.walls.SuiteDemand;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.WallDesignResult;
import org.ductile.events.WallMode;
import org.ductile.methods.design.common.DesignHysteresis;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.suite.SuiteWarnings;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;

/** Searches the walls' strength where the records are. Each trial needs all of them, so it is one task. */
final class WallRound implements SplitStage {
    private static final int MOST_RECORDS = 200;

    @Override
    public int recordsPerTask(Job job) {
        int records = job.getSuite().size();
        if (records == 0 || records > MOST_RECORDS) {
            throw new InvalidInputException(
                    "records",
                    "hold " + records + " records, but " + WallProblem.FIELD + " takes 1 to " + MOST_RECORDS);
        }
        return ONE_TASK;
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        List<Accelerogram> motions = records.allScaled(share);
        double damping = Structures.required(share.getRequest(), "design").getDamping();
        List<String> warnings = new ArrayList<>();
        part.setWallDesign(new LimitStates(
                        new WallProblem(share.getRequest()),
                        factor -> new SuiteDemand(motions, factor, damping, DesignHysteresis.of(share.getRequest())),
                        warnings::add)
                .solve());
        part.setWarnings(warnings);
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        WallDesignResult design = Objects.requireNonNull(parts.get(0).getWallDesign());
        job.setWallDesign(design);
        List<WallMode> modes = design.getLimitStates().get(0).getModes();
        SuiteWarnings.ofPeriods(
                job,
                "A period of the designed walls",
                modes.get(modes.size() - 1).getPeriod(),
                modes.get(0).getPeriod());
    }
}
