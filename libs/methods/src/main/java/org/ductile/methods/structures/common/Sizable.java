package org.ductile.methods.structures.common;

import java.util.List;
import org.ductile.events.Structure;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.section.Section;

/** The ability to take new sections for its members. */
public interface Sizable {
    Frame frame();

    /** A copy with the sections of a frame that was sized from {@link #frame}. */
    Structure withSections(Frame sized);

    /** Refuses candidates that would not be read back as themselves. */
    void checkCandidates(List<Section> candidates);
}
