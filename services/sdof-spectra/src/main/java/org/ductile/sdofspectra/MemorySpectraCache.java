package org.ductile.sdofspectra;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import java.util.function.Supplier;
import org.ductile.methods.oscillators.SpectraCache;

/** A replica's solved spectra, in memory up to a size. */
final class MemorySpectraCache implements SpectraCache {
    /** With a number's share of the objects and lists that hold it. */
    private static final int BYTES_A_NUMBER = 14;

    private static final int BYTES_AN_ENTRY = 300;

    private final Cache<Key, Object> kept;

    MemorySpectraCache(long bytes, MeterRegistry metrics) {
        kept = Caffeine.newBuilder()
                .maximumWeight(bytes)
                .weigher((Key key, Object spectra) -> BYTES_AN_ENTRY + BYTES_A_NUMBER * key.numbers())
                .executor(Runnable::run)
                .recordStats()
                .build();
        CaffeineCacheMetrics.monitor(metrics, kept, "spectra");
    }

    /** It solves outside the cache's locks, so that no request waits for another's work or shares its cancellation. */
    @Override
    @SuppressWarnings("unchecked") // A key names the kind of its spectrum.
    public <T> T get(Supplier<Key> key, Supplier<T> solve) {
        Key name = key.get();
        T spectra = (T) kept.getIfPresent(name);
        if (spectra == null) {
            spectra = solve.get();
            kept.put(name, spectra);
        }
        return spectra;
    }
}
