package org.ductile.console.http;

import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.ResponseBuilder;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.ductile.console.auth.Authentication;
import org.ductile.console.auth.Roles;
import org.ductile.contract.Problems;
import org.ductile.core.InvalidInputException;
import org.ductile.messaging.UnavailableException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure under /api in JSON. */
record ErrorMappers(Operations operations) {
    private static final Logger LOG = Logger.getLogger(ErrorMappers.class);

    /** Whoever lacks the role for a method is not told whether the route exists. */
    @ServerExceptionMapper({
        UnauthorizedException.class,
        ForbiddenException.class,
        NotFoundException.class,
        NotAllowedException.class
    })
    Uni<Response> notServed(RuntimeException failure, RoutingContext context) {
        String method = context.request().method().name();
        String role = method.equals("GET") || method.equals("HEAD") ? Roles.READER : Roles.OPERATOR;
        return Authentication.caller(context).map(caller -> {
            Optional<String> name = Authentication.name(caller);
            if (caller.hasRole(role)) {
                return failure instanceof WebApplicationException
                        ? noSuchRoute(operations.methods(context.normalizedPath()))
                        : Responses.error(403, "forbidden", "this route is not open to your role")
                                .build();
            } else if (name.isEmpty()) {
                return Responses.unauthenticated("sign in, or send a valid token as 'Authorization: Bearer TOKEN'");
            }
            String message = "this needs the role " + role + ", which " + name.get() + " does not have";
            return Responses.error(403, "forbidden", message).build();
        });
    }

    @ServerExceptionMapper
    Response failed(Throwable failure, RoutingContext context) {
        Throwable cause = MultipartForm.explain(failure);
        if (cause instanceof InvalidInputException) {
            return new ApiException(400, Problems.of(cause)).getResponse();
        } else if (cause instanceof UnavailableException || cause instanceof InvalidStateStoreException) {
            return Responses.error(503, "unavailable", String.valueOf(cause.getMessage()))
                    .build();
        }
        // A sender who hangs up in the middle of a body is no fault of the console.
        LOG.log(context.response().closed() ? Logger.Level.DEBUG : Logger.Level.ERROR, "A route failed", cause);
        return Responses.error(500, Problems.INTERNAL, "the console failed; its log has the cause")
                .build();
    }

    private static Response noSuchRoute(List<String> methods) {
        String allowed = String.join(", ", methods);
        ResponseBuilder answer = methods.isEmpty()
                ? Responses.error(404, "not-found", "there is no such route; /q/openapi lists them")
                : Responses.error(405, Problems.INVALID_INPUT, "this route takes " + allowed)
                        .header("Allow", allowed);
        return answer.build();
    }
}
