package org.ductile.stages.modes;

import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.ModeOptions;
import org.ductile.events.ModeResult;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.events.Wall;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.Stage;
import org.ductile.stages.units.UnitSlips;
import org.ductile.structure.Building;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModes;

/** Adds the building's modes to the result. */
public final class ModesStage implements Stage {
    /** Refuses a structure whose parts do not fit together. Solves nothing. */
    public static void check(Request request) {
        Building building = Buildings.of(Buildings.required(request, "modes"));
        if (!(building instanceof SpatialBuilding) && request.getDirection() != 0) {
            throw new InvalidInputException("direction", "must be 0, since the structure is planar");
        }
    }

    /** How many of a building's modes the request uses. */
    public static int used(Request request, int available) {
        return Math.min(available, asked(request, available));
    }

    private static int asked(Request request, int available) {
        ModeOptions options = request.getModes();
        Integer count = options == null ? null : options.getCount();
        return count == null ? available : count;
    }

    @Override
    public void apply(Job job) {
        addModes(job, Buildings.required(job.getRequest(), "modes"));
    }

    private static void warnOfUnits(Job job, Structure structure, Building building, double period) {
        building.floors().ifPresent(floors -> {
            Jobs.warn(job, UnitSlips.ofFloors(floors));
            // These two are given their periods, which no unit can then have moved.
            if (structure.getModal() == null && structure.getIdealFrame() == null) {
                Jobs.warn(job, UnitSlips.ofPeriod(period, floors.totalHeight()));
            }
        });
        if (structure.getShear() != null) {
            Jobs.warn(job, UnitSlips.ofStrengths(structure.getShear().getStrengths(), building.mass()));
        }
        if (structure.getWallPlan() != null) {
            List<Double> strengths = structure.getWallPlan().getWalls().stream()
                    .map(Wall::getStrength)
                    .filter(Objects::nonNull)
                    .toList();
            Jobs.warn(job, UnitSlips.ofStrengths(strengths, building.mass()));
        }
        if (building instanceof SpatialBuilding spatial && spatial.model() instanceof Frame frame) {
            Jobs.warn(job, UnitSlips.ofFrame(Objects.requireNonNull(structure.getFrame()), frame));
        }
    }

    /** Makes a structure's modes those of the result. */
    public static void addModes(Job job, Structure structure) {
        Request request = job.getRequest();
        Building building = Buildings.of(structure);
        List<ModeResult> modes = Buildings.located(structure, () -> solve(building));
        warnOfUnits(job, structure, building, modes.get(0).getPeriod());
        int asked = asked(request, modes.size());
        if (asked > modes.size()) {
            Jobs.warn(job, "modes.count is " + asked + ", but the structure has only " + modes.size() + ".");
        }
        job.getDraft().setModes(modes.stream().limit(asked).toList());
    }

    private static List<ModeResult> solve(Building building) {
        if (building instanceof SpatialBuilding spatial) {
            return SpatialModes.solve(spatial.model()).modes().stream()
                    .map(mode -> SpatialModeResults.of(mode, spatial.model()))
                    .toList();
        }
        return building.modes().stream()
                .map(mode -> ModeResults.of(mode, building))
                .toList();
    }
}
