package org.ductile.structure;

import java.util.List;
import java.util.Optional;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialModel;
import org.ductile.structure.spatial.SpatialModes;
import org.ductile.structure.spatial.StoreyDrifts;

/** A three-dimensional building, seen at its centres of mass along the direction of shaking. */
public record SpatialBuilding(SpatialModel model, Direction direction) implements Building {
    @Override
    public double mass() {
        return model.floors().totalMass();
    }

    @Override
    public Optional<Floors> floors() {
        return Optional.of(model.floors());
    }

    @Override
    public List<Mode> modes() {
        return SpatialModes.solve(model).along(direction);
    }

    @Override
    public Optional<Flexibility> flexibility() {
        return Optional.of(new Flexibility(SpatialModes.solve(model).modes(), new StoreyDrifts(model, direction)::of));
    }
}
