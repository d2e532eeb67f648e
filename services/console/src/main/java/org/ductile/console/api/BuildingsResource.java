package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiException;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.BodyLimitFilter.MaxBody;
import org.ductile.console.http.Responses;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.events.MonitoredBuilding;
import org.ductile.messaging.Topic;
import org.ductile.monitoring.BuildingRules;
import org.ductile.stages.json.EventJson;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;

/**
 * The watched buildings. They are read from the registry, which evaluation writes, so what is shown is being watched.
 * A write waits for the registry to show it.
 */
@Path("buildings")
@ApiResource
public class BuildingsResource {
    private final View view;
    private final Broker broker;

    BuildingsResource(View view, Broker broker) {
        this.view = view;
        this.broker = broker;
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Lists the watched buildings, by id.")
    @APIResponse(responseCode = "200", ref = "BuildingPage")
    public Response list(@BeanParam Paging paging) {
        catchUp();
        TopicStore.Page page = paging.page(registry(), TopicStore.ALL, null);
        page.items().forEach(this::addStatus);
        return Responses.ok(page);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "A building with its status.")
    @APIResponse(responseCode = "200", ref = "Building")
    public Response get(@RestPath String id) {
        catchUp();
        return Responses.ok(addStatus(find(id)));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.OPERATOR)
    @MaxBody(4 << 20)
    @Operation(summary = "Registers a building, or replaces it.")
    @RequestBody(ref = "MonitoredBuilding")
    @APIResponse(responseCode = "200", ref = "Building")
    @APIResponse(responseCode = "202", ref = "Queued")
    public Response put(@RestPath String id, byte[] body) {
        MonitoredBuilding building = EventJson.read(body, MonitoredBuilding.class, "id", id);
        BuildingRules.check(building);
        long sent = broker.send(Topic.BUILDINGS, id, Messages.encode("the building", building));
        return Messages.await(() -> registry().written(id).orElse(-1L) >= sent) ? get(id) : Responses.queued(id);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.OPERATOR)
    @Operation(summary = "Removes a building and closes its alerts. Its history stays.")
    @APIResponse(responseCode = "200", ref = "Deleted")
    @APIResponse(responseCode = "202", ref = "Queued")
    public Response delete(@RestPath String id) {
        catchUp();
        find(id);
        broker.send(Topic.BUILDINGS, id, null);
        return Messages.await(() -> registry().written(id).isEmpty() && openAlerts(id) == 0)
                ? Responses.ok(Json.object().put("id", id).put("status", "deleted"))
                : Responses.queued(id);
    }

    /** A drill or an old record never hides what a real earthquake did. */
    private ObjectNode addStatus(ObjectNode building) {
        String id = building.path("id").asText();
        String group = ViewTopic.group(id);
        TopicStore assessments = view.of(ViewTopic.ASSESSMENTS);
        assessments
                .newest(ViewTopic.live(group))
                .or(() -> assessments.newest(group))
                .ifPresent(latest -> building.set("latest", latest));
        view.conditions().of(id).ifPresent(condition -> building.set("condition", condition));
        view.coverage()
                .warnings(building)
                .forEach(text -> building.withArrayProperty("warnings").add(text));
        return building.put("watched", view.coverage().isWatched(building)).put("openAlerts", openAlerts(id));
    }

    private long openAlerts(String id) {
        return view.of(ViewTopic.ALERTS).count(ViewTopic.open(ViewTopic.group(id)));
    }

    private ObjectNode find(String id) {
        return registry().row(id).orElseThrow(() -> ApiException.notFound("building", id));
    }

    private TopicStore registry() {
        return view.of(ViewTopic.BUILDINGS);
    }

    private void catchUp() {
        broker.catchUp(Topic.REGISTRY, Topic.ASSESSMENTS, Topic.ALERTS, Topic.CATALOGUE);
    }
}
