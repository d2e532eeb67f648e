package org.ductile.methods.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.events.Category;
import org.ductile.events.Directivity;
import org.ductile.events.FaultField;
import org.ductile.events.RecordInfo;
import org.ductile.events.Site;

/** The categories of a record. A tag with a category's name decides; otherwise the metadata does. */
final class Categories {
    /** m/s: the lower limit of the rock class B of ASCE 7-16. */
    private static final double ROCK = 760;
    /** km, in both Farahanchi Baradaran and Behnamfar (2019) and Abdelaziz (2004). */
    private static final double NEAR = 20;

    private static final double LARGE_MAGNITUDE = 6;
    private static final String UNKNOWN = "unknown";

    private Categories() {}

    static Optional<Site> site(RecordInfo info) {
        return tagged(info, Site.values())
                .or(() -> Optional.ofNullable(info.getVs30()).map(vs30 -> vs30 >= ROCK ? Site.rock : Site.soil));
    }

    static Optional<FaultField> field(RecordInfo info) {
        return tagged(info, FaultField.values())
                .or(() -> Optional.ofNullable(info.getDistance())
                        .map(km -> km <= NEAR ? FaultField.near : FaultField.far));
    }

    static Optional<Directivity> directivity(RecordInfo info) {
        return tagged(info, Directivity.values())
                .or(() -> Optional.ofNullable(info.getPulse())
                        .map(pulse -> pulse ? Directivity.forward : Directivity.backward));
    }

    /** The names of the groups that a record is in; only tags can give several. */
    static List<String> labels(Category category, RecordInfo info) {
        List<?> values = switch (category) {
            case site -> site(info).stream().toList();
            case field -> field(info).stream().toList();
            case directivity -> directivity(info).stream().toList();
            case magnitude ->
                Optional.ofNullable(info.getMagnitude())
                        .map(m -> m >= LARGE_MAGNITUDE ? "6 and above" : "below 6")
                        .stream()
                        .toList();
            case event -> Optional.ofNullable(info.getEvent()).stream().toList();
            case tag -> info.getTags();
        };
        return values.isEmpty()
                ? List.of(category + " " + UNKNOWN)
                : values.stream()
                        .distinct()
                        .map(value -> category + " " + value)
                        .toList();
    }

    static boolean hasTag(RecordInfo info, String tag) {
        return info.getTags().stream().anyMatch(tag.strip()::equalsIgnoreCase);
    }

    private static <E extends Enum<E>> Optional<E> tagged(RecordInfo info, E[] values) {
        return Arrays.stream(values).filter(value -> hasTag(info, value.name())).findFirst();
    }
}
