package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ductile.console.http.Call;
import org.ductile.console.http.Refusal;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.events.MonitoredBuilding;
import org.ductile.messaging.Topic;
import org.ductile.monitoring.BuildingRules;
import org.ductile.stages.json.EventJson;

/**
 * The watched buildings. They are read from the registry, which evaluation writes, so what is shown is being watched.
 * A write waits for the registry to show it.
 */
record Buildings(View view, Broker broker) {
    private static final int MAX_BYTES = 4 << 20;

    List<Route> routes() {
        ObjectNode status = Shapes.fields("latest:Assessment openAlerts:integer watched:boolean warnings:string[]");
        ObjectNode building =
                Shapes.extended("MonitoredBuilding", Shapes.with(status, "condition", Shapes.plain("Assessment")));
        ObjectNode state = Shapes.fields("id status");
        return List.of(
                new Route("GET /api/buildings", "Lists the watched buildings, by id.", this::list).lists(building),
                new Route("GET /api/buildings/{id}", "A building with its status.", this::get).gives(200, building),
                new Route("PUT /api/buildings/{id}", "Registers a building, or replaces it.", this::put)
                        .takes(Shapes.plain("MonitoredBuilding"), MAX_BYTES)
                        .gives(200, building)
                        .gives(202, state),
                new Route(
                                "DELETE /api/buildings/{id}",
                                "Removes a building and closes its alerts. Its history stays.",
                                this::delete)
                        .gives(200, state)
                        .gives(202, state));
    }

    private Reply list(Call call) {
        catchUp();
        TopicStore.Page page = call.page(registry(), TopicStore.ALL, null);
        page.items().forEach(this::addStatus);
        return Reply.page(page);
    }

    private Reply get(Call call) {
        catchUp();
        return Reply.json(addStatus(find(call.id())));
    }

    private Reply put(Call call) {
        String id = call.id();
        MonitoredBuilding building = EventJson.read(call.body(), MonitoredBuilding.class, "id", id);
        BuildingRules.check(building);
        long sent = broker.send(Topic.BUILDINGS, id, Messages.encode("the building", building));
        return Messages.await(() -> registry().written(id).orElse(-1L) >= sent) ? get(call) : Reply.queued(id);
    }

    private Reply delete(Call call) {
        String id = call.id();
        catchUp();
        find(id);
        broker.send(Topic.BUILDINGS, id, null);
        return Messages.await(() -> registry().written(id).isEmpty() && openAlerts(id) == 0)
                ? Reply.json(Json.object().put("id", id).put("status", "deleted"))
                : Reply.queued(id);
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
        return registry().row(id).orElseThrow(() -> Refusal.notFound("building", id));
    }

    private TopicStore registry() {
        return view.of(ViewTopic.BUILDINGS);
    }

    private void catchUp() {
        broker.catchUp(Topic.REGISTRY, Topic.ASSESSMENTS, Topic.ALERTS, Topic.CATALOGUE);
    }
}
