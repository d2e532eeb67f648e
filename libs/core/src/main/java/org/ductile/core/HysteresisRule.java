package org.ductile.core;

/** How a spring with a bilinear backbone reloads after it has yielded. Both rules unload at the first stiffness. */
public enum HysteresisRule {
    /** At the first stiffness, with kinematic hardening. */
    BILINEAR,
    /**
     * From zero force towards the farthest earlier point on that side, or else the yield point. After unloading only in
     * part, it returns at the first stiffness to the line that it left. This is OpenSees's Hysteretic material without
     * pinching or damage, and with β = 0.
     */
    PEAK_ORIENTED
}
