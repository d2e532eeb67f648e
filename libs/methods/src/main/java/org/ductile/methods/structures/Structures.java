package org.ductile.methods.structures;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ductile.contract.OneOf;
import org.ductile.core.InvalidInputException;
import org.ductile.events.FrameStructure;
import org.ductile.events.IdealFrameStructure;
import org.ductile.events.MatrixStructure;
import org.ductile.events.ModalStructure;
import org.ductile.events.ModelStructure;
import org.ductile.events.Request;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.events.WallPlanStructure;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.methods.structures.frame.FrameKind;
import org.ductile.methods.structures.idealframe.IdealFrameKind;
import org.ductile.methods.structures.matrices.MatrixKind;
import org.ductile.methods.structures.modal.ModalKind;
import org.ductile.methods.structures.model.ModelKind;
import org.ductile.methods.structures.shear.ShearKind;
import org.ductile.methods.structures.walls.WallPlanKind;
import org.ductile.structure.Building;

/** The kinds of structure. A process reads, checks and condenses a structure once, however many stages ask for it. */
public final class Structures {
    /** Enough for the requests that one process works on at a time, with their designed and trial structures. */
    private static final int KEPT = 32;

    /** By content, since every task decodes its own copy. A large frame's factorisation goes when memory is short. */
    private static final Map<Structure, SoftReference<StructureKind>> BUILT = new LinkedHashMap<>(KEPT, 0.75f, true);

    private Structures() {}

    private static StructureKind read(Structure structure) {
        Object given = OneOf.choice(structure);
        return switch (OneOf.name(structure)) {
            case "shear" -> new ShearKind(structure, (ShearStructure) given);
            case "modal" -> new ModalKind((ModalStructure) given);
            case "matrices" -> new MatrixKind((MatrixStructure) given);
            case "idealFrame" -> new IdealFrameKind((IdealFrameStructure) given);
            case "frame" -> new FrameKind(structure, (FrameStructure) given);
            case "wallPlan" -> new WallPlanKind(structure, (WallPlanStructure) given);
            case "model" -> new ModelKind(structure, (ModelStructure) given);
            default -> throw OneOf.unlisted(structure);
        };
    }

    /** Refusals carry the field's full path. */
    public static StructureKind of(Structure structure) {
        synchronized (BUILT) {
            SoftReference<StructureKind> kept = BUILT.get(structure);
            StructureKind known = kept == null ? null : kept.get();
            if (known != null) {
                return known;
            }
        }
        Structure own = Structure.newBuilder(structure).build();
        StructureKind kind = OneOf.located("structure", own, () -> read(own));
        synchronized (BUILT) {
            BUILT.put(own, new SoftReference<>(kind));
            if (BUILT.size() > KEPT) {
                BUILT.remove(BUILT.keySet().iterator().next());
            }
        }
        return kind;
    }

    public static StructureKind of(Request request) {
        return of(required(request, "the analysis"));
    }

    /** The request's structure, which the named section cannot do without. */
    public static Structure required(Request request, String section) {
        Structure structure = request.getStructure();
        if (structure == null) {
            throw new InvalidInputException("structure", "is missing, and " + section + " needs it");
        }
        return structure;
    }

    /** The request's building, seen along the request's direction of shaking. */
    public static Building building(Request request) {
        return of(request).building(request.getDirection());
    }

    /** Refuses, under the named field, a structure that cannot yield or is too large to. */
    public static Yielding yielding(Request request, String field) {
        Yielding yielding = of(required(request, "evaluation"))
                .as(Yielding.class)
                .orElseThrow(() -> new InvalidInputException(
                        field, "needs a structure that can yield: shear, frame, model or wallPlan"));
        yielding.checkSize();
        return yielding;
    }
}
