package org.ductile.methods.structures.modal;

import static org.ductile.core.Numbers.array;

import org.ductile.core.Numbers;
import org.ductile.events.ModalStructure;
import org.ductile.methods.cost.StructureSize;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.ModalBuilding;

/** Modes from another program, which may lack shapes and floors. */
public final class ModalKind implements StructureKind {
    private final ModalStructure given;
    private final Building building;

    public ModalKind(ModalStructure given) {
        this.given = given;
        boolean hasFloors = !given.getHeights().isEmpty() || !given.getMasses().isEmpty();
        building = new ModalBuilding(
                given.getMass(),
                array(given.getPeriods()),
                array(given.getMassRatios()),
                hasFloors ? new Floors(array(given.getHeights()), array(given.getMasses())) : null,
                given.getShapes().stream().map(Numbers::array).toArray(double[][]::new));
    }

    @Override
    public Building building(double direction) {
        return building;
    }

    @Override
    public StructureSize size() {
        return StructureSize.planar(given.getPeriods().size());
    }

    @Override
    public boolean hasShapes() {
        return !given.getShapes().isEmpty();
    }

    @Override
    public boolean hasStiffness() {
        return false;
    }

    @Override
    public boolean hasGivenPeriods() {
        return true;
    }
}
