package org.ductile.report.tables;

import static org.ductile.core.units.Measure.FORCE;
import static org.ductile.core.units.Measure.LENGTH;
import static org.ductile.core.units.Measure.MASS;

import java.util.List;
import org.ductile.events.SizedDirection;
import org.ductile.events.SizedGroup;
import org.ductile.events.SizingResult;

/** Tables of member design. */
final class SizingTables {
    private SizingTables() {}

    static List<Table> of(SizingResult sizing) {
        List<SizedGroup> groups = sizing.getGroups();
        List<SizedDirection> directions = sizing.getDirections();
        return List.of(
                new Table("sizing-members", "Sized members, with demand over capacity")
                        .column("storey", "", groups, SizedGroup::getStorey)
                        .column("members", "", groups, SizingTables::members)
                        .column("section", "", groups, SizedGroup::getSection)
                        .column("weight", MASS, groups, SizedGroup::getWeight)
                        .column("bending", "", groups, SizedGroup::getBending)
                        .column("shear", "", groups, SizedGroup::getShear)
                        .column("axial", "", groups, SizedGroup::getAxial)
                        .column("strong column", "", groups, SizedGroup::getStrongColumn)
                        .column("plates", "", groups, SizedGroup::getCompactness)
                        .column("braced at", LENGTH, groups, SizedGroup::getBracing)
                        .note("Steel", sizing.getSteelWeight(), MASS)
                        .note("Not checked: " + String.join("; ", sizing.getNotChecked()) + "."),
                new Table("sizing-frame", "The sized frame, after " + sizing.getRounds() + " analyses")
                        .column("direction", "deg", directions, SizedDirection::getDirection)
                        .column("given period", "s", directions, SizedDirection::getGivenPeriod)
                        .column("period", "s", directions, SizedDirection::getPeriod)
                        .column("base shear", FORCE, directions, SizedDirection::getBaseShear)
                        .column(
                                "largest drift",
                                "%",
                                directions,
                                one -> 100 * one.getDrifts().stream().reduce(0.0, Math::max))
                        .column("stability", "", directions, SizedDirection::getStability));
    }

    private static String members(SizedGroup group) {
        String position = group.getPosition().equals("all") ? "" : group.getPosition() + " ";
        return group.getCount() + " " + position + group.getKind() + (group.getCount() == 1 ? "" : "s");
    }
}
