package org.ductile.assessment.history;

import org.ductile.structure.ShearBuilding;

/**
 * The memory of one storey's spring. At a drift d it carries k·(d − (1 − α)·p), where p is its plastic drift and α its
 * hardening. Lengths are in m. Only {@link #commit} changes it.
 */
sealed interface StoreySpring permits BilinearSpring, PeakOrientedSpring {
    static StoreySpring of(ShearBuilding building, int storey) {
        return switch (building.rule()) {
            case BILINEAR -> new BilinearSpring(building.yieldDrift(storey));
            case PEAK_ORIENTED -> new PeakOrientedSpring(building.yieldDrift(storey), building.hardening());
        };
    }

    double plasticDrift();

    /** The middle of the drifts that it can reach with no plastic flow. */
    double centre();

    /** How far they go on either side. */
    double reach();

    /**
     * The increment of plastic drift that a step needs.
     *
     * @param drift at the end of the step, with the increment {@code assumed}
     * @param feedback the drift that a unit of the increment adds within the step
     */
    double increment(double drift, double assumed, double feedback);

    /** Ends a step at a drift, with an increment that is not 0. */
    void commit(double drift, double increment);
}
