package org.ductile.structure.model;

/**
 * A point where members meet.
 *
 * @param at m; a node on a floor has exactly the floor's elevation
 * @param deadLoad downwards, kN
 * @param liveLoad downwards, kN
 */
public record Node(String name, Vector3 at, Support support, double deadLoad, double liveLoad) {
    /** Without loads. */
    public Node(String name, Vector3 at, Support support) {
        this(name, at, support, 0, 0);
    }
}
