package org.ductile.console.http;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.ResponseBuilder;
import java.nio.charset.StandardCharsets;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.contract.Problems;
import org.ductile.events.Problem;
import org.ductile.stages.json.EventJson;

/** Answers in JSON. Events are written by their schemas, so no object mapper stands between. */
public final class Responses {
    private Responses() {}

    public static ResponseBuilder json(int status, String body) {
        return Response.status(status).type(MediaType.APPLICATION_JSON).entity(body.getBytes(StandardCharsets.UTF_8));
    }

    public static Response ok(JsonNode body) {
        return json(200, body.toString()).build();
    }

    public static Response ok(IndexedRecord event) {
        return json(200, EventJson.write(event)).build();
    }

    public static Response ok(TopicStore.Page page) {
        return ok(Json.tree(page));
    }

    /** Kafka has the message, and no service has acted on it yet. */
    public static Response queued(String id) {
        return json(202, Json.object().put("id", id).put("status", "queued").toString())
                .build();
    }

    public static Response unauthenticated(String message) {
        return error(401, "unauthenticated", message)
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    static ResponseBuilder error(int status, String code, String message) {
        return json(status, errorBody(Problems.of(code, message)));
    }

    static String errorBody(Problem problem) {
        return Json.object().set("error", Json.of(problem)).toString();
    }
}
