package org.ductile.console.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ductile.events.DamageLevel;
import org.ductile.events.RecordKind;
import org.ductile.monitoring.Levels;

/**
 * The state of each building: its worst open alert, or else its worst assessment in the newest earthquake. Drills and
 * archives count only for a building that has nothing live.
 */
public final class Conditions {
    /** An assessment that was made so long before an earthquake is not of it, whatever the clocks say. */
    private static final Duration MARGIN = Duration.ofHours(1);

    private static final Comparator<JsonNode> MILDEST_FIRST = Comparator.comparingInt(
                    (JsonNode assessment) -> Levels.urgency(level(assessment)))
            .thenComparingDouble(assessment -> assessment.path("drift").asDouble());

    /**
     * How many buildings there are, how many no known station reaches, and how many live records left at each level.
     *
     * @param elastic those at the level lifeSafe whose model did not yield
     */
    public record Counts(long total, long unwatched, Map<DamageLevel, Long> levels, long elastic) {}

    private final View view;
    private final CachedValue<Counts> counts;

    Conditions(View view) {
        this.view = view;
        counts = new CachedValue<>(
                view, this::count, ViewTopic.BUILDINGS, ViewTopic.RECORDS, ViewTopic.ASSESSMENTS, ViewTopic.ALERTS);
    }

    /** The assessment that gives a building its condition. */
    public Optional<JsonNode> of(String building) {
        String group = ViewTopic.group(building);
        return live(group).or(() -> worst(alerted(group), group));
    }

    public Counts counts() {
        return counts.get();
    }

    private Optional<JsonNode> live(String group) {
        return worst(
                alerted(group).filter(one -> one.path("kind").asText().equals(RecordKind.live.name())),
                ViewTopic.live(group));
    }

    private Stream<JsonNode> alerted(String group) {
        return view.of(ViewTopic.ALERTS).page(ViewTopic.open(group), null, 0, Integer.MAX_VALUE).items().stream()
                .map(alert -> alert.path("assessment"));
    }

    /** An open alert that a correction has cleared does not hide the damage of another earthquake. */
    private Optional<JsonNode> worst(Stream<JsonNode> alerted, String assessments) {
        Optional<JsonNode> alert = alerted.max(MILDEST_FIRST);
        return alert.filter(one -> level(one) != DamageLevel.clear)
                .or(() -> Stream.concat(alert.stream(), newestEarthquake(assessments))
                        .max(MILDEST_FIRST));
    }

    private Stream<JsonNode> newestEarthquake(String group) {
        Map<String, List<JsonNode>> earthquakes = new HashMap<>();
        Map<String, Long> times = new HashMap<>();
        long[] newest = {0};
        view.of(ViewTopic.ASSESSMENTS).scan(group, row -> {
            String key = row.path("kind") + " " + row.path("earthquake") + " " + row.path("earthquakeTime");
            long time = earthquakeTime(row);
            earthquakes.computeIfAbsent(key, added -> new ArrayList<>()).add(row);
            times.merge(key, time, Math::max);
            newest[0] = Math.max(newest[0], time);
            return millis(row, "time", newest[0]) >= newest[0] - MARGIN.toMillis();
        });
        return earthquakes.entrySet().stream()
                .filter(earthquake -> times.getOrDefault(earthquake.getKey(), 0L) == newest[0])
                .flatMap(earthquake -> earthquake.getValue().stream());
    }

    /** Release 1 gave no time, but made the id from one where it could. */
    private static long earthquakeTime(ObjectNode assessment) {
        long arrived = millis(assessment, "arrived", 0);
        return millis(assessment, "earthquakeTime", Math.min(arrived, millis(assessment, "earthquake", arrived)));
    }

    private static long millis(ObjectNode row, String field, long otherwise) {
        return row.has(field) ? ViewTopic.millis(row.path(field).asText(), otherwise) : otherwise;
    }

    private Counts count() {
        Map<DamageLevel, Long> levels = new EnumMap<>(DamageLevel.class);
        Stream.of(DamageLevel.values()).forEach(level -> levels.put(level, 0L));
        TopicStore buildings = view.of(ViewTopic.BUILDINGS);
        long[] elastic = {0};
        buildings.forEach(building -> live(ViewTopic.group(building.path("id").asText()))
                .ifPresent(assessment -> {
                    levels.merge(level(assessment), 1L, Long::sum);
                    if (level(assessment) == DamageLevel.lifeSafe
                            && assessment.path("ductility").asDouble(2) <= 1) {
                        elastic[0]++;
                    }
                }));
        long unwatched = buildings
                .page(TopicStore.ALL, building -> !view.coverage().isWatched(building), 0, 0)
                .total();
        return new Counts(buildings.count(TopicStore.ALL), unwatched, levels, elastic[0]);
    }

    private static DamageLevel level(JsonNode assessment) {
        return DamageLevel.valueOf(assessment.path("level").asText());
    }
}
