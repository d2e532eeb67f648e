package org.ductile.methods.modes;

import org.ductile.events.Combination;
import org.ductile.structure.response.CombinationRule;

/** The rule that a request's {@code combination} names. */
public final class Combinations {
    private Combinations() {}

    public static CombinationRule rule(Combination combination) {
        return switch (combination) {
            case cqc -> CombinationRule.CQC;
            case srss -> CombinationRule.SRSS;
            case abs -> CombinationRule.ABS;
        };
    }
}
