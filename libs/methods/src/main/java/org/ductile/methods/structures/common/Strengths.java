package org.ductile.methods.structures.common;

import java.util.List;
import org.ductile.events.Structure;

/** The ability to take new yield strengths, kN. */
public interface Strengths {
    /** None if it has none yet. Refuses a structure that lacks only some, which the named field cannot scale. */
    List<Double> strengths(String field);

    /** A copy with these strengths. */
    Structure withStrengths(List<Double> strengths);

    /** The base shear that these strengths resist along a direction in degrees. */
    double baseShear(List<Double> strengths, double direction);
}
