package org.ductile.console.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * One topic in a store: the latest message of each id, and lists of them from the newest. A list never reads the
 * messages themselves. What the topic may have deleted for its age is not found, and is removed as more comes.
 *
 * <p>The keys are {@code v/ID} for the message, {@code c/ID} for its header, and {@code i/GROUP/AGE/ID} for each list.
 */
public final class TopicStore {
    /** The group that holds everything. */
    public static final String ALL = "";

    private static final int SWEEP = 1000;

    /** Some rows of a list, and the length of the whole. */
    public record Page(List<ObjectNode> items, long total) {}

    private final ReadOnlyKeyValueStore<String, byte[]> store;
    private final long retention;
    private final Clock clock;

    /** A negative retention, in ms, is for ever. */
    TopicStore(ReadOnlyKeyValueStore<String, byte[]> store, long retention, Clock clock) {
        this.store = store;
        this.retention = retention;
        this.clock = clock;
    }

    public Optional<byte[]> message(String id) {
        return header(id).map(header -> store.get("v/" + id));
    }

    public Optional<ObjectNode> row(String id) {
        return header(id).map(header -> (ObjectNode) header.get("row"));
    }

    /** When the broker took the id's message, ms since 1970. */
    public Optional<Long> written(String id) {
        return header(id).map(header -> header.path("written").asLong());
    }

    public Optional<ObjectNode> newest(String group) {
        try (KeyValueIterator<String, byte[]> ids = list(group, oldest())) {
            return ids.hasNext() ? row(id(ids.next())) : Optional.empty();
        }
    }

    /** With a filter, every row of the group is read. */
    public Page page(String group, @Nullable Predicate<ObjectNode> filter, int offset, int limit) {
        List<ObjectNode> items = new ArrayList<>();
        long total = 0;
        try (KeyValueIterator<String, byte[]> ids = list(group, oldest())) {
            while (ids.hasNext()) {
                String id = id(ids.next());
                if (filter == null || row(id).filter(filter).isPresent()) {
                    if (total >= offset && items.size() < limit) {
                        row(id).ifPresent(items::add);
                    }
                    total++;
                }
            }
        }
        return new Page(items, total);
    }

    public void forEach(Consumer<ObjectNode> action) {
        try (KeyValueIterator<String, byte[]> ids = list(ALL, oldest())) {
            ids.forEachRemaining(entry -> row(id(entry)).ifPresent(action));
        }
    }

    /** Visits a group's rows from the newest, for as long as the visitor says to go on. */
    void scan(String group, Predicate<ObjectNode> visitor) {
        try (KeyValueIterator<String, byte[]> ids = list(group, oldest())) {
            boolean more = true;
            while (more && ids.hasNext()) {
                more = row(id(ids.next())).map(visitor::test).orElse(true);
            }
        }
    }

    public long count(String group) {
        return page(group, null, 0, 0).total();
    }

    public long countWithin(Duration past) {
        long count = 0;
        try (KeyValueIterator<String, byte[]> ids = list(ALL, clock.millis() - past.toMillis())) {
            for (; ids.hasNext(); ids.next()) {
                count++;
            }
        }
        return count;
    }

    /** A reader that comes between these writes finds the id, and at worst twice in a list. */
    void put(KeyValueStore<String, byte[]> into, StoreEntry entry, long written, byte[] message) {
        String id = entry.id();
        List<String> stale = places(id);
        List<String> places = Stream.concat(Stream.of(ALL), entry.groups().stream())
                .map(group -> place(group, entry.time()) + id)
                .toList();
        ObjectNode header = Json.object().put("written", written);
        header.set("row", entry.row());
        places.forEach(header.putArray("places")::add);
        into.put("v/" + id, message);
        into.put("c/" + id, Json.bytes(header));
        places.forEach(place -> into.put(place, id.getBytes(StandardCharsets.UTF_8)));
        stale.stream().filter(place -> !places.contains(place)).forEach(into::delete);
    }

    void remove(KeyValueStore<String, byte[]> from, String id) {
        places(id).forEach(from::delete);
        from.delete("c/" + id);
        from.delete("v/" + id);
    }

    /** Removes some of what has expired. */
    void sweep(KeyValueStore<String, byte[]> from) {
        if (retention >= 0) {
            try (KeyValueIterator<String, byte[]> ids = store.range(place(ALL, oldest() - 1), place(ALL, -1))) {
                for (int i = 0; i < SWEEP && ids.hasNext(); i++) {
                    remove(from, id(ids.next()));
                }
            }
        }
    }

    private List<String> places(String id) {
        List<String> places = new ArrayList<>();
        byte[] header = store.get("c/" + id);
        if (header != null) {
            Json.parse(header).path("places").forEach(place -> places.add(place.asText()));
        }
        return places;
    }

    private Optional<ObjectNode> header(String id) {
        return Optional.ofNullable(store.get("c/" + id))
                .map(Json::parse)
                .filter(header -> header.path("written").asLong() >= oldest());
    }

    private long oldest() {
        return retention < 0 ? 0 : Math.max(0, clock.millis() - retention);
    }

    private KeyValueIterator<String, byte[]> list(String group, long from) {
        return store.range(place(group, Long.MAX_VALUE), place(group, from - 1));
    }

    /** The group's length comes first, so that no group's name can reach into another's keys. */
    private static String place(String group, long time) {
        String age = Long.toHexString(Long.MAX_VALUE - time);
        return "i/" + group.length() + ":" + group + "/" + "0".repeat(16 - age.length()) + age + "/";
    }

    private static String id(KeyValue<String, byte[]> entry) {
        return new String(entry.value, StandardCharsets.UTF_8);
    }
}
