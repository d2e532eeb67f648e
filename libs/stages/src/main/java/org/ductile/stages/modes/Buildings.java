package org.ductile.stages.modes;

import static org.ductile.core.Numbers.array;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ductile.contract.OneOf;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.MatrixStructure;
import org.ductile.events.ModalStructure;
import org.ductile.events.Request;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.MatrixBuilding;
import org.ductile.structure.ModalBuilding;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialBuilding;

/** The building that a request describes. Refusals carry the field's full path. */
public final class Buildings {
    private Buildings() {}

    /** The request's structure, which the named section cannot do without. */
    public static Structure required(Request request, String section) {
        Structure structure = request.getStructure();
        if (structure == null) {
            throw new InvalidInputException("structure", "is missing, and " + section + " needs it");
        }
        return structure;
    }

    /** The request's building, seen along the request's direction of shaking. */
    public static Building of(Request request) {
        return of(required(request, "the analysis"), request.getDirection());
    }

    /** A building, seen along x. */
    public static Building of(Structure structure) {
        return of(structure, 0);
    }

    /** A building, seen along a direction in degrees. */
    private static Building of(Structure structure, double direction) {
        return located(structure, () -> {
            if (structure.getFrame() != null) {
                return new SpatialBuilding(Frames.of(structure.getFrame()), Direction.of(direction));
            }
            if (structure.getWallPlan() != null) {
                return new SpatialBuilding(WallPlans.of(structure.getWallPlan()), Direction.of(direction));
            }
            ShearStructure shear = structure.getShear();
            if (shear != null) {
                return new ShearBuilding(
                        floors(shear.getHeights(), shear.getMasses()),
                        array(shear.getStiffnesses()),
                        array(shear.getStrengths()),
                        shear.getHardening());
            }
            MatrixStructure matrices = structure.getMatrices();
            if (matrices != null) {
                return new MatrixBuilding(
                        floors(matrices.getHeights(), matrices.getMasses()), rows(matrices.getStiffness()));
            }
            if (structure.getIdealFrame() != null) {
                return IdealFrames.of(structure.getIdealFrame());
            }
            return modal(Objects.requireNonNull(structure.getModal()));
        });
    }

    /** Whether it is a frame or a wall plan, whose floors move both ways and turn. */
    public static boolean isSpatial(Structure structure) {
        return structure.getFrame() != null || structure.getWallPlan() != null;
    }

    /** Whether its modes have shapes, which those from another program may lack. */
    public static boolean hasShapes(Structure structure) {
        return structure.getModal() == null || !structure.getModal().getShapes().isEmpty();
    }

    /** Whether the structure's stiffness allows for P-delta: a frame's does, where every storey has its load. */
    public static boolean hasPdelta(Structure structure) {
        return structure.getFrame() != null
                && structure.getFrame().getStoreys().stream().allMatch(storey -> storey.getDeadLoad() > 0);
    }

    private static Building modal(ModalStructure modal) {
        boolean hasFloors = !modal.getHeights().isEmpty() || !modal.getMasses().isEmpty();
        return new ModalBuilding(
                modal.getMass(),
                array(modal.getPeriods()),
                array(modal.getMassRatios()),
                hasFloors ? floors(modal.getHeights(), modal.getMasses()) : null,
                rows(modal.getShapes()));
    }

    private static Floors floors(List<Double> heights, List<Double> masses) {
        return new Floors(array(heights), array(masses));
    }

    private static double[][] rows(List<List<Double>> rows) {
        return rows.stream().map(Numbers::array).toArray(double[][]::new);
    }

    static <T> T located(Structure structure, Supplier<T> action) {
        return OneOf.located("structure", structure, action);
    }
}
