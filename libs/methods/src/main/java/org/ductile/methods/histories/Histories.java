package org.ductile.methods.histories;

import java.util.List;
import java.util.function.Function;
import org.ductile.events.HistoryOptions;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.methods.studies.common.Evaluated;
import org.ductile.structure.Building;
import org.ductile.structure.Mode;

/** Chooses the analysis for a response history: the structure's own if it can yield, and otherwise a linear one. */
public final class Histories {
    private Histories() {}

    /** For the job's building, the designed one if there is one. The job's modes serve where none is cut off. */
    public static HistoryAnalysis of(Job job, HistoryOptions options) {
        boolean solved = job.getRequest().getModes() == null
                && !job.getDraft().getModes().isEmpty();
        return of(
                Evaluated.request(job), options, building -> solved ? ModeResults.alongShaking(job) : building.modes());
    }

    /** Only a linear history asks for the modes. */
    static HistoryAnalysis of(Request request, HistoryOptions options, Function<Building, List<Mode>> modes) {
        if (!options.getLinear() && Structures.of(request) instanceof Yielding yielding) {
            return yielding.history(request.getDirection(), options);
        }
        Building building = Structures.building(request);
        return new LinearAnalysis(
                building,
                modes.apply(building),
                HistoryAnalysis.damping(options),
                Structures.required(request, "evaluation").getDamping(),
                options.getCombination());
    }
}
