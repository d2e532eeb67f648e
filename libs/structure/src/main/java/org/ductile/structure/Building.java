package org.ductile.structure;

import java.util.List;
import java.util.Optional;

/** A model of a building. Its constructor checks that the parts fit together. */
public interface Building {
    /** The total mass, t. A model that may lack floors gives its own. */
    default double mass() {
        return floors().orElseThrow().totalMass();
    }

    /** The floors, where the model knows them. */
    Optional<Floors> floors();

    /** Every mode along the shaking, longest period first. May solve an eigenproblem on each call. */
    List<Mode> modes();

    /** The static response along the shaking; empty for modes from another program. May solve an eigenproblem. */
    default Optional<Flexibility> flexibility() {
        return Optional.empty();
    }
}
