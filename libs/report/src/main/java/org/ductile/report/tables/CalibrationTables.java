package org.ductile.report.tables;

import static org.ductile.core.units.Measure.FORCE;
import static org.ductile.core.units.Measure.MASS;
import static org.ductile.core.units.Measure.NUMBER;

import java.util.List;
import java.util.function.BinaryOperator;
import org.ductile.events.CalibrationResult;
import org.ductile.events.CalibrationRound;
import org.ductile.events.FrameStorey;
import org.ductile.events.Structure;
import org.ductile.events.Wall;
import org.jspecify.annotations.Nullable;

/** Tables of calibration. */
public final class CalibrationTables {
    private CalibrationTables() {}

    public static List<Table> of(CalibrationResult result) {
        List<CalibrationRound> rounds = result.getRounds();
        Table byRound = new Table("calibration-rounds", "Calibration: rounds")
                .numbered("round", rounds.size())
                .column("least ductility", "", rounds, round -> extreme(round, Math::min))
                .column("worst ductility", "", rounds, round -> extreme(round, Math::max))
                .column("base shear", FORCE, rounds, CalibrationRound::getBaseShear)
                .column("peak base shear", FORCE, rounds, CalibrationRound::getPeakBaseShear)
                .column("steel", MASS, rounds, CalibrationRound::getSteelWeight)
                .column("outcome", "", rounds, round -> ends(round) ? null : "collapsed or not converged");
        return List.of(byRound, building(result));
    }

    private static @Nullable Double extreme(CalibrationRound round, BinaryOperator<Double> pick) {
        return round.getDuctilities().stream().reduce(pick).orElse(null);
    }

    private static boolean ends(CalibrationRound round) {
        return !round.getDuctilities().isEmpty();
    }

    /** What the ductilities belong to. */
    public static String part(Structure structure) {
        if (structure.getShear() != null || structure.getFrame() != null) {
            return "storey";
        }
        return structure.getWallPlan() != null ? "wall" : "part";
    }

    private static Table building(CalibrationResult result) {
        Structure structure = result.getStructure();
        Table table = new Table(
                        "calibration",
                        "Calibration: the building of round " + result.getRound()
                                + (result.getConverged() ? "" : ", not converged"))
                .numbered(part(structure), result.getDuctilities().size());
        if (structure.getShear() != null) {
            table.column("strength", FORCE, structure.getShear().getStrengths());
        } else if (structure.getWallPlan() != null) {
            table.column("strength", FORCE, structure.getWallPlan().getWalls(), Wall::getStrength);
        } else if (structure.getFrame() != null) {
            table.column("column", "", structure.getFrame().getStoreys(), FrameStorey::getColumn)
                    .column("beam", "", structure.getFrame().getStoreys(), FrameStorey::getBeam);
        }
        return table.column("first ductility", "", result.getRounds().get(0).getDuctilities())
                .column("ductility", "", result.getDuctilities())
                .note("Target ductility", result.getDuctility(), NUMBER)
                .percentNote("Change in base shear", result.getBaseShearChange())
                .percentNote("Change in total strength", result.getStrengthChange())
                .percentNote("Change in steel", result.getSteelChange());
    }
}
