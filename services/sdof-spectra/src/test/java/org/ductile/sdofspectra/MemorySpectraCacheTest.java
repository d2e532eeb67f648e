package org.ductile.sdofspectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.ductile.methods.oscillators.SpectraCache;
import org.junit.jupiter.api.Test;

class MemorySpectraCacheTest {
    private final MeterRegistry metrics = new SimpleMeterRegistry();
    private final MemorySpectraCache kept = new MemorySpectraCache(100_000, metrics);

    private String get(String digest, int numbers, String solution) {
        return kept.get(() -> new SpectraCache.Key(digest, numbers), () -> solution);
    }

    @Test
    void aKeyKeepsItsFirstSolution() {
        get("a", 10, "first");

        assertThat(get("a", 10, "second")).isEqualTo("first");
        assertThat(get("b", 10, "third")).isEqualTo("third");
        assertThat(metrics.get("cache.gets")
                        .tag("result", "hit")
                        .functionCounter()
                        .count())
                .isEqualTo(1);
    }

    @Test
    void whatIsLargerThanTheCacheIsNotKept() {
        assertThat(get("a", 100_000, "first")).isEqualTo("first");
        assertThat(get("a", 100_000, "second")).isEqualTo("second");
    }

    @Test
    void aFailureIsNotKept() {
        assertThatIllegalStateException()
                .isThrownBy(() -> kept.get(() -> new SpectraCache.Key("a", 10), () -> {
                    throw new IllegalStateException();
                }));

        assertThat(get("a", 10, "later")).isEqualTo("later");
    }
}
