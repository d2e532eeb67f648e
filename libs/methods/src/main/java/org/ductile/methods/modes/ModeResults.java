package org.ductile.methods.modes;

import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.ByDirection;
import org.ductile.events.Job;
import org.ductile.events.ModeResult;
import org.ductile.events.ModeShape;
import org.ductile.methods.structures.Structures;
import org.ductile.structure.Building;
import org.ductile.structure.Mode;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModes;

/** Modes as a result holds them, and back. */
public final class ModeResults {
    private ModeResults() {}

    static ModeResult of(Mode mode, Building building) {
        ModeResult result = ModeResult.newBuilder()
                .setPeriod(mode.period())
                .setMassRatio(planar(mode.effectiveMass() / building.mass()))
                .setEffectiveMass(planar(mode.effectiveMass()))
                .build();
        if (mode.hasShape()) {
            result.setParticipation(planar(mode.participation()));
            result.setShape(
                    ModeShape.newBuilder().setX(Numbers.list(mode.shape())).build());
            mode.effectiveHeight(building.floors().orElseThrow())
                    .ifPresent(height -> result.setEffectiveHeight(planar(height)));
        }
        return result;
    }

    /** The job's modes, one for each that it reports, as its shaking excites them. */
    public static List<Mode> alongShaking(Job job) {
        if (Structures.building(job.getRequest()) instanceof SpatialBuilding building) {
            return spatial(job, building).along(building.direction());
        }
        return job.getDraft().getModes().stream().map(ModeResults::alongShaking).toList();
    }

    /** The mode that a code means by the first: along the shaking. Refuses a {@code modes.count} that cuts it off. */
    public static Mode fundamental(Job job) {
        List<Mode> modes = alongShaking(job);
        if (!isSpatial(job)) {
            return modes.get(0);
        }
        Mode heaviest = Mode.heaviest(modes);
        requireNoneHeavier(Structures.building(job.getRequest()), modes, heaviest);
        return heaviest;
    }

    /** Its place among the job's modes: the first, or in three dimensions the one with the most mass. */
    public static int fundamentalIndex(Job job) {
        return isSpatial(job) ? heaviest(alongShaking(job)) : 0;
    }

    /** Solves again only where the modes that were cut off hold more mass, all together, than the heaviest one kept. */
    private static void requireNoneHeavier(Building building, List<Mode> kept, Mode heaviest) {
        double rest = building.mass() - Mode.totalMass(kept);
        if (rest <= heaviest.effectiveMass()) {
            return;
        }
        int needed = heaviest(building.modes()) + 1;
        if (needed > kept.size()) {
            throw new InvalidInputException(
                    "modes.count",
                    "leaves out mode " + needed + ", which has the most mass along the shaking; give at least "
                            + needed);
        }
    }

    private static int heaviest(List<Mode> modes) {
        return modes.indexOf(Mode.heaviest(modes));
    }

    /** The job's modes of a three-dimensional building. */
    public static SpatialModes spatial(Job job, SpatialBuilding building) {
        return SpatialModeResults.modes(job.getDraft().getModes(), building.model());
    }

    private static boolean isSpatial(Job job) {
        return job.getDraft().getModes().get(0).getMassRatio().getY() != null;
    }

    /** A reported mode, as the shaking excites it. */
    private static Mode alongShaking(ModeResult result) {
        ModeShape shape = result.getShape();
        ByDirection participation = result.getParticipation();
        double mass = result.getEffectiveMass().getX();
        return shape == null || participation == null
                ? new Mode(result.getPeriod(), mass)
                : new Mode(result.getPeriod(), mass, participation.getX(), Numbers.array(shape.getX()));
    }

    private static ByDirection planar(double value) {
        return ByDirection.newBuilder().setX(value).build();
    }
}
