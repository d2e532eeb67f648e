package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.http.HttpServerResponse;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.ResponseBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiException;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.BodyLimitFilter.MaxBody;
import org.ductile.console.http.Responses;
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
import org.ductile.stages.Admission;
import org.ductile.stages.json.EventJson;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Submits requests, and shows them with their progress and their results. */
@Path("analyses")
@ApiResource
public class AnalysesResource {
    private static final int MAX_BYTES = 32 << 20;

    /** The report's own policy applies as well, and admits only its two scripts, by their hashes. */
    private static final String REPORT_POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

    private final View view;
    private final Broker broker;

    AnalysesResource(View view, Broker broker) {
        this.view = view;
        this.broker = broker;
    }

    private static Request checked(byte[] body) {
        Request request = EventJson.read(body, Request.class);
        Admission.check(request);
        Suite suite = request.getRecords();
        if (suite != null && !suite.getFiles().isEmpty()) {
            throw new InvalidInputException(
                    "records.files", "only the command line reads files; upload them and give their ids");
        }
        return request;
    }

    @POST
    @Path("check")
    @RolesAllowed(Roles.OPERATOR)
    @MaxBody(MAX_BYTES)
    @Operation(summary = "Checks a request, apart from its records.")
    @RequestBody(ref = "Request")
    @APIResponse(responseCode = "200", ref = "Valid")
    public Response check(byte[] body) {
        Messages.encode("the request", checked(body));
        return Responses.ok(Json.object().put("valid", true));
    }

    @POST
    @RolesAllowed(Roles.OPERATOR)
    @MaxBody(MAX_BYTES)
    @Operation(summary = "Submits a request.")
    @RequestBody(ref = "Request")
    @APIResponse(responseCode = "202", ref = "Submitted")
    public Response submit(byte[] body) {
        Request request = checked(body);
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
        String location =
                "/api/analyses/" + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
        ResponseBuilder accepted =
                Responses.json(202, Json.object().put("id", id).toString());
        return accepted.header("Location", location).build();
    }

    private void refuseConflict(String id, Request request) {
        Optional<ObjectNode> owner = view.of(ViewTopic.RESULTS)
                .row(id)
                .or(() -> view.of(ViewTopic.REQUESTS).row(id));
        if (owner.isPresent() && !owner.get().path("hash").asText().equals(RequestHash.of(request))) {
            throw new ApiException(409, Ids.conflict(id));
        }
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Lists the analyses, newest first.")
    @APIResponse(responseCode = "200", ref = "AnalysisPage")
    public Response list(@BeanParam Paging paging) {
        catchUp();
        TopicStore.Page page = paging.page(view.of(ViewTopic.REQUESTS), TopicStore.ALL, null);
        page.items().forEach(this::addState);
        return Responses.ok(page);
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

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "The result, or the status queued or running.")
    @APIResponse(responseCode = "200", ref = "Analysis")
    public Response get(@RestPath String id, @RestQuery @Nullable String download) {
        catchUp();
        // The state is read first: a result that comes in between must not leave a final status without its sections.
        Optional<ObjectNode> state = view.of(ViewTopic.REQUESTS).row(id).map(this::addState);
        return findResult(id)
                .map(result -> offered(Responses.json(200, EventJson.write(result)), download, id, ".json"))
                .or(() -> state.map(Responses::ok))
                .orElseThrow(() -> ApiException.notFound("analysis", id));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.OPERATOR)
    @Operation(summary = "Cancels it. Its result is a failure with the code cancelled.")
    @APIResponse(responseCode = "200", ref = "Result")
    @APIResponse(responseCode = "202", ref = "Queued")
    public Response cancel(@RestPath String id) {
        catchUp();
        if (view.of(ViewTopic.RESULTS).row(id).isEmpty()) {
            if (view.of(ViewTopic.REQUESTS).row(id).isEmpty()) {
                throw ApiException.notFound("analysis", id);
            }
            broker.send(Topic.CANCELLATIONS, id, Codec.encode(new Cancellation(id)));
            if (!Messages.await(() -> view.of(ViewTopic.RESULTS).row(id).isPresent())) {
                return Responses.queued(id);
            }
        }
        Result result = finished(id);
        Problem error = result.getError();
        if (error == null || !error.getCode().equals(Problems.CANCELLED)) {
            throw new ApiException(
                    409, "finished", "the analysis has already " + result.getStatus() + ", and its result stands");
        }
        return Responses.ok(result);
    }

    @GET
    @Path("{id}/request")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "The request, ready to send again.")
    @APIResponse(responseCode = "200", ref = "Request")
    public Response request(@RestPath String id, @RestQuery @Nullable String download) {
        catchUp();
        Request request = findRequest(id).orElseThrow(() -> ApiException.notFound("readable request", id));
        return offered(Responses.json(200, EventJson.writeWithoutDefaults(request)), download, id, "-request.json");
    }

    @GET
    @Path("{id}/report")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "The self-contained calculation report.")
    @APIResponse(responseCode = "200", ref = "Html")
    public Response report(
            @RestPath String id,
            @RestQuery @Nullable String embedded,
            @RestQuery @Nullable String download,
            @RestQuery @Nullable String units,
            @Context HttpServerResponse response) {
        Result result = finished(id);
        // A report must not show inputs that its numbers did not come from.
        Request request = findRequest(id)
                .filter(found -> RequestHash.of(found).equals(result.getRequestHash()))
                .orElse(null);
        String html = Report.html(
                request, result, QueryValues.flag("embedded", embedded).orElse(false), QueryValues.units(units));
        ResponseBuilder page = Response.ok(html.getBytes(StandardCharsets.UTF_8), "text/html; charset=utf-8");
        // Set here it replaces the dashboard's policy, to which a header of the answer would be added.
        response.putHeader("Content-Security-Policy", REPORT_POLICY);
        return offered(page, download, id, ".html");
    }

    @GET
    @Path("{id}/tables.zip")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "The result's tables as CSV.")
    @APIResponse(responseCode = "200", ref = "Zip")
    public Response tables(@RestPath String id, @RestQuery @Nullable String units) throws IOException {
        Map<String, String> tables = Report.csv(finished(id), QueryValues.units(units));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey()));
                zip.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return offered(Response.ok(bytes.toByteArray(), "application/zip"), "true", id, "-tables.zip");
    }

    /** Of the id, a download's name keeps only what is harmless everywhere. */
    private static Response offered(ResponseBuilder answer, @Nullable String download, String id, String ending) {
        if (QueryValues.flag("download", download).orElse(false)) {
            String name = "ductile-" + id.replaceAll("[^A-Za-z0-9_-]+", "_") + ending;
            answer.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        }
        return answer.build();
    }

    private Result finished(String id) {
        catchUp();
        return findResult(id)
                .orElseThrow(() -> view.of(ViewTopic.REQUESTS).row(id).isPresent()
                        ? new ApiException(409, "not-finished", "the analysis has no result yet")
                        : ApiException.notFound("analysis", id));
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
