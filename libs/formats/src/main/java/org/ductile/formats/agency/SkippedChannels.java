package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Trace;

/** The channels of a file that are not accelerations, or whose sensitivity is not known. */
final class SkippedChannels {
    private static final int MAX_LISTED = 10;

    private SkippedChannels() {}

    /** The traces that remain, each with a warning of those that do not. Refuses a file of which none remains. */
    static List<Trace> noted(List<Trace> traces, List<String> causes) {
        if (traces.isEmpty()) {
            throw new InvalidInputException(causes.get(0));
        }
        List<String> warnings = new ArrayList<>();
        causes.stream()
                .limit(MAX_LISTED)
                .forEach(cause -> warnings.add("a channel of the file was left out: " + cause));
        if (causes.size() > MAX_LISTED) {
            warnings.add(causes.size() - MAX_LISTED + " more channels were left out");
        }
        return traces.stream().map(trace -> trace.warned(warnings)).toList();
    }
}
