package org.ductile.console.http;

import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.ductile.contract.Problems;
import org.ductile.core.InvalidInputException;
import org.ductile.messaging.UnavailableException;
import org.ductile.service.trace.Hop;
import org.jboss.logging.Logger;

/** Serves routes: guards them, reads bodies within their limits, runs them on workers, and answers failures in JSON. */
public final class Server {
    private static final Logger LOG = Logger.getLogger(Server.class);
    private static final int FIRST = -10_000;
    /** Kubernetes and Prometheus ask for these at the pod's own address, which no list of names can hold. */
    private static final Pattern PROBES = Pattern.compile("/q/(health(/[a-z]+)?|metrics)/?");

    private static final String BODY = "ductile.body";
    private static final String FORM = "ductile.form";
    private static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; "
            + "img-src 'self' data: blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'self'";

    private Server() {}

    /** Uploads wait in the given folder until they are answered. */
    public static void mount(
            Router router, SiteGuard guard, Gate gate, List<Route> routes, EventStream events, Path uploads) {
        router.route().order(FIRST).handler(context -> guard(context, guard));
        List<Route> documented = new ArrayList<>(routes);
        documented.addAll(gate.mount(router));
        documented.add(Route.described("GET /api/events", "Server-sent events, each with the id of what changed.")
                .givesFile("text/event-stream"));
        Reply openApi = Reply.json(OpenApi.of(documented));
        router.get("/q/openapi").order(FIRST + 1).handler(context -> send(context, openApi));
        router.get("/api/events").handler(events::join);
        for (Route route : routes) {
            io.vertx.ext.web.Route served =
                    router.route(HttpMethod.valueOf(route.method), route.path.replace("{id}", ":id"));
            if (route.multipart) {
                served.handler(context -> {
                    Form form = new Form(context.request().getHeader("Content-Type"), uploads);
                    context.put(FORM, form).addEndHandler(end -> form.close());
                    read(context, route.maxBytes, form::take);
                });
            } else if (route.body != null) {
                served.handler(context -> {
                    Buffer body = Buffer.buffer();
                    read(context.put(BODY, body), route.maxBytes, body::appendBuffer);
                });
            }
            served.blockingHandler(context -> send(context, answer(context, route)), false)
                    .failureHandler(context -> fail(context, route.maxBytes));
        }
        router.route("/api/*")
                .handler(context -> send(context, unknown(context, documented)))
                .failureHandler(context -> fail(context, 0));
    }

    private static void guard(RoutingContext context, SiteGuard guard) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        if (PROBES.matcher(context.normalizedPath()).matches()) {
            context.next();
            return;
        }
        HostAndPort asked = request.authority();
        String authority = asked == null ? null : asked.host() + (asked.port() < 0 ? "" : ":" + asked.port());
        guard.check(request.method().name(), authority, request.headers())
                .ifPresentOrElse(refusal -> send(context, refusal.reply()), context::next);
    }

    /** Takes the body as it is, whatever type it claims: curl calls everything a form. */
    private static void read(RoutingContext context, int limit, Consumer<Buffer> body) {
        HttpServerRequest request = context.request();
        String length = request.getHeader("Content-Length");
        if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > limit) {
            context.fail(413);
            return;
        }
        if (request.isEnded()) {
            context.next();
            return;
        }
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            context.response().writeContinue();
        }
        AtomicLong taken = new AtomicLong();
        request.handler(chunk -> {
                    try {
                        if (taken.addAndGet(chunk.length()) > limit) {
                            throw new HttpException(413);
                        }
                        body.accept(chunk);
                    } catch (RuntimeException e) {
                        request.handler(null).endHandler(null);
                        context.fail(e);
                    }
                })
                .endHandler(end -> context.next())
                .resume();
    }

    /** Reads are not traced, since every open page makes them all the time. */
    private static Reply answer(RoutingContext context, Route route) {
        Supplier<Reply> work = () -> route.handler.apply(call(context, route));
        return route.method.equals("GET")
                ? work.get()
                : Hop.serve(route.method, route.path, context.request()::getHeader, work);
    }

    private static Call call(RoutingContext context, Route route) {
        MultiMap parameters = MultiMap.caseInsensitiveMultiMap().addAll(context.queryParams());
        Set<String> known = new TreeSet<>(route.parameters.keySet());
        List<Call.Part> files = new ArrayList<>();
        if (route.multipart && route.body != null) {
            Form form = context.get(FORM);
            form.requireWhole();
            parameters.addAll(form.fields);
            route.body.path("properties").fieldNames().forEachRemaining(known::add);
            files.addAll(form.files);
        }
        for (String name : parameters.names()) {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        name,
                        "is not a parameter here; there are " + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
        Buffer body = context.get(BODY, Buffer.buffer());
        return new Call(
                Objects.requireNonNullElse(context.pathParam("id"), ""),
                parameters,
                body.getBytes(),
                files,
                Gate.user(context));
    }

    private static Reply unknown(RoutingContext context, List<Route> routes) {
        List<String> methods = routes.stream()
                .filter(route -> context.normalizedPath()
                        .matches(route.path.replace(".", "\\.").replace("{id}", "[^/]+")))
                .map(route -> route.method)
                .distinct()
                .toList();
        String allowed = String.join(", ", methods);
        return methods.isEmpty()
                ? new Refusal(404, "not-found", "there is no such route; /q/openapi lists them").reply()
                : new Refusal(405, Problems.INVALID_INPUT, "this route takes " + allowed)
                        .reply()
                        .with("Allow", allowed);
    }

    private static void fail(RoutingContext context, int limit) {
        Throwable failure = context.failure();
        Refusal refusal;
        if (failure instanceof Refusal given) {
            refusal = given;
        } else if (failure instanceof InvalidInputException) {
            refusal = new Refusal(400, Problems.of(failure));
        } else if (failure instanceof UnavailableException || failure instanceof InvalidStateStoreException) {
            refusal = new Refusal(503, "unavailable", String.valueOf(failure.getMessage()));
        } else if (context.statusCode() == 413) {
            refusal = new Refusal(413, Problems.TOO_LARGE, "the body is larger than " + (limit >> 20) + " MiB");
        } else if (context.statusCode() >= 400 && context.statusCode() < 500) {
            refusal = new Refusal(context.statusCode(), Problems.INVALID_INPUT, "the address or the form is malformed");
        } else {
            LOG.error("A route failed", failure);
            refusal = new Refusal(500, Problems.INTERNAL, "the console failed; its log has the cause");
        }
        send(context, refusal.reply());
    }

    static void send(RoutingContext context, Reply reply) {
        HttpServerResponse response = context.response();
        if (response.headWritten() || response.closed()) {
            return;
        }
        if (!context.request().isEnded()) {
            // What is left of a refused body is dropped, so that its sender gets to read the answer.
            context.request().resume();
        }
        reply.headers().forEach(response::putHeader);
        response.setStatusCode(reply.status())
                .putHeader("Cache-Control", "no-store")
                .end(Buffer.buffer(reply.body()));
    }
}
