package org.ductile.report.figures;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Pins;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** Draws a model's members as one view sees them, with their pins. */
record MemberPen(Model model, Drawing drawing, ToDoubleFunction<Vector3> across, ToDoubleFunction<Vector3> up) {
    /** From a joint, in pixels. */
    private static final double PIN = 6;

    static String style(Member member) {
        if (member.label().kind() == Kind.BRACE) {
            return member.isRestrainedBrace() ? "restrained" : "brace";
        }
        return member.pins().equals(Pins.BOTH) ? "pinned" : "member";
    }

    /** The members, and over them their pins. A restrained brace's pins go without saying. */
    void draw(List<Member> members) {
        for (Member member : members) {
            Vector3 start = model.at(member.start());
            Vector3 end = model.at(member.end());
            String style = style(member);
            drawing.line(
                    style,
                    across.applyAsDouble(start),
                    up.applyAsDouble(start),
                    across.applyAsDouble(end),
                    up.applyAsDouble(end),
                    name(member)
                            + (member.isRestrainedBrace()
                                    ? ""
                                    : ": " + member.section().name()));
            switch (style) {
                case "restrained" -> drawing.key(style, "Buckling-restrained brace");
                case "brace" -> drawing.key(style, "Brace");
                default -> {}
            }
        }
        for (Member member : members) {
            for (int side = 0; side < 2; side++) {
                if (member.pins().at(side) && !member.isRestrainedBrace()) {
                    mark("pin", member, side, PIN, 2.2, "Pin of " + name(member));
                    drawing.key("points pin", "Pin");
                }
            }
        }
    }

    /** A dot on a member, some pixels from its start (0) or its end (1). */
    void mark(String style, Member member, int side, double pixels, double radius, String tooltip) {
        Vector3 joint = model.at(member.node(side));
        Vector3 far = model.at(member.node(1 - side));
        double seen = Math.hypot(
                across.applyAsDouble(far) - across.applyAsDouble(joint),
                up.applyAsDouble(far) - up.applyAsDouble(joint));
        Vector3 at = joint.plus(far.minus(joint), Math.min(0.25, drawing.metres(pixels) / seen));
        drawing.dot(style, across.applyAsDouble(at), up.applyAsDouble(at), radius, tooltip);
    }

    static String name(Member member) {
        return member.label().name() + ", storey " + (member.label().storey() + 1);
    }

    /** Equal for members that look alike in a view, to the centimetre. */
    static Set<List<Object>> look(
            Model model, List<Member> members, ToDoubleFunction<Vector3> across, ToDoubleFunction<Vector3> up) {
        Set<List<Object>> look = new HashSet<>();
        for (Member member : members) {
            Set<List<Object>> ends = new HashSet<>();
            for (int side = 0; side < 2; side++) {
                Vector3 at = model.at(member.node(side));
                ends.add(List.of(
                        Math.round(100 * across.applyAsDouble(at)),
                        Math.round(100 * up.applyAsDouble(at)),
                        member.pins().at(side)));
            }
            look.add(List.of(style(member), ends));
        }
        return look;
    }
}
