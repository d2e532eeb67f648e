package org.ductile.console.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.events.Problem;
import org.ductile.stages.json.EventJson;

/** What a route answers. */
public record Reply(int status, Map<String, String> headers, byte[] body) {
    static final String JSON = "application/json";

    public static Reply of(String type, byte[] body) {
        return new Reply(200, Map.of("Content-Type", type), body);
    }

    public static Reply json(JsonNode body) {
        return of(JSON, Json.bytes(body));
    }

    public static Reply event(IndexedRecord event) {
        return of(JSON, EventJson.write(event).getBytes(StandardCharsets.UTF_8));
    }

    public static Reply page(TopicStore.Page page) {
        ObjectNode body = Json.object();
        body.putArray("items").addAll(page.items());
        return json(body.put("total", page.total()));
    }

    /** Kafka has the message, and no service has acted on it yet. */
    public static Reply queued(String id) {
        return json(Json.object().put("id", id).put("status", "queued")).withStatus(202);
    }

    static Reply error(int status, Problem problem) {
        return json(Json.object().set("error", Json.of(problem))).withStatus(status);
    }

    public Reply withStatus(int other) {
        return new Reply(other, headers, body);
    }

    public Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, body);
    }

    /** Points to a resource, whose id may be any text. */
    public Reply at(String collection, String id) {
        return with(
                "Location",
                collection + "/" + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    /** Makes it a download. Of the id, the file's name keeps only what is harmless everywhere. */
    public Reply saved(String id, String ending) {
        String name = "ductile-" + id.replaceAll("[^A-Za-z0-9_-]+", "_") + ending;
        return with("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }
}
