package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ductile.console.http.Call;
import org.ductile.console.http.Refusal;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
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

/** Lists the messages that were given up, and sends them again. */
record DeadLetters(View view, Broker broker) {
    /** A job or task that was given up has failed its request for good, so only these are worth sending again. */
    private static final List<Topic> RETRYABLE =
            List.of(Topic.REQUESTS, Topic.RECORD_FILES, Topic.BUILDINGS, Topic.ACKNOWLEDGEMENTS, Topic.ARRIVALS);

    List<Route> routes() {
        return List.of(
                new Route("GET /api/dead-letters", "Lists the messages that were given up, newest first.", this::list)
                        .lists(Shapes.fields("id service error:Problem topic key size:integer time retryable:boolean")),
                new Route("POST /api/dead-letters/{id}/retry", "Sends a message to its topic again.", this::retry)
                        .gives(202, Shapes.fields("id analysis")));
    }

    private Reply list(Call call) {
        broker.catchUp(Topic.DEAD_LETTERS);
        TopicStore.Page page = call.page(view.of(ViewTopic.DEAD_LETTERS), TopicStore.ALL, null);
        for (ObjectNode row : page.items()) {
            row.put("retryable", destination(row).isPresent()).remove("whole");
            row.removeNulls();
        }
        return Reply.page(page);
    }

    private Optional<Topic> destination(ObjectNode row) {
        return RETRYABLE.stream()
                .filter(topic -> row.path("whole").asBoolean()
                        && view.cluster().name(topic).equals(row.path("topic").asText()))
                .findFirst();
    }

    private Reply retry(Call call) {
        broker.catchUp(Topic.DEAD_LETTERS);
        TopicStore letters = view.of(ViewTopic.DEAD_LETTERS);
        Delivery lost = letters.message(call.id())
                .map(message -> Codec.decode(message, DeadLetter.class).getMessage())
                .orElseThrow(() -> Refusal.notFound("dead letter", call.id()));
        Topic topic = letters.row(call.id())
                .flatMap(this::destination)
                .orElseThrow(() -> new Refusal(
                        409, "not-retryable", "the message is empty, cut short or internal; send its original again"));
        byte[] value = new byte[lost.getValue().remaining()];
        lost.getValue().get(value);
        ObjectNode answer = Json.object().put("id", call.id());
        Optional<Request> request = topic == Topic.REQUESTS ? Submissions.read(value) : Optional.empty();
        if (request.isPresent()) {
            // Its old id has had its one result, or belongs to another request.
            String id = UUID.randomUUID().toString();
            request.get().setId(id);
            broker.send(topic, id, Messages.encode("the request", request.get()));
            answer.put("analysis", id);
        } else {
            broker.send(topic, lost.getKey(), value);
        }
        return Reply.json(answer).withStatus(202);
    }
}
