package org.ductile.formats;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One channel as its file has it, before any check or processing.
 *
 * @param dt the time step, s; null if the file does not give it
 * @param values the samples as written
 * @param toG the factor that turns them into g; null if the file does not give the units
 */
public record Trace(
        @Nullable Double dt,
        double[] values,
        @Nullable Double toG,
        State state,
        Header header,
        List<String> warnings,
        Remarks remarks) {
    /** The header's words on the step and on the units. They count where it gives neither plainly. */
    public record Remarks(List<String> step, List<String> units) {}

    public Trace(
            @Nullable Double dt,
            double[] values,
            @Nullable Double toG,
            State state,
            Header header,
            List<String> warnings) {
        this(dt, values, toG, state, header, warnings, new Remarks(List.of(), List.of()));
    }

    /** The same channel, with more warnings after its own. */
    public Trace warned(List<String> more) {
        return new Trace(
                dt,
                values,
                toG,
                state,
                header,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                remarks);
    }

    /** What has been done to the samples. */
    public enum State {
        /** Corrected by an agency, or prepared by the user: to be left untouched. */
        CORRECTED,
        /** In physical units, but not corrected. */
        RAW,
        /** A digitiser's counts, with its offset. */
        COUNTS
    }
}
