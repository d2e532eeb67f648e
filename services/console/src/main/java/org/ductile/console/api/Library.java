package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.console.http.Call;
import org.ductile.console.http.Refusal;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.RecordSpectra;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UnavailableException;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;

/** Searches and shows the records and their stations. */
record Library(View view, Broker broker, RecordSource samples) {
    private static final int SLICES = 1000;
    private static final List<String> SEARCHED =
            List.of("id", "name", "event", "station", "network", "component", "format", "eventTime");

    List<Route> routes() {
        ObjectNode more = Shapes.with(
                Shapes.fields("spectra:RecordSpectra"), "trace", Shapes.fields("times:number[] values:number[]"));
        return List.of(
                new Route("GET /api/records", "Searches the library, newest first.", this::search)
                        .query("q", "string", "Words that must all occur in a record's id, names or tags.")
                        .lists(Shapes.plain("RecordInfo")),
                new Route("GET /api/records/{id}", "A record with its thinned trace, in s and g.", this::get)
                        .gives(200, Shapes.extended("RecordInfo", more)),
                new Route("GET /api/stations", "Lists the stations whose positions are known.", this::stations)
                        .lists(Shapes.fields("name network latitude:number longitude:number")));
    }

    private Reply search(Call call) {
        broker.catchUp(Topic.CATALOGUE);
        return Reply.page(call.page(
                view.of(ViewTopic.RECORDS),
                TopicStore.ALL,
                call.text("q").map(Library::matching).orElse(null)));
    }

    private static Predicate<ObjectNode> matching(String query) {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        return row -> {
            String text = Stream.concat(
                            SEARCHED.stream().map(row::path), row.path("tags").valueStream())
                    .map(value -> value.asText().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(" "));
            return words.stream().allMatch(text::contains);
        };
    }

    private Reply get(Call call) {
        boolean reachable = broker.catchUp(Topic.CATALOGUE, Topic.RECORD_SPECTRA);
        CatalogueEntry entry = view.of(ViewTopic.RECORDS)
                .message(call.id())
                .map(message -> Codec.decode(message, CatalogueEntry.class))
                .orElseThrow(() -> Refusal.notFound("record", call.id()));
        if (!reachable) {
            throw new UnavailableException("Kafka, which holds the samples, does not answer");
        }
        ObjectNode body = Json.of(entry.getInfo());
        body.set("trace", trace(samples.load(entry)));
        view.of(ViewTopic.SPECTRA)
                .message(call.id())
                .ifPresent(message -> body.set("spectra", Json.of(Codec.decode(message, RecordSpectra.class))));
        return Reply.json(body);
    }

    /** The lowest and the highest sample of each slice of time, so that a plot keeps every peak. */
    private static ObjectNode trace(Accelerogram motion) {
        ObjectNode trace = Json.object();
        ArrayNode times = trace.putArray("times");
        ArrayNode values = trace.putArray("values");
        int width = (motion.length() + SLICES - 1) / SLICES;
        for (int start = 0; start < motion.length(); start += width) {
            int low = start;
            int high = start;
            for (int i = start; i < Math.min(start + width, motion.length()); i++) {
                low = motion.at(i) < motion.at(low) ? i : low;
                high = motion.at(i) > motion.at(high) ? i : high;
            }
            for (int i : low == high ? new int[] {low} : new int[] {Math.min(low, high), Math.max(low, high)}) {
                times.add(Math.rint(i * motion.dt() * 1e6) / 1e6);
                values.add(motion.at(i));
            }
        }
        return trace;
    }

    private Reply stations(Call call) {
        broker.catchUp(Topic.CATALOGUE);
        Map<String, ObjectNode> stations = new TreeMap<>();
        view.of(ViewTopic.RECORDS).forEach(row -> {
            if (row.has("station") && row.has("latitude") && row.has("longitude")) {
                String name = row.path("station").asText();
                stations.putIfAbsent(
                        name + " " + row.path("network").asText(),
                        row.retain("network", "latitude", "longitude").put("name", name));
            }
        });
        return Reply.page(call.page(List.copyOf(stations.values())));
    }
}
