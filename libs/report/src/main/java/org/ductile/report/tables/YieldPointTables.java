package org.ductile.report.tables;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;
import static org.ductile.core.units.Measure.NUMBER;
import static org.ductile.core.units.Measure.TIME;

import java.util.ArrayList;
import java.util.List;
import org.ductile.events.AdmissibleRegion;
import org.ductile.events.Branch;
import org.ductile.events.DesignResult;
import org.ductile.events.ForceBasedDesign;
import org.ductile.events.HistoryResult;
import org.ductile.events.ObjectiveCheck;
import org.ductile.events.ObjectiveDesign;
import org.ductile.events.YieldPointResult;
import org.jspecify.annotations.Nullable;

/** Tables of a yield point design and of its check. */
public final class YieldPointTables {
    private YieldPointTables() {}

    /** None for another method. */
    public static List<Table> of(DesignResult design) {
        YieldPointResult found = design.getYieldPoint();
        if (found == null) {
            return List.of();
        }
        List<ObjectiveDesign> rows = design.getObjectives();
        Table objectives = new Table("design-objectives", "Objectives, from the " + found.getDemand())
                .column("objective", "", rows, ObjectiveDesign::getName)
                .column("pga", "g", rows, ObjectiveDesign::getPga)
                .column("peak limit", DISPLACEMENT, rows, ObjectiveDesign::getPeakDisplacement)
                .column("allowed mu", "", rows, ObjectiveDesign::getAllowedDuctility)
                .column("limit", "", rows, row -> row.getLimit().name())
                .column("Cy", "", rows, ObjectiveDesign::getYieldCoefficient)
                .column("base shear", FORCE, rows, ObjectiveDesign::getBaseShear)
                .column("expected mu", "", rows, ObjectiveDesign::getExpectedDuctility)
                .column("mu as given", "", rows, ObjectiveDesign::getDuctilityAtStrength)
                .column("admissible", "", rows, row -> yesOrNo(row.getAdmissible()))
                .note("Governing: " + found.getGoverning() + ", by its " + found.getLimit() + " limit")
                .note("Yield displacement of the oscillator", found.getYieldDisplacement(), DISPLACEMENT)
                .note("Period", found.getPeriod(), TIME)
                .note("Designed over given stiffness", found.getStiffnessFactor(), NUMBER);
        ForceBasedDesign forceBased = found.getForceBased();
        if (forceBased != null) {
            objectives
                    .note("Force-based period", forceBased.getPeriod(), TIME)
                    .note("Force-based base shear", forceBased.getBaseShear(), FORCE);
        }
        if (found.getAdmissible() != null) {
            objectives.note(
                    "Given strength, " + (found.getAdmissible() ? "inside" : "outside") + " the admissible region",
                    found.getStrength(),
                    FORCE);
        }
        AdmissibleRegion edge = found.getRegion();
        Table region = new Table("design-region", "Admissible region: least yield force over weight")
                .column("yield", DISPLACEMENT, edge.getYieldDisplacements())
                .column("Cy", "", edge.getYieldCoefficients())
                .column("governing", "", edge.getGoverning());
        int points = edge.getYieldDisplacements().size();
        rows.forEach(row -> region.column(row.getName(), "ductility", cells(row.getDuctilityBranch(), points))
                .column(row.getName(), "drift", cells(row.getDriftBranch(), points)));
        return List.of(region, objectives);
    }

    public static List<Table> of(List<ObjectiveCheck> checks) {
        List<HistoryResult> histories =
                checks.stream().map(ObjectiveCheck::getHistory).toList();
        Table table = new Table("history-objectives", "Response history: mean peaks under each objective")
                .column("objective", "", checks, ObjectiveCheck::getName)
                .column("pga", "g", checks, ObjectiveCheck::getPga)
                .column("roof drift", "%", checks, one -> Table.percent(one.getDrift()))
                .column("drift limit", "%", checks, one -> 100 * one.getDriftLimit())
                .column("ductility", "", checks, ObjectiveCheck::getDuctility)
                .column("mu limit", "", checks, ObjectiveCheck::getDuctilityLimit)
                .column("worst storey mu", "", histories, HistoryResult::getAchievedDuctility)
                .column("met", "", checks, one -> yesOrNo(one.getMet()));
        return checks.isEmpty() ? List.of() : List.of(table);
    }

    private static @Nullable String yesOrNo(@Nullable Boolean value) {
        if (value == null) {
            return null;
        }
        return value ? "yes" : "no";
    }

    /** A branch may lack the region's first points. */
    private static List<@Nullable Double> cells(Branch branch, int points) {
        List<@Nullable Double> cells = new ArrayList<>(branch.getYieldCoefficients());
        while (cells.size() < points) {
            cells.add(0, null);
        }
        return cells;
    }
}
