package org.ductile.methods.modes;

import java.util.List;
import org.ductile.contract.OneOf;
import org.ductile.events.Job;
import org.ductile.events.ModeOptions;
import org.ductile.events.ModeResult;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.units.UnitSlips;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Building;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModes;

/** Solves the modes that a request uses. */
public final class Modes {
    private Modes() {}

    /** How many of its structure's modes the request uses. */
    public static int used(Request request) {
        int available = Structures.of(request).size().freedoms();
        return Math.min(available, asked(request, available));
    }

    private static int asked(Request request, int available) {
        ModeOptions options = request.getModes();
        Integer count = options == null ? null : options.getCount();
        return count == null ? available : count;
    }

    /** Makes a structure's modes those of the result. */
    public static void add(Job job, Structure structure) {
        Request request = job.getRequest();
        StructureKind kind = Structures.of(structure);
        Building building = kind.building(0);
        List<ModeResult> modes = OneOf.located("structure", structure, () -> solve(building));
        warnOfUnits(job, kind, modes.get(0).getPeriod());
        Jobs.warn(job, kind.doubts());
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

    private static void warnOfUnits(Job job, StructureKind kind, double period) {
        kind.building(0).floors().ifPresent(floors -> {
            Jobs.warn(job, UnitSlips.ofFloors(floors));
            if (!kind.hasGivenPeriods()) {
                Jobs.warn(job, UnitSlips.ofPeriod(period, floors.totalHeight()));
            }
        });
        Jobs.warn(job, kind.unitSlips());
    }
}
