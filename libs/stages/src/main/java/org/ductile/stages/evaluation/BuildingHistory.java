package org.ductile.stages.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.modes.Buildings;
import org.ductile.structure.Building;
import org.ductile.structure.Stability;
import org.ductile.structure.spatial.SpatialBuilding;
import org.jspecify.annotations.Nullable;

/** A building's response history outside any job, with the default options: nonlinear where it has strengths. */
public final class BuildingHistory {

    private final Building building;
    private final boolean hasPdelta;
    private final HistoryStudy study;
    private final HistoryStudy.Analysis analysis;

    /** The peaks under one motion, and what makes them doubtful. */
    public record Run(HistoryPeaks peaks, List<String> warnings) {}

    /** Takes the request's structure and direction. Solves the modes, which may take seconds. */
    public BuildingHistory(Request request) {
        building = Buildings.of(request);
        hasPdelta = Buildings.hasPdelta(Buildings.required(request, "the history"));
        study = HistoryStudy.of(request, HistoryOptions.newBuilder().build(), Building::modes);
        analysis = study.prepare();
    }

    /** Refuses a structure that has no history. Solves nothing. */
    public static void check(Request request) {
        Structure structure = Buildings.required(request, "the history");
        if (Buildings.of(request) instanceof SpatialBuilding) {
            Hinged.check(request, "structure");
        }
        if (!Buildings.hasShapes(structure)) {
            throw new InvalidInputException("structure.modal.shapes", "are missing, and storey drifts need them");
        }
    }

    public boolean canYield() {
        return study.canYield();
    }

    /** The longest period, s. */
    public double firstPeriod() {
        return building.modes().get(0).period();
    }

    /** Only a frame or a wall plan takes a second motion, at right angles. */
    public Run under(Accelerogram along, @Nullable Accelerogram across) {
        HistoryStudy.Outcome outcome = across == null ? analysis.under(along) : analysis.under(along, across);
        List<String> warnings = new ArrayList<>();
        outcome.doubts().forEach(doubt -> warnings.add("Under this recording " + doubt));
        Stability worst = study.stability(outcome.peaks());
        if (worst.matters() && !hasPdelta) {
            warnings.add("The history ignores P-delta, which matters in storey " + (worst.storey() + 1)
                    + ", so the drift may be too low.");
        }
        return new Run(outcome.peaks(), warnings);
    }
}
