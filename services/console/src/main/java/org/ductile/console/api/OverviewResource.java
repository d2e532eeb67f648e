package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.function.Supplier;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.Responses;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.console.view.Workload;
import org.ductile.messaging.Topic;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** The state of the whole system at a glance. */
@Path("overview")
@ApiResource
public class OverviewResource {
    private static final int ALERTS = 1000;
    private static final int RECORDS = 10;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final View view;
    private final Broker broker;
    private final Supplier<Workload.Snapshot> workload;

    OverviewResource(View view, Broker broker, Supplier<Workload.Snapshot> workload) {
        this.view = view;
        this.broker = broker;
        this.workload = workload;
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Open alerts, buildings, latest records, services and feeds.")
    @APIResponse(responseCode = "200", ref = "Overview")
    public Response get() {
        broker.catchUp(
                Topic.ALERTS, Topic.CATALOGUE, Topic.FEEDS, Topic.DEAD_LETTERS, Topic.REGISTRY, Topic.ASSESSMENTS);
        ObjectNode body = (ObjectNode) Json.tree(workload.get());
        TopicStore.Page open = view.of(ViewTopic.ALERTS).page(ViewTopic.open(TopicStore.ALL), null, 0, ALERTS);
        body.put("openAlerts", open.total()).putArray("alerts").addAll(open.items());
        body.set("buildings", Json.tree(view.conditions().counts()));
        body.putArray("records")
                .addAll(view.of(ViewTopic.RECORDS)
                        .page(TopicStore.ALL, null, 0, RECORDS)
                        .items());
        ArrayNode feeds = body.putArray("feeds");
        view.of(ViewTopic.FEEDS).forEach(feed -> feeds.add(feed.put("silent", isSilent(feed))));
        body.put("deadLetters", view.of(ViewTopic.DEAD_LETTERS).count(TopicStore.ALL));
        body.putObject("throughput")
                .put("requests", view.of(ViewTopic.REQUESTS).countWithin(MINUTE))
                .put("results", view.of(ViewTopic.RESULTS).countWithin(MINUTE))
                .put("records", view.of(ViewTopic.RECORDS).countWithin(MINUTE));
        return Responses.ok(body);
    }

    /** Whether it has missed two reports in a row. */
    private boolean isSilent(ObjectNode feed) {
        long heard =
                view.of(ViewTopic.FEEDS).written(feed.path("name").asText()).orElse(0L);
        return (view.clock().millis() - heard) / 1000.0
                > 2 * feed.path("interval").asDouble();
    }
}
