package org.ductile.methods.structures.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.events.MemberType;
import org.ductile.events.ModelMaterial;
import org.ductile.events.ModelMember;
import org.ductile.events.ModelStructure;
import org.ductile.events.PinnedEnds;
import org.ductile.events.Steel;
import org.ductile.methods.structures.common.MemberStructure;
import org.ductile.structure.frame.Plan;
import org.ductile.structure.model.Levels;
import org.ductile.structure.model.Material;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Node;
import org.ductile.structure.model.Pins;
import org.ductile.structure.model.SpanLoad;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.section.Catalogue;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.SpatialModel.Kind;
import org.ductile.structure.spatial.SpatialModel.Label;
import org.jspecify.annotations.Nullable;

/** Reads a model's members, once. */
final class ModelMembers {
    /** A column that leans by less than this is plumb, so its web lies along x unless it has an angle. */
    private static final double PLUMB = 0.02;

    /** The rise over run from which a member with two pins is a brace, and no longer a sloping beam. */
    private static final double BRACE_SLOPE = 0.25;

    private final ModelStructure given;
    private final List<Node> nodes;
    private final Names nodeNames;
    private final Levels levels;
    private final Names materialNames;
    private final Catalogue catalogue;

    /** A result knows a member by its name and storey. */
    private final Map<String, Integer> named = new HashMap<>();

    ModelMembers(ModelStructure given, List<Node> nodes, Names nodeNames, Levels levels) {
        this.given = given;
        this.nodes = nodes;
        this.nodeNames = nodeNames;
        this.levels = levels;
        materialNames = new Names(
                "material",
                given.getMaterials().stream().map(ModelMaterial::getName).toList());
        catalogue = MemberStructure.catalogue(given.getSections());
    }

    List<Member> read() {
        List<Member> members = new ArrayList<>();
        for (ModelMember member : given.getMembers()) {
            String name = Objects.requireNonNullElse(member.getName(), member.getFrom() + "-" + member.getTo());
            try {
                Member read = member(member, name);
                Integer earlier = named.put(read.label().storey() + " " + Plan.key(name), members.size());
                if (earlier != null) {
                    throw new InvalidInputException(
                            "name", "members[" + earlier + "] in the same storey has this name too");
                }
                members.add(read);
            } catch (InvalidInputException e) {
                throw new InvalidInputException(e.field(), "member " + name + ": " + e.reason())
                        .within("members[" + members.size() + "]");
            }
        }
        return List.copyOf(members);
    }

    private Member member(ModelMember member, String name) {
        int from = nodeNames.find(member.getFrom(), "from");
        int to = nodeNames.find(member.getTo(), "to");
        Vector3 chord = nodes.get(to).at().minus(nodes.get(from).at());
        if (chord.length() < Levels.TOLERANCE) {
            throw new InvalidInputException(
                    from == to
                            ? "it has zero length, since it starts and ends at node " + member.getFrom()
                            : "it has zero length, since its nodes " + member.getFrom() + " and " + member.getTo()
                                    + " coincide");
        }
        boolean restrained = member.getKind() == MemberType.brb;
        Pins pins = restrained ? Pins.BOTH : pins(member.getPinned());
        Kind kind = restrained ? Kind.BRACE : kind(chord, pins);
        boolean upsideDown = kind == Kind.COLUMN && chord.z() < 0;
        double top = Math.max(nodes.get(from).at().z(), nodes.get(to).at().z());
        return new Member(
                new Label(name, kind, levels.storey(top)),
                upsideDown ? to : from,
                upsideDown ? from : to,
                restrained ? core(member) : section(member),
                material(member.getMaterial()),
                web(member.getAngle(), chord),
                upsideDown ? pins.reversed() : pins,
                SpanLoad.uniform(member.getDeadLoad(), chord.length()),
                SpanLoad.uniform(member.getLiveLoad(), chord.length()));
    }

    private static Pins pins(@Nullable PinnedEnds ends) {
        return ends == null ? Pins.NONE : new Pins(ends != PinnedEnds.end, ends != PinnedEnds.start);
    }

    private static Kind kind(Vector3 chord, Pins pins) {

        if (pins.equals(Pins.BOTH) && !isPlumb(chord) && Math.abs(chord.z()) > BRACE_SLOPE * chord.lengthInPlan()) {
            return Kind.BRACE;
        }
        return isSteep(chord) ? Kind.COLUMN : Kind.BEAM;
    }

    /** Clearly over 45°, so that rounding does not decide for a square diagonal. */
    private static boolean isSteep(Vector3 chord) {
        return Math.abs(chord.z()) > (1 + PLUMB) * chord.lengthInPlan();
    }

    private static boolean isPlumb(Vector3 chord) {
        return chord.lengthInPlan() <= PLUMB * Math.abs(chord.z());
    }

    private static Vector3 web(@Nullable Double angle, Vector3 chord) {
        if (angle != null && isSteep(chord)) {
            return Vector3.inPlan(angle);
        }
        if (angle != null && angle != 0) {
            throw new InvalidInputException("angle", "only a column has an angle; any other member's web is upright");
        }
        return isPlumb(chord) ? Vector3.inPlan(0) : Vector3.UP;
    }

    private static Section core(ModelMember member) {
        Double area = member.getArea();
        if (area == null) {
            throw new InvalidInputException("area", "a brb needs the area of its core");
        }
        if (member.getSection() != null) {
            throw new InvalidInputException("section", "a brb has only the area of its core, and no section");
        }
        return Member.core(area);
    }

    private Section section(ModelMember member) {
        String name = member.getSection();
        if (member.getArea() != null) {
            throw new InvalidInputException("area", "only a member with kind: brb has an area; others have a section");
        }
        if (name == null) {
            throw new InvalidInputException("section", "it needs a section");
        }
        try {
            return catalogue.find(name);
        } catch (InvalidInputException e) {
            throw e.within("section");
        }
    }

    private Material material(@Nullable String name) {
        if (name == null && given.getMaterials().isEmpty()) {
            Steel usual = Steel.newBuilder().build();
            return Material.inMegapascals(usual.getE(), usual.getFy());
        }
        if (name == null && given.getMaterials().size() > 1) {
            throw new InvalidInputException("material", "it needs a material, since the model has several");
        }
        ModelMaterial material = given.getMaterials().get(name == null ? 0 : materialNames.find(name, "material"));
        return Material.inMegapascals(material.getE(), material.getFy());
    }
}
