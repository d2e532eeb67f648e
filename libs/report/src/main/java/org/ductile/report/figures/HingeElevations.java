package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.HingeState;
import org.ductile.events.PerformanceLevel;
import org.ductile.methods.structures.common.HingeReports;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.SpatialModel.Label;

/** The hinges and braces that have yielded, on the {@link Elevations} of a model. */
public final class HingeElevations {
    private record End(String member, int storey, String end) {}

    private HingeElevations() {}

    /**
     * The planes in which most has yielded first, until all of it is shown.
     *
     * @param ductilities one for each restrained brace
     */
    public static List<Drawing> of(
            Model model, List<HingeState> locations, List<Double> ductilities, String when, UnitSystem units) {
        Map<End, HingeState> byEnd = new HashMap<>();
        locations.forEach(hinge -> byEnd.put(new End(hinge.getMember(), hinge.getStorey(), hinge.getEnd()), hinge));
        Map<Label, Double> braces = new HashMap<>();
        List<Member> restrained = model.restrainedBraces();
        for (int i = 0; i < ductilities.size(); i++) {
            braces.put(restrained.get(i).label(), ductilities.get(i));
        }
        List<Map.Entry<Plane, List<Object>>> found = new ArrayList<>();
        for (Plane plane : Plane.of(model)) {
            List<Object> yielded = new ArrayList<>();
            for (Member member : plane.members()) {
                IntStream.of(0, 1)
                        .mapToObj(side -> byEnd.get(end(member, side)))
                        .filter(Objects::nonNull)
                        .forEach(yielded::add);
                if (braces.getOrDefault(member.label(), 0.0) > 1) {
                    yielded.add(member.label());
                }
            }
            found.add(Map.entry(plane, yielded));
        }
        Set<Object> shown = new HashSet<>();
        List<Plane> chosen = new ArrayList<>();
        found.stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .forEachOrdered(entry -> {
                    if (chosen.size() < Elevations.MOST && shown.addAll(entry.getValue())) {
                        chosen.add(entry.getKey());
                    }
                });
        long hidden = locations.stream().filter(hinge -> !shown.contains(hinge)).count();
        String caption = "Plastic rotations " + when + ", against the limits IO, LS and CP."
                + (braces.isEmpty() ? "" : " A number beside a brace is its ductility.")
                + (hidden == 0
                        ? ""
                        : " Hinges on no elevation: " + hidden + "; pushover-hinge-locations.csv lists all.");
        return chosen.stream()
                .map(plane -> mark(Elevations.draw(plane, "Hinges ", caption, units), plane, byEnd, braces))
                .toList();
    }

    private static End end(Member member, int side) {
        return new End(member.label().name(), member.label().storey() + 1, HingeReports.end(member.label(), side == 0));
    }

    private static Drawing mark(MemberPen pen, Plane plane, Map<End, HingeState> hinges, Map<Label, Double> braces) {
        Drawing drawing = pen.drawing();
        for (Member member : plane.members()) {
            for (int side = 0; side < 2; side++) {
                HingeState hinge = hinges.get(end(member, side));
                if (hinge != null) {
                    pen.mark(
                            hinge.getLevel().name(),
                            member,
                            side,
                            11,
                            hinge.getLevel() == PerformanceLevel.io ? 3.8 : 4.8,
                            MemberPen.name(member) + ", " + hinge.getEnd() + ": " + Numbers.text(hinge.getRotation())
                                    + " rad");
                }
            }
            Double ductility = braces.get(member.label());
            if (ductility != null) {
                Vector3 middle =
                        plane.model().at(member.start()).plus(plane.model().chord(member), 0.5);
                Vector3 chord = plane.model().chord(member);
                boolean risesRight = plane.along().dot(chord) * chord.z() > 0;
                drawing.label(
                        Numbers.text(Math.round(10 * ductility) / 10.0),
                        risesRight ? "end" : "start",
                        plane.x(middle),
                        middle.z(),
                        risesRight ? -3 : 3,
                        -6);
            }
        }
        drawing.key("points io", "Within IO");
        drawing.key("points ls", "IO to LS");
        drawing.key("points cp", "LS to CP");
        drawing.key("points beyond", "Beyond CP");
        return drawing;
    }
}
