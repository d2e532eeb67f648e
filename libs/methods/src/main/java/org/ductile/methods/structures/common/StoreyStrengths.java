package org.ductile.methods.structures.common;

import java.util.List;
import org.ductile.events.Structure;

/** The ability to take a design's storey shears as its strengths, one a storey. */
public interface StoreyStrengths extends Strengths {
    boolean hasStrengths();

    /** Stiffness after yield over elastic stiffness. */
    double hardening();

    /** A copy with these strengths, and with its stiffnesses times a factor. */
    Structure withStrengths(List<Double> strengths, double stiffnessFactor);
}
