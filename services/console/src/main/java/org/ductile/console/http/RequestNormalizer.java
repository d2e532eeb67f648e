package org.ductile.console.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Turns off the parts of Jakarta REST that the API does not have: negotiation, matrix parameters, HEAD and OPTIONS. */
final class RequestNormalizer {
    /** After the site guard, and before Quarkus's security. */
    private static final int ORDER = -9000;

    private static final Pattern BOUNDARY = Pattern.compile("boundary=\"?([^\";]+)");

    void mount(@Observes Router router) {
        router.route().order(ORDER).handler(RequestNormalizer::normalize);
    }

    @ServerRequestFilter(preMatching = true, nonBlocking = true)
    void refuseImpliedMethods(ContainerRequestContext request) {
        if (request.getMethod().equals("HEAD") || request.getMethod().equals("OPTIONS")) {
            throw new NotFoundException();
        }
    }

    private static void normalize(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        if (!path.matches("/api(/.*)?|/q/openapi/?")) {
            context.next();
        } else if (path.startsWith("/q/") && !request.method().name().matches("GET|HEAD|OPTIONS")) {
            dropBody(request);
            context.response()
                    .setStatusCode(405)
                    .putHeader("Allow", "HEAD,GET,OPTIONS")
                    .end();
        } else if (path.contains(";")) {
            // It is part of an id. Taken for a matrix parameter, it would make a;b name the building a.
            context.reroute(path.replace(";", "%3B") + (request.query() == null ? "" : "?" + request.query()));
        } else {
            // A body is taken as it is, whatever type it claims: curl calls everything a form.
            Matcher boundary = BOUNDARY.matcher(String.valueOf(request.getHeader("Content-Type")));
            request.headers().remove("Content-Type").set("Accept", "application/json, */*");
            if (boundary.find()) {
                request.headers().set("Content-Type", "multipart/form-data; boundary=\"" + boundary.group(1) + "\"");
            }
            context.response().putHeader("Cache-Control", "no-store");
            context.addBodyEndHandler(end -> dropBody(request));
            context.next();
        }
    }

    /** What is left of a refused body is dropped, so that its sender gets to read the answer. */
    static void dropBody(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(null).resume();
        }
    }
}
