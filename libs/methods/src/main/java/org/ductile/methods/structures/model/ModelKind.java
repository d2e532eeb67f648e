package org.ductile.methods.structures.model;

import java.util.List;
import java.util.stream.Stream;
import org.ductile.events.ModelStructure;
import org.ductile.events.Structure;
import org.ductile.methods.structures.common.MemberStructure;
import org.ductile.structure.model.Doubts;

/** Nodes and members under rigid floors, as an engineer lists them. */
public final class ModelKind extends MemberStructure {

    public ModelKind(Structure structure, ModelStructure given) {
        super(structure, Models.of(given), given.getHinges());
        refuseMechanismIfQuick();
    }

    @Override
    public List<String> doubts() {
        return Stream.concat(Doubts.ofGeometry(elastic().model()).stream(), super.doubts().stream())
                .toList();
    }
}
