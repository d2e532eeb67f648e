package org.ductile.report.tables;

import java.util.List;
import org.ductile.events.ByDirection;
import org.ductile.events.ModeResult;
import org.jspecify.annotations.Nullable;

/** The table of modes. */
public final class ModeTables {
    private ModeTables() {}

    public static Table of(List<ModeResult> modes) {
        boolean spatial = modes.get(0).getMassRatio().getY() != null;
        Table table = new Table("modes", "Modes")
                .numbered("mode", modes.size())
                .column("period", "s", modes, ModeResult::getPeriod)
                .column(spatial ? "mass ratio x" : "mass ratio", "", modes, mode -> x(mode.getMassRatio()));
        if (spatial) {
            return table.column(
                            "mass ratio y",
                            "",
                            modes,
                            mode -> mode.getMassRatio().getY())
                    .column(
                            "in rotation",
                            "",
                            modes,
                            mode -> mode.getMassRatio().getRotation())
                    .column("effective mass x", "t", modes, mode -> x(mode.getEffectiveMass()))
                    .column(
                            "effective mass y",
                            "t",
                            modes,
                            mode -> mode.getEffectiveMass().getY());
        }
        return table.column("effective mass", "t", modes, mode -> x(mode.getEffectiveMass()))
                .column("participation", "", modes, mode -> x(mode.getParticipation()))
                .column("effective height", "m", modes, mode -> x(mode.getEffectiveHeight()));
    }

    private static @Nullable Double x(@Nullable ByDirection value) {
        return value == null ? null : value.getX();
    }
}
