package org.ductile.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A request's computing time in seconds of one core, good to an order of magnitude. It depends only on the request and
 * on its records' lengths, so every machine gives the same.
 *
 * @param parts the seconds for each field of the request that asks for work
 */
public record Cost(Map<String, Double> parts) {
    public Cost {
        parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    public double total() {
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
