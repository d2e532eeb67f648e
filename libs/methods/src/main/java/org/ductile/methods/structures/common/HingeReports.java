package org.ductile.methods.structures.common;

import static org.ductile.core.Numbers.text;

import java.util.Comparator;
import java.util.List;
import org.ductile.assessment.hinges.AcceptanceLevel;
import org.ductile.assessment.hinges.YieldedHinge;
import org.ductile.events.HingeCounts;
import org.ductile.events.HingeReport;
import org.ductile.events.HingeState;
import org.ductile.events.PerformanceLevel;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** The hinges of members, as a result holds them. */
public final class HingeReports {
    private HingeReports() {}

    public static HingeReport report(List<YieldedHinge> hinges, boolean located) {
        return new HingeReport(
                counts(hinges, Kind.BEAM),
                counts(hinges, Kind.COLUMN),
                hinges.stream()
                        .filter(hinge -> located)
                        .sorted(Comparator.comparingDouble(YieldedHinge::rotation)
                                .reversed())
                        .map(HingeReports::state)
                        .toList());
    }

    /** The end of a warning, if a column's compression over its strength calls for one. */
    public static List<String> doubts(double columnLoad) {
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
