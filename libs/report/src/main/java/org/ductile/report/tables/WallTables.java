package org.ductile.report.tables;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;
import static org.ductile.core.units.Measure.MOMENT;
import static org.ductile.core.units.Measure.NUMBER;
import static org.ductile.core.units.Measure.STIFFNESS;
import static org.ductile.core.units.Measure.TIME;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.events.DesignedWall;
import org.ductile.events.LimitStateDesign;
import org.ductile.events.WallDesignResult;
import org.ductile.events.WallMode;

/** Tables of a wall plan's displacement-based design. */
public final class WallTables {
    private WallTables() {}

    static List<Table> of(WallDesignResult design, List<DesignedWall> walls) {
        List<LimitStateDesign> states = design.getLimitStates();
        List<WallMode> modes = governingModes(design);
        return List.of(
                new Table("design-limit-states", "Limit states (" + design.getVariant() + ")")
                        .column("limit state", "", states, LimitStateDesign::getName)
                        .column("base shear needed", FORCE, states, LimitStateDesign::getBaseShear)
                        .column("by Priestley", FORCE, states, LimitStateDesign::getBaselineBaseShear)
                        .column(
                                "expected index",
                                "%",
                                states,
                                state -> Math.round(1000 * state.getPerformanceIndex()) / 10.0)
                        .note("Governed by: " + design.getGoverning())
                        .note("Period of the main mode", design.getPeriod(), TIME)
                        .note(
                                "Strength eccentricity",
                                Math.round(1e4 * design.getStrengthEccentricity()) / 1e4,
                                NUMBER),
                new Table("design-wall-modes", "Modes as bilinear oscillators")
                        .column("period", "s", modes, WallMode::getPeriod)
                        .column("mass ratio", "", modes, WallMode::getMassRatio)
                        .column("yield", DISPLACEMENT, modes, WallMode::getYieldDisplacement)
                        .column("hardening", "", modes, WallMode::getHardening)
                        .column("displacement", DISPLACEMENT, modes, WallMode::getDisplacement),
                curves(modes),
                new Table("design-walls", "Designed walls")
                        .numbered("wall", walls.size())
                        .column("strength", FORCE, walls, DesignedWall::getStrength)
                        .column("stiffness", STIFFNESS, walls, DesignedWall::getStiffness)
                        .column("moment", MOMENT, walls, DesignedWall::getMoment)
                        .column("steel", "%", walls, wall -> 100 * wall.getSteelRatio())
                        .column("yield", DISPLACEMENT, walls, DesignedWall::getYieldDisplacement)
                        .column("limit", DISPLACEMENT, walls, DesignedWall::getLimitDisplacement)
                        .column("expected", DISPLACEMENT, walls, DesignedWall::getDisplacement)
                        .column("ductility", "", walls, DesignedWall::getDuctility));
    }

    /** The modes in the limit state that sets the strength. */
    public static List<WallMode> governingModes(WallDesignResult design) {
        return design.getLimitStates().stream()
                .filter(state -> state.getName().equals(design.getGoverning()))
                .flatMap(state -> state.getModes().stream())
                .toList();
    }

    private static Table curves(List<WallMode> modes) {
        return new Table("design-wall-curves", "Modal pushover curves")
                .stacked(
                        "period",
                        TIME,
                        modes,
                        mode -> Collections.nCopies(mode.getBaseShears().size(), mode.getPeriod()))
                .stacked("roof", DISPLACEMENT, modes, WallMode::getRoofDisplacements)
                .stacked("base shear", FORCE, modes, WallMode::getBaseShears)
                .printing(IntStream.empty());
    }
}
