package org.ductile.methods.oscillators;

import java.util.function.Supplier;

/** Keeps solved spectra for later requests. Safe for several threads. */
public interface SpectraCache {
    /** Keeps nothing, as suits a process that answers one request. */
    SpectraCache NONE = new SpectraCache() {
        @Override
        public <T> T get(Supplier<Key> key, Supplier<T> solve) {
            return solve.get();
        }
    };

    /**
     * Names a record's samples, a kind of spectrum and all its parameters.
     *
     * @param numbers about how many numbers the spectrum has
     */
    record Key(String digest, int numbers) {}

    /** What is kept under the key, or else the solution. Callers do not change it. */
    <T> T get(Supplier<Key> key, Supplier<T> solve);
}
