package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.ductile.console.auth.Authentication;
import org.ductile.console.auth.Roles;
import org.ductile.console.auth.Tokens;
import org.ductile.console.auth.User;
import org.ductile.console.http.Responses;
import org.ductile.console.view.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Signs browsers in and out, and says who the caller is. */
@Path("session")
public class SessionResource {
    private final Tokens tokens;
    private final Authentication authentication;

    SessionResource(Tokens tokens, Authentication authentication) {
        this.tokens = tokens;
        this.authentication = authentication;
    }

    @GET
    @PermitAll
    @Operation(summary = "The ways to sign in, and who the caller is.")
    @APIResponse(responseCode = "200", ref = "Session")
    public Uni<Response> get(@Context RoutingContext context) {
        return Authentication.caller(context).map(this::describe);
    }

    @POST
    @PermitAll
    @Operation(summary = "Gives a browser a cookie for the API token in Authorization.")
    @APIResponse(responseCode = "200", ref = "Session")
    public Response signIn(@Context HttpServerRequest request) {
        Optional<User> user =
                Optional.ofNullable(request.getHeader("Authorization")).flatMap(tokens::bearer);
        if (user.isEmpty()) {
            return Responses.unauthenticated("the console does not know this token");
        }
        // Behind a proxy that ends TLS, only the page's origin shows it.
        boolean secure =
                request.isSSL() || String.valueOf(request.getHeader("Origin")).startsWith("https://");
        Cookie session = cookie(Authentication.COOKIE, tokens.open(user.get())).setSecure(secure);
        request.response().addCookie(session.setMaxAge(Tokens.SESSION.toSeconds()));
        return describe(user.get().identity());
    }

    @DELETE
    @PermitAll
    @Operation(summary = "Removes a browser's cookie.")
    @APIResponse(responseCode = "200", ref = "Session")
    public Response signOut(@Context HttpServerRequest request) {
        request.cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.equals(Authentication.COOKIE) || name.startsWith("q_session"))
                .toList()
                .forEach(name -> request.response().addCookie(cookie(name, "").setMaxAge(0)));
        return Responses.ok(ways());
    }

    private static Cookie cookie(String name, String value) {
        return Cookie.cookie(name, value).setPath("/").setHttpOnly(true).setSameSite(CookieSameSite.STRICT);
    }

    private Response describe(SecurityIdentity caller) {
        ObjectNode session = ways();
        String lesser = caller.hasRole(Roles.READER) ? Roles.READER : "none";
        String role = caller.hasRole(Roles.OPERATOR) ? Roles.OPERATOR : lesser;
        Authentication.name(caller).ifPresent(name -> session.put("user", name).put("role", role));
        return Responses.ok(session);
    }

    private ObjectNode ways() {
        return Json.object().put("tokens", !tokens.isEmpty()).put("oidc", authentication.hasIssuer());
    }
}
