package org.ductile.report.tables;

import static org.ductile.core.units.Measure.DISPLACEMENT;
import static org.ductile.core.units.Measure.FORCE;
import static org.ductile.core.units.Measure.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.events.BilinearCurve;
import org.ductile.events.HingeCounts;
import org.ductile.events.HingeReport;
import org.ductile.events.HingeState;
import org.ductile.events.ModalPushoverResult;
import org.ductile.events.PushedMode;
import org.ductile.events.PushoverResult;

/** Tables of a pushover. On a terminal the long ones are cut; in files they are whole. */
public final class PushoverTables {
    private PushoverTables() {}

    public static List<Table> of(PushoverResult pushover) {
        List<Table> tables = new ArrayList<>(List.of(curve(pushover), atTarget(pushover)));
        HingeReport hinges = pushover.getHinges();
        if (hinges != null) {
            List<HingeCounts> counts = List.of(hinges.getBeams(), hinges.getColumns());
            tables.add(new Table("pushover-hinges", "Pushover: hinges at the target")
                    .column("members", "", List.of("beams", "columns"))
                    .column("yielded", "", counts, HingeCounts::getYielded)
                    .column("within IO", "", counts, HingeCounts::getIo)
                    .column("IO to LS", "", counts, HingeCounts::getLs)
                    .column("LS to CP", "", counts, HingeCounts::getCp)
                    .column("beyond", "", counts, HingeCounts::getBeyond)
                    .column("largest rotation", "rad", counts, HingeCounts::getMaxRotation));
            if (!hinges.getLocations().isEmpty()) {
                tables.add(locations(hinges.getLocations()));
            }
        }
        ModalPushoverResult modal = pushover.getModal();
        if (modal != null) {
            tables.add(new Table("modal-pushover-modes", "Modal pushover: modes")
                    .column("period", "s", modal.getModes(), PushedMode::getPeriod)
                    .column("roof", DISPLACEMENT, modal.getModes(), PushedMode::getRoofDisplacement)
                    .column("ductility", "", modal.getModes(), PushedMode::getDuctility));
            tables.add(new Table("modal-pushover-storeys", "Modal pushover: combined peaks")
                    .numbered("storey", modal.getDrifts().size())
                    .column("displacement", DISPLACEMENT, modal.getDisplacements())
                    .percent("drift", modal.getDrifts()));
        }
        return tables;
    }

    private static Table curve(PushoverResult pushover) {
        int count = pushover.getBaseShears().size();
        int stride = count / 13 + 1;
        Table table = new Table("pushover-curve", "Pushover: curve")
                .column("roof", DISPLACEMENT, pushover.getRoofDisplacements())
                .column("base shear", FORCE, pushover.getBaseShears())
                .printing(IntStream.range(0, count).filter(row -> row % stride == 0 || row == count - 1))
                .note("Peak base shear", pushover.getPeakBaseShear(), FORCE);
        BilinearCurve bilinear = pushover.getBilinear();
        return bilinear == null
                ? table
                : table.note("Yield base shear", bilinear.getYieldShear(), FORCE)
                        .note("Yield displacement", bilinear.getYieldDisplacement(), DISPLACEMENT)
                        .note("Effective period", bilinear.getEffectivePeriod(), TIME);
    }

    private static Table atTarget(PushoverResult pushover) {
        int storeys = pushover.getDrifts().size();
        int rows = Math.max(storeys, pushover.getDuctilities().size());
        return new Table("pushover-target", "Pushover: at the target")
                .numbered(rows == storeys ? "storey" : storeys == 1 ? "wall" : "part", rows)
                .percent("drift", pushover.getDrifts())
                .column("ductility", "", pushover.getDuctilities())
                .note("Target displacement", pushover.getTargetDisplacement(), DISPLACEMENT)
                .note("Base shear", pushover.getTargetBaseShear(), FORCE);
    }

    private static Table locations(List<HingeState> hinges) {
        return new Table("pushover-hinge-locations", "Pushover: hinges by rotation")
                .column("member", "", hinges, HingeState::getMember)
                .column("storey", "", hinges, HingeState::getStorey)
                .column("end", "", hinges, HingeState::getEnd)
                .column("rotation", "rad", hinges, HingeState::getRotation)
                .column("within", "", hinges, hinge -> hinge.getLevel().name())
                .printing(IntStream.range(0, Math.min(5, hinges.size())));
    }
}
