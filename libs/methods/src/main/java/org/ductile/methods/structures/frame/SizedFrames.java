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
import org.ductile.events.SectionProperties;
import org.ductile.events.Structure;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Plan;
import org.ductile.structure.frame.Storey;
import org.ductile.structure.section.Catalogue;
import org.ductile.structure.section.Section;

/** Writes a sized frame's sections into the structure that it came from. */
final class SizedFrames {
    private SizedFrames() {}

    static Structure of(Structure given, Frame sized) {
        Structure copy = Structure.newBuilder(given).build();
        List<FrameStorey> storeys = Objects.requireNonNull(copy.getFrame()).getStoreys();
        for (int level = 0; level < storeys.size(); level++) {
            write(sized.storeys().get(level), storeys.get(level));
        }
        return copy;
    }

    /** A user's own section would stand in for a chosen one of the same name when the frame is read again. */
    static void requireUnshadowed(FrameStructure frame, List<Section> candidates) {
        Catalogue own = new Catalogue(frame.getSections().stream()
                .map(SectionProperties::getName)
                .map(name -> new Section(name, 0, 0, 0, 0, 0, 0, null))
                .toList());
        for (Section section : candidates) {
            if (own.find(section.name()).plates() == null) {
                throw new InvalidInputException(
                        "structure.frame.sections",
                        "redefine " + section.name() + ", which design.sizing may choose; rename yours");
            }
        }
    }

    private static void write(Storey sized, FrameStorey storey) {
        List<MemberOverride> overrides = new ArrayList<>();
        storey.setColumn(commonest(sized.columns()));
        for (int i = 0; i < sized.columns().size(); i++) {
            Plan.Column column = sized.plan().columns().get(i);
            String section = sized.columns().get(i).name();
            double angle = sized.angles().get(i);
            if (!section.equals(storey.getColumn()) || angle != column.angle()) {
                overrides.add(new MemberOverride(column.name(), section, angle == column.angle() ? null : angle));
            }
        }
        storey.setBeam(sized.beams().isEmpty() ? null : commonest(sized.beams()));
        for (int i = 0; i < sized.beams().size(); i++) {
            String section = sized.beams().get(i).name();
            if (!section.equals(storey.getBeam())) {
                overrides.add(new MemberOverride(sized.plan().beams().get(i).name(), section, null));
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
