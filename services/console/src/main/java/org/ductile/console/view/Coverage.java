package org.ductile.console.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordInfo;
import org.ductile.messaging.Codec;
import org.ductile.monitoring.Station;
import org.ductile.monitoring.Ties;
import org.jspecify.annotations.Nullable;

/** Which buildings the known stations reach. A station is known once the library has a horizontal from its ground. */
public final class Coverage {
    private record Known(Set<Station> ground, Set<Station> other) {}

    private final View view;
    private final CachedValue<Known> known;

    Coverage(View view) {
        this.view = view;
        known = new CachedValue<>(view, this::stations, ViewTopic.RECORDS);
    }

    /** Takes a building's row. */
    public boolean isWatched(JsonNode building) {
        return known.get().ground().stream().anyMatch(ties(building)::hold);
    }

    /** One for each station that it names in vain, and one if none reaches it. */
    public List<String> warnings(JsonNode building) {
        Known stations = known.get();
        List<String> warnings = new ArrayList<>();
        for (String name : ties(building).names()) {
            if (stations.ground().stream().noneMatch(station -> station.isCalled(name))) {
                warnings.add(
                        stations.other().stream().anyMatch(station -> station.isCalled(name))
                                ? "The station '" + name + "' has no known horizontal on the ground."
                                        + " Sensors in a structure or a borehole are not used."
                                : "No known station is called '" + name + "'."
                                        + " Check the spelling, or add one of its records to the library.");
            }
        }
        if (!isWatched(building)) {
            warnings.add("No known station reaches this building, so an earthquake may raise no alert for it.");
        }
        return warnings;
    }

    private Known stations() {
        Known stations = new Known(new HashSet<>(), new HashSet<>());
        TopicStore records = view.of(ViewTopic.RECORDS);
        records.forEach(row -> records.message(row.path("id").asText()).ifPresent(message -> {
            RecordInfo info = Codec.decode(message, CatalogueEntry.class).getInfo();
            (Ties.counts(info) ? stations.ground() : stations.other()).add(Station.of(info));
        }));
        return stations;
    }

    private static Ties ties(JsonNode building) {
        return new Ties(
                building.path("stations").valueStream().map(JsonNode::asText).toList(),
                number(building, "latitude"),
                number(building, "longitude"),
                number(building, "radius"));
    }

    private static @Nullable Double number(JsonNode row, String field) {
        return row.has(field) ? Double.valueOf(row.path(field).asDouble()) : null;
    }
}
