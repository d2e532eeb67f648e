package org.ductile.structure.spatial;

import java.util.List;
import java.util.Optional;
import org.ductile.structure.Building;
import org.ductile.structure.Flexibility;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/** A building of rigid floors, seen at its centres of mass along the direction of shaking. */
public record SpatialBuilding(SpatialModel model, Direction direction) implements Building {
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
