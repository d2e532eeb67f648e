package org.ductile.methods.structures.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.events.FrameStorey;
import org.ductile.events.FrameStructure;
import org.ductile.events.MemberOverride;
import org.ductile.events.Structure;
import org.ductile.methods.structures.common.MemberStructure;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Plan;
import org.ductile.structure.frame.Storey;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.section.Catalogue;
import org.ductile.structure.section.Section;

/** Writes a sized frame's sections into the structure that it came from. */
final class SizedFrames {
    private SizedFrames() {}

    /** The frame has no braces, so its members are each storey's columns and then its beams. */
    static Structure of(Structure given, Frame frame, Model sized) {
        Structure copy = Structure.newBuilder(given).build();
        List<FrameStorey> storeys = Objects.requireNonNull(copy.getFrame()).getStoreys();
        List<Section> sections = sized.members().stream().map(Member::section).toList();
        int first = 0;
        for (int level = 0; level < storeys.size(); level++) {
            Storey storey = frame.storeys().get(level);
            int beams = first + storey.columns().size();
            int end = beams + storey.beams().size();
            write(storey, sections.subList(first, beams), sections.subList(beams, end), storeys.get(level));
            first = end;
        }
        return copy;
    }

    /** A user's own section would stand in for a chosen one of the same name when the frame is read again. */
    static void requireUnshadowed(FrameStructure frame, List<Section> candidates) {
        Catalogue own = MemberStructure.catalogue(frame.getSections());
        for (Section section : candidates) {
            if (own.find(section.name()).plates() == null) {
                throw new InvalidInputException(
                        "structure.frame.sections",
                        "redefine " + section.name() + ", which design.sizing may choose; rename yours");
            }
        }
    }

    private static void write(Storey given, List<Section> columns, List<Section> beams, FrameStorey storey) {
        List<MemberOverride> overrides = new ArrayList<>();
        storey.setColumn(commonest(columns));
        for (int i = 0; i < columns.size(); i++) {
            Plan.Column column = given.plan().columns().get(i);
            String section = columns.get(i).name();
            double angle = given.angles().get(i);
            if (!section.equals(storey.getColumn()) || angle != column.angle()) {
                overrides.add(new MemberOverride(column.name(), section, angle == column.angle() ? null : angle));
            }
        }
        storey.setBeam(beams.isEmpty() ? null : commonest(beams));
        for (int i = 0; i < beams.size(); i++) {
            String section = beams.get(i).name();
            if (!section.equals(storey.getBeam())) {
                overrides.add(new MemberOverride(given.plan().beams().get(i).name(), section, null));
            }
        }
        storey.setMembers(overrides);
    }

    private static String commonest(List<Section> sections) {
        return sections.stream()
                .distinct()
                .max(Comparator.comparingInt(section -> Collections.frequency(sections, section)))
                .orElseThrow()
                .name();
    }
}
