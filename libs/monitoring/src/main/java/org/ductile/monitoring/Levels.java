package org.ductile.monitoring;

import java.util.List;
import org.ductile.events.DamageLevel;

/** Performance levels from drifts, and their order. */
public final class Levels {
    private static final List<Double> DEFAULT_LIMITS = List.of(0.002, 0.005, 0.015, 0.025);

    private static final List<DamageLevel> BY_DRIFT = List.of(
            DamageLevel.clear,
            DamageLevel.operational,
            DamageLevel.lifeSafe,
            DamageLevel.nearCollapse,
            DamageLevel.collapse);

    /** A failed analysis may hide anything, but must not displace the news that a building is near collapse. */
    private static final List<DamageLevel> BY_URGENCY = List.of(
            DamageLevel.clear,
            DamageLevel.operational,
            DamageLevel.lifeSafe,
            DamageLevel.unknown,
            DamageLevel.nearCollapse,
            DamageLevel.collapse);

    private Levels() {}

    /** The default limits follow those that are given. */
    static DamageLevel of(double drift, List<Double> limits) {
        int passed = 0;
        while (passed < DEFAULT_LIMITS.size()
                && drift > (passed < limits.size() ? limits : DEFAULT_LIMITS).get(passed)) {
            passed++;
        }
        return BY_DRIFT.get(passed);
    }

    /** Higher is worse. */
    public static int urgency(DamageLevel level) {
        return BY_URGENCY.indexOf(level);
    }
}
