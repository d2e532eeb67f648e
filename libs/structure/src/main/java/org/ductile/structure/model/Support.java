package org.ductile.structure.model;

/** What holds a node. Every support holds x, y and the twist about z. */
public enum Support {
    NONE,
    /** Holds no more than that, as the ground floor over a basement does. */
    LATERAL,
    /** Holds z too. */
    PINNED,
    /** Holds everything. */
    FIXED;

    public boolean carriesWeight() {
        return this == PINNED || this == FIXED;
    }
}
