package org.ductile.methods.structures.common;

import java.util.List;
import org.ductile.core.HysteresisRule;
import org.ductile.events.Structure;

/** The ability to take a design's storey shears as its strengths, one a storey. */
public interface StoreyStrengths extends Strengths {
    boolean hasStrengths();

    /** Stiffness after yield over elastic stiffness. */
    double hardening();

    /** The same of the storey that P-delta leaves least, which may be negative. */
    double leastNetHardening();

    HysteresisRule rule();

    /**
     * A copy whose storeys yield under these shears, with its stiffnesses times a factor. Both hold after P-delta, so the
     * springs get what that takes on top.
     */
    Structure withYieldShears(List<Double> shears, double stiffnessFactor);
}
