package org.ductile.stages.evaluation;

import static org.ductile.core.Numbers.text;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ductile.assessment.hinges.AcceptanceLevel;
import org.ductile.assessment.hinges.FrameModel;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.SpringModels;
import org.ductile.assessment.hinges.YieldedHinge;
import org.ductile.core.InvalidInputException;
import org.ductile.events.HingeCounts;
import org.ductile.events.HingeModel;
import org.ductile.events.HingeReport;
import org.ductile.events.HingeState;
import org.ductile.events.Hinges;
import org.ductile.events.PerformanceLevel;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.stages.modes.Buildings;
import org.ductile.structure.Building;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModel.Kind;
import org.ductile.structure.spatial.WallPlan;

/** A request's building with its hinges, and those hinges in a result. */
final class Hinged {
    private Hinged() {}

    /** Refuses a structure that cannot yield, or is too large, for the named check. */
    static void check(Request request, String field) {
        Structure structure = Buildings.required(request, "evaluation");
        if (structure.getShear() == null && !Buildings.isSpatial(structure)) {
            throw new InvalidInputException(field, "needs a structure that can yield: shear, frame or wallPlan");
        }
        if (structure.getFrame() != null
                && Buildings.of(request) instanceof SpatialBuilding spatial
                && spatial.model() instanceof Frame frame) {
            try {
                FrameModel.check(frame);
            } catch (InvalidInputException e) {
                throw e.within("structure.frame");
            }
        }
    }

    /** Solves the modes and gravity, which may take seconds. */
    static HingedModel model(Request request) {
        Building building = Buildings.of(request);
        if (building instanceof ShearBuilding shear) {
            return SpringModels.of(shear);
        }
        SpatialBuilding spatial = (SpatialBuilding) building;
        if (spatial.model() instanceof WallPlan plan) {
            return SpringModels.of(plan, spatial);
        }
        Hinges hinges = Objects.requireNonNullElseGet(
                Objects.requireNonNull(Buildings.required(request, "evaluation").getFrame())
                        .getHinges(),
                () -> Hinges.newBuilder().build());
        return FrameModel.of(
                (Frame) spatial.model(), spatial, hinges.getModel() == HingeModel.asce41, hinges.getHardening());
    }

    static HingeReport report(List<YieldedHinge> hinges, boolean located) {
        return new HingeReport(
                counts(hinges, Kind.BEAM),
                counts(hinges, Kind.COLUMN),
                hinges.stream()
                        .filter(hinge -> located)
                        .sorted(Comparator.comparingDouble(YieldedHinge::rotation)
                                .reversed())
                        .map(Hinged::state)
                        .toList());
    }

    /** The end of a warning, if a column's compression over its strength calls for one. */
    static List<String> doubts(double columnLoad) {
        return columnLoad > 1
                ? List.of("a column carries " + text(columnLoad)
                        + " times its compressive strength. It would buckle, which the model does not show.")
                : List.of();
    }

    private static HingeCounts counts(List<YieldedHinge> all, Kind kind) {
        List<YieldedHinge> hinges =
                all.stream().filter(hinge -> hinge.member().kind() == kind).toList();
        return new HingeCounts(
                hinges.size(),
                count(hinges, AcceptanceLevel.IO),
                count(hinges, AcceptanceLevel.LS),
                count(hinges, AcceptanceLevel.CP),
                count(hinges, AcceptanceLevel.BEYOND),
                hinges.stream().mapToDouble(YieldedHinge::rotation).max().orElse(0));
    }

    private static int count(List<YieldedHinge> hinges, AcceptanceLevel level) {
        return (int) hinges.stream().filter(hinge -> hinge.level() == level).count();
    }

    private static HingeState state(YieldedHinge hinge) {
        boolean column = hinge.member().kind() == Kind.COLUMN;
        return new HingeState(
                hinge.member().name(),
                hinge.member().storey() + 1,
                hinge.atStart() ? (column ? "foot" : "start") : (column ? "top" : "end"),
                hinge.rotation(),
                switch (hinge.level()) {
                    case IO -> PerformanceLevel.io;
                    case LS -> PerformanceLevel.ls;
                    case CP -> PerformanceLevel.cp;
                    case BEYOND -> PerformanceLevel.beyond;
                });
    }
}
