package org.ductile.methods.structures.common;

import org.ductile.core.HysteresisRule;
import org.ductile.events.Hysteresis;

/** A request's hysteresis, as the mechanics name it. */
public final class HysteresisRules {
    private HysteresisRules() {}

    public static HysteresisRule of(Hysteresis hysteresis) {
        return switch (hysteresis) {
            case bilinear -> HysteresisRule.BILINEAR;
            case peakOriented -> HysteresisRule.PEAK_ORIENTED;
        };
    }
}
