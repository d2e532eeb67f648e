package org.ductile.stages;

import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.methods.modes.Modes;
import org.ductile.methods.structures.Structures;
import org.ductile.pipeline.Stage;
import org.ductile.structure.Building;
import org.ductile.structure.spatial.SpatialBuilding;

/** Adds the building's modes to the result. */
public final class ModesStage implements Stage {
    /** Refuses a structure whose parts do not fit together. Solves nothing. */
    public static void check(Request request) {
        Building building = Structures.of(Structures.required(request, "modes")).building(0);
        if (!(building instanceof SpatialBuilding) && request.getDirection() != 0) {
            throw new InvalidInputException("direction", "must be 0, since the structure is planar");
        }
    }

    @Override
    public void apply(Job job) {
        Modes.add(job, Structures.required(job.getRequest(), "modes"));
    }
}
