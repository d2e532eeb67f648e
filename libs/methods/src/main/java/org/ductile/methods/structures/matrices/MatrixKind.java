package org.ductile.methods.structures.matrices;

import org.ductile.core.Numbers;
import org.ductile.events.MatrixStructure;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.MatrixBuilding;

/** A planar building given by its stiffness matrix. It stays elastic. */
public final class MatrixKind implements StructureKind {
    private final Building building;

    public MatrixKind(MatrixStructure given) {
        building = new MatrixBuilding(
                new Floors(Numbers.array(given.getHeights()), Numbers.array(given.getMasses())),
                given.getStiffness().stream().map(Numbers::array).toArray(double[][]::new));
    }

    @Override
    public Building building(double direction) {
        return building;
    }
}
