package org.ductile.methods.structures.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.events.BracePattern;
import org.ductile.events.BracedBay;
import org.ductile.events.FrameBase;
import org.ductile.events.FrameStorey;
import org.ductile.events.FrameStructure;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Framing;
import org.ductile.structure.frame.Plan;
import org.ductile.structure.frame.Plan.Beam;
import org.ductile.structure.frame.Plan.Column;
import org.ductile.structure.frame.Storey;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.Direction;

/** The moment frames, the base and the braces of {@code structure.frame}. Refusals are relative to that field. */
final class Framings {
    /** The cosine below which a column's web stands across its frame. */
    private static final double ACROSS = 0.5;

    private Framings() {}

    static Framing of(FrameStructure given, Plan plan) {
        List<String> runs = given.getMomentFrames();
        if (runs == null && given.getAlignColumns()) {
            throw new InvalidInputException("alignColumns", "needs momentFrames");
        }
        List<Beam> rigid = runs == null
                ? null
                : IntStream.range(0, runs.size())
                        .boxed()
                        .flatMap(i -> bays(plan, runs.get(i), "momentFrames[" + i + "]").stream())
                        .toList();
        List<Framing.BracedBay> braced = new ArrayList<>();
        Set<Beam> seen = new HashSet<>();
        for (int i = 0; i < given.getBracedBays().size(); i++) {
            BracedBay run = given.getBracedBays().get(i);
            String field = "bracedBays[" + i + "].bay";
            boolean chevron = run.getPattern() == BracePattern.chevron;
            for (Beam bay : bays(plan, run.getBay(), field)) {
                if (!seen.add(bay) || (chevron && !seen.add(bay.reversed()))) {
                    throw new InvalidInputException(field, bay.name() + " is braced twice");
                }
                braced.add(new Framing.BracedBay(bay, chevron));
            }
        }
        return new Framing(rigid, given.getBase() == FrameBase.pinned, braced);
    }

    /** Refuses what a storey gives for nothing, or lacks. */
    static void check(FrameStructure given, FrameStorey storey) {
        if (given.getBracedBays().isEmpty() != (storey.getBraceArea() == null)) {
            throw new InvalidInputException(
                    "braceArea",
                    storey.getBraceArea() == null
                            ? "is missing, and the frame has bracedBays; give 0 for a storey without braces"
                            : "is given, but the frame has no bracedBays");
        }
        if (given.getMomentFrames() == null && (storey.getGravityColumn() != null || storey.getGravityBeam() != null)) {
            throw new InvalidInputException(
                    storey.getGravityColumn() != null ? "gravityColumn" : "gravityBeam",
                    "is given, but without momentFrames every joint is rigid; list them, or give [] for none");
        }
    }

    /** Of the first column that its moment frames bend only about its weak axis. */
    static List<String> doubts(Frame frame) {
        for (int level = 0; level < frame.storeys().size(); level++) {
            Storey storey = frame.storeys().get(level);
            for (int i = 0; i < storey.columns().size(); i++) {
                Column column = storey.plan().columns().get(i);
                Section section = storey.columns().get(i);
                Direction web = Direction.of(storey.angles().get(i));
                List<Double> angles = frame.framing().frameAngles(column);
                if (section.weakInertia() < section.inertia()
                        && !angles.isEmpty()
                        && angles.stream()
                                .map(Direction::of)
                                .allMatch(line -> Math.abs(web.along(line.cos(), line.sin())) < ACROSS)) {
                    return List.of("The moment frame bends column " + column.name() + " in storey " + (level + 1)
                            + " about its weak axis. To turn such columns, give alignColumns: true, or their angles.");
                }
            }
        }
        return List.of();
    }

    private static List<Beam> bays(Plan plan, String run, String field) {
        try {
            return plan.run(run);
        } catch (InvalidInputException e) {
            throw e.within(field);
        }
    }
}
