package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
import org.ductile.console.view.Json;
import org.ductile.console.view.TopicStore;
import org.ductile.console.view.View;
import org.ductile.console.view.ViewTopic;
import org.ductile.console.view.Workload;
import org.ductile.messaging.Topic;

/** The state of the whole system at a glance. */
record Overview(View view, Broker broker, Supplier<Workload.Snapshot> workload) {
    private static final int ALERTS = 1000;
    private static final int RECORDS = 10;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    List<Route> routes() {
        ObjectNode shape = Shapes.fields(
                "alerts:Alert[] openAlerts:integer records:RecordInfo[] deadLetters:integer kafka:boolean");
        Shapes.with(
                shape,
                "services",
                Shapes.list(Shapes.fields("name replicas:integer healthy:boolean lag:integer rate:number")));
        Shapes.with(shape, "feeds", Shapes.list(Shapes.extended("FeedStatus", Shapes.fields("silent:boolean"))));
        Shapes.with(shape, "throughput", Shapes.fields("requests:integer results:integer records:integer"));
        Shapes.with(shape, "buildings", Shapes.fields("total:integer unwatched:integer levels:object elastic:integer"));
        return List.of(new Route(
                        "GET /api/overview",
                        "Open alerts, buildings, latest records, services and feeds.",
                        call -> get())
                .gives(200, shape));
    }

    private Reply get() {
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
        return Reply.json(body);
    }

    /** Whether it has missed two reports in a row. */
    private boolean isSilent(ObjectNode feed) {
        long heard =
                view.of(ViewTopic.FEEDS).written(feed.path("name").asText()).orElse(0L);
        return (view.clock().millis() - heard) / 1000.0
                > 2 * feed.path("interval").asDouble();
    }
}
