package org.ductile.stages.evaluation;

import java.util.List;
import java.util.function.Function;
import org.ductile.assessment.history.Damping;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.modes.Buildings;
import org.ductile.structure.Building;
import org.ductile.structure.Mode;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.Stability;
import org.ductile.structure.spatial.SpatialBuilding;

/** One way to find a building's response history. */
sealed interface HistoryStudy permits ShearStudy, HingeStudy, LinearStudy {
    /** For the job's building, the designed one if there is one. */
    static HistoryStudy of(Job job, HistoryOptions options) {
        return of(EvaluationStage.evaluated(job), options, building -> LinearStudy.modes(job, building));
    }

    /** Only a linear history asks for the modes. */
    static HistoryStudy of(Request request, HistoryOptions options, Function<Building, List<Mode>> modes) {
        Building building = Buildings.of(request);
        double ratio = Buildings.required(request, "evaluation").getDamping();
        Damping damping = switch (options.getDamping()) {
            case modal -> Damping.MODAL;
            case mass -> Damping.MASS;
            case rayleigh -> Damping.RAYLEIGH;
        };
        if (building instanceof SpatialBuilding spatial && !options.getLinear()) {
            return new HingeStudy(request, spatial, options, damping, ratio);
        }
        return building instanceof ShearBuilding shear && !options.getLinear()
                ? new ShearStudy(shear, damping, ratio)
                : new LinearStudy(building, modes.apply(building), damping, ratio, options.getCombination());
    }

    /** Does the work that all records share. */
    Analysis prepare();

    /** Whether the analysis lets the building yield. */
    boolean canYield();

    /** The storey that P-delta threatens most at these peaks, whether or not the model allows for it. */
    Stability stability(HistoryPeaks peaks);

    /** Adds what only this kind of history has to a result that holds the mean. May add warnings to the job. */
    default void complete(Job job, HistoryResult result) {}

    /** Safe to call from several threads. */
    @FunctionalInterface
    interface Analysis {
        Outcome under(Accelerogram motion);

        /** With a second motion at right angles, which only a {@link HingeStudy} takes. */
        default Outcome under(Accelerogram along, Accelerogram across) {
            throw new UnsupportedOperationException();
        }
    }

    /** One record's peaks, and the ends of any warnings that start with its name. */
    record Outcome(HistoryPeaks peaks, List<String> doubts) {}
}
