package org.ductile.ingest.fdsn;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event as a catalogue lists it now.
 *
 * @param ids its own id, and then any others that the catalogue gives
 * @param depth km
 */
record ListedEvent(
        List<String> ids,
        Instant time,
        Position epicentre,
        @Nullable Double depth,
        @Nullable Double magnitude,
        @Nullable String region) {
    ListedEvent {
        ids = ids.stream()
                .filter(id -> !id.isBlank())
                .map(FdsnText::excerpt)
                .distinct()
                .limit(20)
                .toList();
        if (ids.isEmpty()) {
            throw new IllegalArgumentException("it has no id");
        }
        region = region == null || region.isBlank() ? null : FdsnText.excerpt(region);
    }

    String id() {
        return ids.get(0);
    }
}
