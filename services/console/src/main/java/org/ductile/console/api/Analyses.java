package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
import org.ductile.contract.Problems;
import org.ductile.contract.RequestHash;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Cancellation;
import org.ductile.events.Problem;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Suite;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Ids;
import org.ductile.messaging.Topic;
import org.ductile.report.Report;
import org.ductile.stages.ingest.Admission;
import org.ductile.stages.json.EventJson;

/** Submits requests, and shows them with their progress and their results. */
record Analyses(View view, Broker broker) {
    private static final int MAX_BYTES = 32 << 20;
    private static final String PATH = "/api/analyses";
    private static final String STATE = "id status submitted finished summary progress:Progress error:Problem";

    /** The report's own policy applies as well, and admits only its two scripts, by their hashes. */
    private static final String REPORT_POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

    List<Route> routes() {
        String download = "Whether to answer as a file to save.";
        return List.of(
                new Route("POST " + PATH, "Submits a request.", this::submit)
                        .takes(Shapes.plain("Request"), MAX_BYTES)
                        .gives(202, Shapes.fields("id")),
                new Route("POST " + PATH + "/check", "Checks a request, apart from its records.", Analyses::check)
                        .takes(Shapes.plain("Request"), MAX_BYTES)
                        .gives(200, Shapes.fields("valid:boolean")),
                new Route("GET " + PATH, "Lists the analyses, newest first.", this::list).lists(Shapes.fields(STATE)),
                new Route("GET " + PATH + "/{id}", "The result, or the status queued or running.", this::get)
                        .query("download", "boolean", download)
                        .gives(200, Shapes.either(Shapes.plain("Result"), Shapes.fields(STATE))),
                new Route(
                                "DELETE " + PATH + "/{id}",
                                "Cancels it. Its result is a failure with the code cancelled.",
                                this::cancel)
                        .gives(200, Shapes.plain("Result"))
                        .gives(202, Shapes.fields("id status")),
                new Route("GET " + PATH + "/{id}/request", "The request, ready to send again.", this::request)
                        .query("download", "boolean", download)
                        .gives(200, Shapes.plain("Request")),
                new Route("GET " + PATH + "/{id}/report", "The self-contained calculation report.", this::report)
                        .query("embedded", "boolean", "Whether to leave out its header.")
                        .query("download", "boolean", download)
                        .givesFile("text/html"),
                new Route("GET " + PATH + "/{id}/tables.zip", "The result's tables as CSV.", this::tables)
                        .givesFile("application/zip"));
    }

    private static Request checked(Call call) {
        Request request = EventJson.read(call.body(), Request.class);
        Admission.check(request);
        Suite suite = request.getRecords();
        if (suite != null && !suite.getFiles().isEmpty()) {
            throw new InvalidInputException(
                    "records.files", "only the command line reads files; upload them and give their ids");
        }
        return request;
    }

    private static Reply check(Call call) {
        Messages.encode("the request", checked(call));
        return Reply.json(Json.object().put("valid", true));
    }

    private Reply submit(Call call) {
        Request request = checked(call);
        String id = Objects.requireNonNullElseGet(
                request.getId(), () -> UUID.randomUUID().toString());
        if (request.getId() != null) {
            catchUp();
            refuseConflict(id, request);
        }
        request.setId(id);
        broker.send(Topic.REQUESTS, id, Messages.encode("the request", request));
        // Another client may have taken the id at the same moment.
        broker.catchUp(Topic.REQUESTS);
        refuseConflict(id, request);
        return Reply.json(Json.object().put("id", id)).withStatus(202).at(PATH, id);
    }

    private void refuseConflict(String id, Request request) {
        Optional<ObjectNode> owner = view.of(ViewTopic.RESULTS)
                .row(id)
                .or(() -> view.of(ViewTopic.REQUESTS).row(id));
        if (owner.isPresent() && !owner.get().path("hash").asText().equals(RequestHash.of(request))) {
            throw new Refusal(409, Ids.conflict(id));
        }
    }

