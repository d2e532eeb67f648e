package org.ductile.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.ductile.events.Asce7Spectrum;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Spectrum;
import org.junit.jupiter.api.Test;

/** The constructors that events had in release 1. */
class ReleasedConstructorsTest {
    @Test
    void theyKeepTheirArguments() {
        Asce7Spectrum asce7 = new Asce7Spectrum();

        Spectrum spectrum = new Spectrum(null, asce7, null, null, null);

        assertThat(spectrum.getAsce7()).isSameAs(asce7);
        assertThat(spectrum.getFile()).isNull();
    }

    @Test
    void aLaterFieldTakesItsDefaultInACopyOfItsOwn() throws ReflectiveOperationException {
        HistoryPeaks released = releasedPeaks();
        assertThat(released.getEdgeDrifts()).isEmpty();

        released.getEdgeDrifts().add(1.0);

        assertThat(releasedPeaks().getEdgeDrifts()).isEmpty();
    }

    private static HistoryPeaks releasedPeaks() throws ReflectiveOperationException {
        int fields = HistoryPeaks.SCHEMA$.getField("edgeDrifts").pos();
        Constructor<?> constructor = Arrays.stream(HistoryPeaks.class.getConstructors())
                .filter(candidate -> candidate.getParameterCount() == fields)
                .findFirst()
                .orElseThrow();
        // Fields of primitive types take a zero, and the others null.
        Object[] arguments = new Object[fields];
        HistoryPeaks blank = new HistoryPeaks();
        Arrays.setAll(arguments, blank::get);
        return (HistoryPeaks) constructor.newInstance(arguments);
    }
}
