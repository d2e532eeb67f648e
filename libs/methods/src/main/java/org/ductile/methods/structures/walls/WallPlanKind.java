package org.ductile.methods.structures.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.SpringModels;
import org.ductile.contract.OneOf;
import org.ductile.core.InvalidInputException;
import org.ductile.events.HistoryOptions;
import org.ductile.events.Structure;
import org.ductile.events.Wall;
import org.ductile.events.WallPlanStructure;
import org.ductile.methods.cost.StructureSize;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.methods.structures.common.Strengths;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.methods.units.UnitSlips;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.WallPlan;
import org.jspecify.annotations.Nullable;

/** One floor on elastoplastic walls. It is read when first used, since walls may have yet to be designed. */
public final class WallPlanKind implements StructureKind, Yielding, Strengths {
    private final Structure structure;
    private final WallPlanStructure given;
    private @Nullable WallPlan plan;

    public WallPlanKind(Structure structure, WallPlanStructure given) {
        this.structure = structure;
        this.given = given;
    }

    private synchronized WallPlan plan() {
        if (plan == null) {
            plan = OneOf.located("structure", structure, this::read);
        }
        return plan;
    }

    private WallPlan read() {
        List<WallPlan.Wall> walls = new ArrayList<>();
        for (Wall wall : given.getWalls()) {
            if (wall.getStiffness() == null) {
                throw new InvalidInputException(
                        "walls[" + walls.size() + "].stiffness",
                        "is missing; give it, or let design.modalPushover find it");
            }
            for (String field : List.of("length", "thickness", "relativeSteel", "yieldDisplacement")) {
                if (wall.get(field) != null) {
                    throw new InvalidInputException(
                            "walls[" + walls.size() + "]." + field, "is only for design.modalPushover");
                }
            }
            double strength = Objects.requireNonNullElse(wall.getStrength(), Double.POSITIVE_INFINITY);
            walls.add(new WallPlan.Wall(
                    wall.getX(), wall.getY(), Direction.of(wall.getAngle()), wall.getStiffness(), strength));
        }
        return new WallPlan(new Diaphragm(given.getMass(), given.getInertia(), 0, 0), given.getHeight(), walls);
    }

    @Override
    public SpatialBuilding building(double direction) {
        return new SpatialBuilding(plan(), Direction.of(direction));
    }

    @Override
    public StructureSize size() {
        return new StructureSize(1, 3, given.getWalls().size(), 0);
    }

    @Override
    public boolean isSpatial() {
        return true;
    }

    @Override
    public List<String> unitSlips() {
        return UnitSlips.ofStrengths(
                given.getWalls().stream()
                        .map(Wall::getStrength)
                        .filter(Objects::nonNull)
                        .toList(),
                given.getMass());
    }

    @Override
    public HingedModel hinged(double direction) {
        return SpringModels.of(plan(), building(direction));
    }

    @Override
    public HistoryAnalysis history(double direction, HistoryOptions options) {
        return new WallHistory(
                () -> hinged(direction), plan().floors(), options, structure.getDamping(), given.getWalls());
    }

    @Override
    public List<Double> strengths(String field) {
        List<Double> strengths = new ArrayList<>();
        for (Wall wall : given.getWalls()) {
            if (wall.getStrength() == null) {
                throw new InvalidInputException(
                        "structure.wallPlan.walls[" + strengths.size() + "].strength",
                        "is missing, and " + field + " scales all walls' strengths by one factor");
            }
            strengths.add(wall.getStrength());
        }
        return strengths;
    }

    @Override
    public Structure withStrengths(List<Double> strengths) {
        WallPlanStructure copy = WallPlanStructure.newBuilder(given).build();
        for (int i = 0; i < strengths.size(); i++) {
            copy.getWalls().get(i).setStrength(strengths.get(i));
        }
        return Structure.newBuilder(structure).setWallPlan(copy).build();
    }

    @Override
    public double baseShear(List<Double> strengths, double direction) {
        return IntStream.range(0, strengths.size())
                .mapToDouble(i -> strengths.get(i)
                        * Math.abs(
                                Math.cos(Math.toRadians(given.getWalls().get(i).getAngle() - direction))))
                .sum();
    }
}
