package org.ductile.structure.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The rolled I sections, and the W shapes among them once more under their metric names. */
final class Rolled {
    private static final double MM = 0.001;
    private static final Map<String, Section> SECTIONS = new LinkedHashMap<>();
    private static final Map<String, Section> METRIC = new LinkedHashMap<>();

    static {
        for (List<String> row : Table.rows("rolled.txt")) {
            double[] size = row.stream()
                    .skip(1)
                    .mapToDouble(word -> MM * Double.parseDouble(word))
                    .toArray();
            String name = row.get(0);
            SECTIONS.put(
                    name,
                    name.startsWith("W")
                            ? Section.wideFlange(name, size[0], size[1], size[2], size[3], size[4])
                            : Section.european(name, size[0], size[1], size[2], size[3], size[4]));
        }
        for (List<String> row : Table.rows("metric.txt")) {
            METRIC.put(
                    row.get(1), Objects.requireNonNull(SECTIONS.get(row.get(0))).named(row.get(1)));
        }
    }

    private Rolled() {}

    /** Each shape once. */
    static List<Section> all() {
        return List.copyOf(SECTIONS.values());
    }

    static Stream<String> names() {
        return Stream.concat(SECTIONS.keySet().stream(), METRIC.keySet().stream());
    }

    static Optional<Section> find(String key) {
        String plain = key.startsWith("W") && key.endsWith(".0") ? key.substring(0, key.length() - 2) : key;
        return Optional.ofNullable(SECTIONS.getOrDefault(plain, METRIC.get(plain)))
                .or(() -> Designation.of(key).flatMap(Rolled::byRoundedMass));
    }

    /** W310X39 is W310X38.7. */
    private static Optional<Section> byRoundedMass(Designation typed) {
        if (!typed.family().equals("W") || typed.sizes().size() != 2) {
            return Optional.empty();
        }
        return METRIC.values().stream()
                .filter(section -> {
                    Designation published = Designation.of(section.name()).orElseThrow();
                    return published.value(0) == typed.value(0)
                            && typed.sizes().get(1).standsFor(published.value(1), 0.5);
                })
                .findFirst();
    }
}
