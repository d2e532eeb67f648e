package org.ductile.formats;

import java.util.List;
import java.util.Locale;

/** One file format. Stateless. */
public interface Format {
    /** Its name in results: that of its class, in lower case. */
    default String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Whether the content, never the file's name, marks the file as this format. Cheap, and never throws. */
    boolean recognises(Source source);

    /** Every acceleration channel, in file order. Bad content throws an InvalidInputException with line and cause. */
    List<Trace> read(Source source);
}
