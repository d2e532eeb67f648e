package org.ductile.console;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.ductile.console.view.Conditions;
import org.ductile.events.DamageLevel;

/** The buildings' conditions as metrics. */
final class BuildingGauges {
    private BuildingGauges() {}

    /** Call it once the view is open. */
    static void register(Conditions conditions, MeterRegistry metrics) {
        for (DamageLevel level : DamageLevel.values()) {
            Gauge.builder(
                            "ductile.buildings.condition",
                            () -> conditions.counts().levels().getOrDefault(level, 0L))
                    .tag("level", level.name())
                    .register(metrics);
        }
        Gauge.builder("ductile.buildings.unwatched", () -> conditions.counts().unwatched())
                .register(metrics);
    }
}
