package org.ductile.assessment.hinges;

/** The limit that a hinge's plastic rotation is within. */
public enum AcceptanceLevel {
    IO,
    LS,
    CP,
    BEYOND
}
