package org.ductile.methods.suite;

import org.ductile.core.InvalidInputException;
import org.ductile.events.Placement;
import org.ductile.events.RecordInfo;
import org.ductile.events.Scaling;
import org.ductile.events.Suite;

/** Which ways of building a suite go together, and which records are ground motion. */
public final class SuiteRules {
    private SuiteRules() {}

    public static void check(Suite suite) {
        if (suite.getBins() == null) {
            return;
        }
        new Bins(suite.getBins()).check();
        Scaling scale = suite.getScale();
        if (suite.getSelect() != null || !suite.getGroupBy().isEmpty()) {
            throw new InvalidInputException("records.bins", "cannot be combined with select or groupBy");
        }
        if (scale != null && scale.getPga() == null && scale.getToSpectrum() == null) {
            throw new InvalidInputException("records.scale", "must be pga or toSpectrum with bins");
        }
        if (suite.getBins().getReference() != null && (scale == null || scale.getToSpectrum() == null)) {
            throw new InvalidInputException("records.bins.reference", "needs scale.toSpectrum");
        }
    }

    /** False for a sensor that is known to sit in a structure or a borehole. */
    public static boolean isGround(RecordInfo info) {
        return info.getPlacement() == Placement.ground || info.getPlacement() == Placement.unknown;
    }
}