    private Reply list(Call call) {
        catchUp();
        TopicStore.Page page = call.page(view.of(ViewTopic.REQUESTS), TopicStore.ALL, null);
        page.items().forEach(this::addState);
        return Reply.page(page);
    }

    private ObjectNode addState(ObjectNode row) {
        String id = row.path("id").asText();
        Optional<ObjectNode> result = view.of(ViewTopic.RESULTS).row(id);
        if (result.isPresent()) {
            row.setAll(result.get());
        } else {
            Optional<ObjectNode> progress = view.of(ViewTopic.PROGRESS).row(id);
            row.put("status", progress.isPresent() ? "running" : "queued");
            progress.ifPresent(found -> row.set("progress", found));
        }
        return row.without("hash");
    }

    private Reply get(Call call) {
        catchUp();
        // The state is read first: a result that comes in between must not leave a final status without its sections.
        Optional<ObjectNode> state = view.of(ViewTopic.REQUESTS).row(call.id()).map(this::addState);
        return findResult(call.id())
                .map(result -> offered(call, Reply.event(result), ".json"))
                .or(() -> state.map(Reply::json))
                .orElseThrow(() -> Refusal.notFound("analysis", call.id()));
    }

    private Reply cancel(Call call) {
        String id = call.id();
        catchUp();
        if (view.of(ViewTopic.RESULTS).row(id).isEmpty()) {
            if (view.of(ViewTopic.REQUESTS).row(id).isEmpty()) {
                throw Refusal.notFound("analysis", id);
            }
            broker.send(Topic.CANCELLATIONS, id, Codec.encode(new Cancellation(id)));
            if (!Messages.await(() -> view.of(ViewTopic.RESULTS).row(id).isPresent())) {
                return Reply.queued(id);
            }
        }
        Result result = finished(id);
        Problem error = result.getError();
        if (error == null || !error.getCode().equals(Problems.CANCELLED)) {
            throw new Refusal(
                    409, "finished", "the analysis has already " + result.getStatus() + ", and its result stands");
        }
        return Reply.event(result);
    }

    private Reply request(Call call) {
        catchUp();
        Request request = findRequest(call.id()).orElseThrow(() -> Refusal.notFound("readable request", call.id()));
        byte[] json = EventJson.writeWithoutDefaults(request).getBytes(StandardCharsets.UTF_8);
        return offered(call, Reply.of("application/json", json), "-request.json");
    }

    private Reply report(Call call) {
        Result result = finished(call.id());
        // A report must not show inputs that its numbers did not come from.
        Request request = findRequest(call.id())
                .filter(found -> RequestHash.of(found).equals(result.getRequestHash()))
                .orElse(null);
        String html = Report.html(request, result, call.flag("embedded").orElse(false));
        Reply reply = Reply.of("text/html; charset=utf-8", html.getBytes(StandardCharsets.UTF_8));
        return offered(call, reply.with("Content-Security-Policy", REPORT_POLICY), ".html");
    }

    private Reply tables(Call call) {
        Map<String, String> tables = Report.csv(finished(call.id()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey()));
                zip.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Reply.of("application/zip", bytes.toByteArray()).saved(call.id(), "-tables.zip");
    }

    private static Reply offered(Call call, Reply reply, String ending) {
        return call.flag("download").orElse(false) ? reply.saved(call.id(), ending) : reply;
    }

    private Result finished(String id) {
        catchUp();
        return findResult(id)
                .orElseThrow(() -> view.of(ViewTopic.REQUESTS).row(id).isPresent()
                        ? new Refusal(409, "not-finished", "the analysis has no result yet")
                        : Refusal.notFound("analysis", id));
    }

    private Optional<Result> findResult(String id) {
        return view.of(ViewTopic.RESULTS).message(id).map(message -> Codec.decode(message, Result.class));
    }

    private Optional<Request> findRequest(String id) {
        return view.of(ViewTopic.REQUESTS).message(id).flatMap(Submissions::read);
    }

    private void catchUp() {
        broker.catchUp(Topic.REQUESTS, Topic.RESULTS);
    }
}
