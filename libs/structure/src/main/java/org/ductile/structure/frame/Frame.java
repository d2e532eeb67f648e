package org.ductile.structure.frame;

import java.util.List;
import org.ductile.structure.model.Material;
import org.ductile.structure.model.Model;

/**
 * A regular steel building: the short way to write a {@link Model}.
 *
 * @param braceSteel of the cores of braces
 * @param liveShare of the live load, present in an earthquake
 */
public record Frame(List<Storey> storeys, Framing framing, Material steel, Material braceSteel, double liveShare) {

    /** Its members come storey by storey: the columns, the beams, and then the braces. */
    public Model expand() {
        return new Expansion(this).model();
    }
}
