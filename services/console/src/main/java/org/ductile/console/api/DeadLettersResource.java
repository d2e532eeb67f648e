package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiException;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.Responses;
import org.ductile.console.view.Json;
import org.ductile.console.view.Submissions;
import org.ductile.console.view.TopicStore;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.events.DeadLetter;
import org.ductile.events.Delivery;
import org.ductile.events.Request;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;

/** Lists the messages that were given up, and sends them again. */
@Path("dead-letters")
@ApiResource
public class DeadLettersResource {
    /** A job or task that was given up has failed its request for good, so only these are worth sending again. */
    private static final List<Topic> RETRYABLE =
            List.of(Topic.REQUESTS, Topic.RECORD_FILES, Topic.BUILDINGS, Topic.ACKNOWLEDGEMENTS, Topic.ARRIVALS);

    private final View view;
    private final Broker broker;

    DeadLettersResource(View view, Broker broker) {
        this.view = view;
        this.broker = broker;
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Lists the messages that were given up, newest first.")
    @APIResponse(responseCode = "200", ref = "DeadLetterPage")
    public Response list(@BeanParam Paging paging) {
        broker.catchUp(Topic.DEAD_LETTERS);
        TopicStore.Page page = paging.page(view.of(ViewTopic.DEAD_LETTERS), TopicStore.ALL, null);
        for (ObjectNode row : page.items()) {
            row.put("retryable", destination(row).isPresent()).remove("whole");
            row.removeNulls();
        }
        return Responses.ok(page);
    }

    private Optional<Topic> destination(ObjectNode row) {
        return RETRYABLE.stream()
                .filter(topic -> row.path("whole").asBoolean()
                        && view.cluster().name(topic).equals(row.path("topic").asText()))
                .findFirst();
    }

    @POST
    @Path("{id}/retry")
    @RolesAllowed(Roles.OPERATOR)
    @Operation(summary = "Sends a message to its topic again.")
    @APIResponse(responseCode = "202", ref = "Retried")
    public Response retry(@RestPath String id) {
        broker.catchUp(Topic.DEAD_LETTERS);
        TopicStore letters = view.of(ViewTopic.DEAD_LETTERS);
        Delivery lost = letters.message(id)
                .map(message -> Codec.decode(message, DeadLetter.class).getMessage())
                .orElseThrow(() -> ApiException.notFound("dead letter", id));
        Topic topic = letters.row(id)
                .flatMap(this::destination)
                .orElseThrow(() -> new ApiException(
                        409, "not-retryable", "the message is empty, cut short or internal; send its original again"));
        byte[] value = new byte[lost.getValue().remaining()];
        lost.getValue().get(value);
        ObjectNode answer = Json.object().put("id", id);
        Optional<Request> request = topic == Topic.REQUESTS ? Submissions.read(value) : Optional.empty();
        if (request.isPresent()) {
            // Its old id has had its one result, or belongs to another request.
            String fresh = UUID.randomUUID().toString();
            request.get().setId(fresh);
            broker.send(topic, fresh, Messages.encode("the request", request.get()));
            answer.put("analysis", fresh);
        } else {
            broker.send(topic, lost.getKey(), value);
        }
        return Responses.json(202, answer.toString()).build();
    }
}
