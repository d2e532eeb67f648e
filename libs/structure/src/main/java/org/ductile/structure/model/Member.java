package org.ductile.structure.model;

import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.SpatialModel.Label;

/**
 * A straight member on its centre line. A column starts at its foot.
 *
 * @param start its place among the model's nodes
 * @param web a direction in the plane of its web, and not along the member
 */
public record Member(
        Label label,
        int start,
        int end,
        Section section,
        Material material,
        Vector3 web,
        Pins pins,
        SpanLoad dead,
        SpanLoad live) {

    /** The section of a buckling-restrained brace, whose core has this area in m² and carries axial force alone. */
    public static Section core(double area) {
        return new Section("brb", area, 0, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);
    }

    /** Whether it is a buckling-restrained brace, whose section is a {@link #core}. */
    public boolean isRestrainedBrace() {
        return section.inertia() == 0;
    }

    /** The node at its start (0) or its end (1). */
    public int node(int side) {
        return side == 0 ? start : end;
    }

    /** kN. */
    public double yieldLoad() {
        return material.yieldStress() * section.area();
    }

    Member with(Section other) {
        return new Member(label, start, end, other, material, web, pins, dead, live);
    }
}
