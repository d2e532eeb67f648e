package org.ductile.console.api;

import io.smallrye.common.annotation.NonBlocking;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiException;
import org.ductile.console.view.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/**
 * Server-sent events that say what has changed. They are not replayed: a client reads afresh when it connects. One that
 * falls behind is cut off, so that nothing piles up for it.
 */
@Path("events")
public class EventsResource {
    private static final int MAX_CLIENTS = 500;
    private static final int MAX_QUEUED_BYTES = 1 << 20;
    private static final int HEARTBEAT_MILLIS = 15_000;

    private final Map<SseEventSink, HttpServerResponse> clients = new ConcurrentHashMap<>();
    private final Sse sse;

    EventsResource(Vertx vertx, Sse sse) {
        this.sse = sse;
        OutboundSseEvent heartbeat = sse.newEventBuilder().comment("").build();
        vertx.setPeriodic(HEARTBEAT_MILLIS, timer -> broadcast(heartbeat));
    }

    @GET
    @NonBlocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Server-sent events, each with the id of what changed.")
    @APIResponse(responseCode = "200", ref = "Events")
    public void listen(@Context SseEventSink sink, @Context HttpServerResponse response) {
        clients.keySet().removeIf(SseEventSink::isClosed);
        if (clients.size() >= MAX_CLIENTS) {
            throw new ApiException(503, "unavailable", "the console already has " + MAX_CLIENTS + " listeners");
        }
        response.setWriteQueueMaxSize(MAX_QUEUED_BYTES).putHeader("X-Accel-Buffering", "no");
        OutboundSseEvent.Builder greeting = sse.newEventBuilder().comment("");
        deliver(sink, response, greeting.reconnectDelay(2000).build());
        clients.put(sink, response);
    }

    /** Quarkus writes no blank after a field's colon, and simple readers of the stream expect one. */
    public void publish(String event, String id) {
        if (!clients.isEmpty()) {
            broadcast(sse.newEvent(" " + event, " " + Json.object().put("id", id)));
        }
    }

    private void broadcast(OutboundSseEvent event) {
        clients.entrySet().removeIf(client -> !deliver(client.getKey(), client.getValue(), event));
    }

    private static boolean deliver(SseEventSink sink, HttpServerResponse response, OutboundSseEvent event) {
        try {
            if (sink.isClosed() || response.writeQueueFull()) {
                response.reset();
                return false;
            }
            return !sink.send(event).toCompletableFuture().isCompletedExceptionally();
        } catch (IllegalStateException gone) {
            return false;
        }
    }
}
