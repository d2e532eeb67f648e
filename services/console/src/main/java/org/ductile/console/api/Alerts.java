package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ductile.console.auth.User;
import org.ductile.console.http.Call;
import org.ductile.console.http.Refusal;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.contract.Constraints;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Problem;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.stages.json.EventJson;

/** Lists assessments and alerts, and passes acknowledgements to evaluation. */
record Alerts(View view, Broker broker) {
    private static final int MAX_BYTES = 1 << 20;

    List<Route> routes() {
        String building = "Only those of the building with this id.";
        return List.of(
                new Route("GET /api/assessments", "Lists assessments, newest first.", this::assessments)
                        .query("building", "string", building)
                        .lists(Shapes.plain("Assessment")),
                new Route("GET /api/alerts", "Lists alerts, newest first.", this::alerts)
                        .query("building", "string", building)
                        .query("open", "boolean", "Only those that are open, or only those that are acknowledged.")
                        .lists(Shapes.plain("Alert")),
                new Route("GET /api/alerts/{id}", "An alert.", this::get).gives(200, Shapes.plain("Alert")),
                new Route("POST /api/alerts/{id}/acknowledge", "Says that an operator has seen it.", this::acknowledge)
                        .takes(Shapes.fields("by note revision:integer"), MAX_BYTES)
                        .gives(200, Shapes.plain("Alert"))
                        .gives(202, Shapes.fields("id status")));
    }

    private Reply assessments(Call call) {
        broker.catchUp(Topic.ASSESSMENTS);
        return Reply.page(call.page(view.of(ViewTopic.ASSESSMENTS), group(call), null));
    }

    private Reply alerts(Call call) {
        broker.catchUp(Topic.ALERTS);
        String group = group(call);
        String part = call.flag("open")
                .map(open -> open ? ViewTopic.open(group) : ViewTopic.acknowledged(group))
                .orElse(group);
        return Reply.page(call.page(view.of(ViewTopic.ALERTS), part, null));
    }

    private static String group(Call call) {
        return ViewTopic.group(call.text("building").orElse(null));
    }

    private Reply get(Call call) {
        broker.catchUp(Topic.ALERTS);
        return Reply.json(find(call.id()));
    }

    private Reply acknowledge(Call call) {
        String id = call.id();
        Acknowledgement seen = call.body().length == 0
                ? Acknowledgement.newBuilder().setAlert(id).build()
                : EventJson.read(call.body(), Acknowledgement.class, "alert", id);
        User user = call.user();
        if (user != null) {
            seen.setBy(user.name());
        }
        Constraints.check(seen);
        broker.catchUp(Topic.ALERTS);
        ObjectNode alert = find(id);
        int revision = seen.getRevision() == null ? alert.path("revision").asInt() : seen.getRevision();
        if (!isSettled(alert, revision)) {
            seen.setRevision(revision);
            seen.setTime(view.clock().instant().toString());
            broker.send(Topic.ACKNOWLEDGEMENTS, alert.path("building").asText(), Codec.encode(seen));
            if (!Messages.await(() -> isSettled(find(id), revision))) {
                return Reply.queued(id);
            }
            alert = find(id);
        }
        if (alert.path("revision").asInt() != revision) {
            String message = "revision: the alert is at revision " + alert.path("revision") + "; look at it again";
            throw new Refusal(409, new Problem("outdated", message, "revision"));
        }
        return Reply.json(alert);
    }

    private static boolean isSettled(ObjectNode alert, int revision) {
        return alert.has("acknowledged") || alert.path("revision").asInt() != revision;
    }

    private ObjectNode find(String id) {
        return view.of(ViewTopic.ALERTS).row(id).orElseThrow(() -> Refusal.notFound("alert", id));
    }
}
