package org.ductile.structure.model;

/** Which ends of a member carry no bending moment. */
public record Pins(boolean start, boolean end) {
    public static final Pins NONE = new Pins(false, false);
    public static final Pins BOTH = new Pins(true, true);

    /** At the start (0) or the end (1). */
    public boolean at(int side) {
        return side == 0 ? start : end;
    }

    public Pins reversed() {
        return new Pins(end, start);
    }
}
