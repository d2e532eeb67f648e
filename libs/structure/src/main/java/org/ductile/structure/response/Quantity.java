package org.ductile.structure.response;

/** What a {@link Response} holds. Unless it says otherwise, each has one value a floor or storey, from the bottom up. */
public enum Quantity {
    /** One value, kN. */
    BASE_SHEAR,
    /** kN. */
    FLOOR_FORCES,
    /** kN. */
    STOREY_SHEARS,
    /** At the foot of each storey, kN m. */
    OVERTURNING_MOMENTS,
    /** m. */
    DISPLACEMENTS,
    /** Over the storey heights. */
    DRIFTS,
    /** The same at either edge, so two values a storey; none for a planar building. */
    EDGE_DRIFTS
}
