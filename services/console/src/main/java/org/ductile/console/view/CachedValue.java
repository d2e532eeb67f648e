package org.ductile.console.view;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that takes a pass over whole stores, and so is kept until one of them changes. */
final class CachedValue<T> {
    private final View view;
    private final Supplier<T> derive;
    private final List<ViewTopic> sources;
    private @Nullable T value;
    private long version;

    CachedValue(View view, Supplier<T> derive, ViewTopic... sources) {
        this.view = view;
        this.derive = derive;
        this.sources = List.of(sources);
    }

    synchronized T get() {
        long current = view.version(sources);
        if (value == null || version != current) {
            value = derive.get();
            version = current;
        }
        return value;
    }
}
