package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiException;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.Responses;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Searches and shows the records and their stations. */
@Path("/")
@ApiResource
public class RecordsResource {
    private static final int SLICES = 1000;
    private static final List<String> SEARCHED =
            List.of("id", "name", "event", "station", "network", "component", "format", "eventTime");

    private final View view;
    private final Broker broker;
    private final RecordSource samples;

    RecordsResource(View view, Broker broker, RecordSource samples) {
        this.view = view;
        this.broker = broker;
        this.samples = samples;
    }

    @GET
    @Path("records")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Searches the library, newest first.")
    @APIResponse(responseCode = "200", ref = "RecordPage")
    public Response search(@RestQuery @Nullable String q, @BeanParam Paging paging) {
        broker.catchUp(Topic.CATALOGUE);
        return Responses.ok(paging.page(view.of(ViewTopic.RECORDS), TopicStore.ALL, q == null ? null : matching(q)));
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

    @GET
    @Path("records/{id}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "A record with its thinned trace, in s and g.")
    @APIResponse(responseCode = "200", ref = "Record")
    public Response get(@RestPath String id) {
        boolean reachable = broker.catchUp(Topic.CATALOGUE, Topic.RECORD_SPECTRA);
        CatalogueEntry entry = view.of(ViewTopic.RECORDS)
                .message(id)
                .map(message -> Codec.decode(message, CatalogueEntry.class))
                .orElseThrow(() -> ApiException.notFound("record", id));
        if (!reachable) {
            throw new UnavailableException("Kafka, which holds the samples, does not answer");
        }
        ObjectNode body = Json.of(entry.getInfo());
        body.set("trace", trace(samples.load(entry)));
        view.of(ViewTopic.SPECTRA)
                .message(id)
                .ifPresent(message -> body.set("spectra", Json.of(Codec.decode(message, RecordSpectra.class))));
        return Responses.ok(body);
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

    @GET
    @Path("stations")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Lists the stations whose positions are known.")
    @APIResponse(responseCode = "200", ref = "StationPage")
    public Response stations(@BeanParam Paging paging) {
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
        return Responses.ok(paging.page(List.copyOf(stations.values())));
    }
}
