package org.ductile.assessment.calibration;

import java.util.List;

/** A search without a state of its own: the trials so far decide the next, so any process can carry it on. */
public sealed interface Search permits EveryStorey, WorstStorey {
    /** Whether a trial ends the search. */
    boolean accepts(Trial trial);

    /** Orders trials: the best has the least. */
    double miss(Trial trial);

    /** Whether even the least step towards the target has ended in collapse. */
    default boolean isStoppedByCollapse(List<Trial> trials) {
        return false;
    }

    /** The factors to try after these trials, of which there is at least one. */
    double[] next(List<Trial> trials);
}
