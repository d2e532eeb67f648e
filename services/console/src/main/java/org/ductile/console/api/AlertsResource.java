package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.ductile.console.auth.Authentication;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiException;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.BodyLimitFilter.MaxBody;
import org.ductile.console.http.Responses;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.contract.Constraints;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Problem;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.stages.json.EventJson;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists assessments and alerts, and passes acknowledgements to evaluation. */
@Path("/")
@ApiResource
public class AlertsResource {
    private final View view;
    private final Broker broker;

    AlertsResource(View view, Broker broker) {
        this.view = view;
        this.broker = broker;
    }

    @GET
    @Path("assessments")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Lists assessments, newest first.")
    @APIResponse(responseCode = "200", ref = "AssessmentPage")
    public Response assessments(@RestQuery @Nullable String building, @BeanParam Paging paging) {
        broker.catchUp(Topic.ASSESSMENTS);
        return Responses.ok(paging.page(view.of(ViewTopic.ASSESSMENTS), ViewTopic.group(building), null));
    }

    @GET
    @Path("alerts")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Lists alerts, newest first.")
    @APIResponse(responseCode = "200", ref = "AlertPage")
    public Response alerts(
            @RestQuery @Nullable String building, @RestQuery @Nullable String open, @BeanParam Paging paging) {
        broker.catchUp(Topic.ALERTS);
        String group = ViewTopic.group(building);
        String part = QueryValues.flag("open", open)
                .map(wanted -> wanted ? ViewTopic.open(group) : ViewTopic.acknowledged(group))
                .orElse(group);
        return Responses.ok(paging.page(view.of(ViewTopic.ALERTS), part, null));
    }

    @GET
    @Path("alerts/{id}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "An alert.")
    @APIResponse(responseCode = "200", ref = "Alert")
    public Response get(@RestPath String id) {
        broker.catchUp(Topic.ALERTS);
        return Responses.ok(find(id));
    }

    @POST
    @Path("alerts/{id}/acknowledge")
    @RolesAllowed(Roles.OPERATOR)
    @MaxBody(1 << 20)
    @Operation(summary = "Says that an operator has seen it.")
    @RequestBody(ref = "Acknowledgement")
    @APIResponse(responseCode = "200", ref = "Alert")
    @APIResponse(responseCode = "202", ref = "Queued")
    public Response acknowledge(@RestPath String id, byte[] body, @Context RoutingContext context) {
        Acknowledgement seen = body.length == 0
                ? Acknowledgement.newBuilder().setAlert(id).build()
                : EventJson.read(body, Acknowledgement.class, "alert", id);
        Authentication.name(Authentication.caller(context).await().indefinitely())
                .ifPresent(seen::setBy);
        Constraints.check(seen);
        broker.catchUp(Topic.ALERTS);
        ObjectNode alert = find(id);
        int revision = seen.getRevision() == null ? alert.path("revision").asInt() : seen.getRevision();
        if (!isSettled(alert, revision)) {
            seen.setRevision(revision);
            seen.setTime(view.clock().instant().toString());
            broker.send(Topic.ACKNOWLEDGEMENTS, alert.path("building").asText(), Codec.encode(seen));
            if (!Messages.await(() -> isSettled(find(id), revision))) {
                return Responses.queued(id);
            }
            alert = find(id);
        }
        if (alert.path("revision").asInt() != revision) {
            String message = "revision: the alert is at revision " + alert.path("revision") + "; look at it again";
            throw new ApiException(409, new Problem("outdated", message, "revision"));
        }
        return Responses.ok(alert);
    }

    private static boolean isSettled(ObjectNode alert, int revision) {
        return alert.has("acknowledged") || alert.path("revision").asInt() != revision;
    }

    private ObjectNode find(String id) {
        return view.of(ViewTopic.ALERTS).row(id).orElseThrow(() -> ApiException.notFound("alert", id));
    }
}
