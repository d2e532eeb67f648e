package org.ductile.report.tables;

import static org.ductile.core.units.Measure.LENGTH;
import static org.ductile.core.units.Measure.MASS;

import java.util.List;
import org.ductile.events.ByDirection;
import org.ductile.events.ModeResult;
import org.jspecify.annotations.Nullable;

/** The table of modes. */
public final class ModeTables {
    private ModeTables() {}

    public static Table of(List<ModeResult> modes) {
        boolean spatial = modes.get(0).getMassRatio().getY() != null;
        String x = spatial ? " x" : "";
        List<ByDirection> ratios = modes.stream().map(ModeResult::getMassRatio).toList();
        List<ByDirection> masses =
                modes.stream().map(ModeResult::getEffectiveMass).toList();
        List<ModeResult> planar = spatial ? List.of() : modes;
        return new Table("modes", "Modes")
                .numbered("mode", modes.size())
                .column("period", "s", modes, ModeResult::getPeriod)
                .column("mass ratio" + x, "", ratios, ByDirection::getX)
                .column("mass ratio y", "", ratios, ByDirection::getY)
                .column("in rotation", "", ratios, ByDirection::getRotation)
                .column("effective mass" + x, MASS, masses, ByDirection::getX)
                .column("effective mass y", MASS, masses, ByDirection::getY)
                .column("participation", "", planar, mode -> x(mode.getParticipation()))
                .column("effective height", LENGTH, planar, mode -> x(mode.getEffectiveHeight()));
    }

    private static @Nullable Double x(@Nullable ByDirection value) {
        return value == null ? null : value.getX();
    }
}
