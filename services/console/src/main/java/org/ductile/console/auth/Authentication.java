package org.ductile.console.auth;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/**
 * Says who calls a route under /api: the owner of an API token or of its cookie, or else whom quarkus-oidc finds. With
 * neither tokens nor an issuer everyone has every role, which the console agrees to only on loopback.
 */
@Singleton
public final class Authentication implements HttpAuthenticationMechanism {
    public static final String COOKIE = "ductile_session";

    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]|::1");
    private static final int MAX_NAME = 200;
    /** After the handlers of Quarkus's security, which end at -100, and before every route. */
    private static final int ORDER = -50;

    private final Tokens tokens;
    private final boolean issuer;

    Authentication(Tokens tokens, Config config) {
        this.tokens = tokens;
        issuer = config.getOptionalValue("quarkus.oidc.auth-server-url", String.class)
                .isPresent();
        String listening = config.getValue("quarkus.http.host", String.class);
        if (issuer) {
            // Fails without a client id, which is the audience that tokens must name.
            config.getValue("quarkus.oidc.client-id", String.class);
        } else if (tokens.isEmpty() && !isLoopback(listening)) {
            throw new InvalidInputException("the console does not listen on " + listening
                    + " without authentication; set " + Tokens.PREFIX
                    + "NAME.token and .role, or quarkus.oidc.auth-server-url, or listen on 127.0.0.1");
        }
    }

    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host.toLowerCase(Locale.ROOT)).matches();
    }

    public static Uni<SecurityIdentity> caller(RoutingContext context) {
        return context.get(QuarkusHttpUser.DEFERRED_IDENTITY_KEY);
    }

    /** Empty for a caller who has not been authenticated. */
    public static Optional<String> name(SecurityIdentity caller) {
        String name = caller.isAnonymous() ? null : caller.getPrincipal().getName();
        return Optional.ofNullable(name).map(whole -> whole.substring(0, Math.min(whole.length(), MAX_NAME)));
    }

    public boolean hasIssuer() {
        return issuer;
    }

    /** A header, if there is one, decides alone. */
    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        if (!isApi(context)) {
            return Uni.createFrom().nullItem();
        } else if (tokens.isEmpty() && !issuer) {
            return Uni.createFrom().item(anonymous(Roles.READER, Roles.OPERATOR));
        }
        String header = context.request().getHeader("Authorization");
        Optional<User> user = header != null
                ? tokens.bearer(header)
                : Optional.ofNullable(context.request().getCookie(COOKIE))
                        .flatMap(cookie -> tokens.resume(cookie.getValue()));
        return Uni.createFrom().optional(user.map(User::identity));
    }

    /** Only /login challenges, and that is the issuer's to do. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().nullItem();
    }

    /** Before quarkus-oidc, which would refuse an API token. */
    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }

    void mount(@Observes Router router) {
        // Quarkus lets a browser get here only by way of the issuer.
        router.get("/login").order(ORDER).handler(context -> context.redirect("./"));
        // Bad credentials count as none. Quarkus would answer with a redirect, which the API's callers cannot follow.
        router.route().order(ORDER).handler(context -> {
            if (isApi(context)) {
                context.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
                Uni<SecurityIdentity> caller = caller(context).onFailure().recoverWithItem(Authentication::refused);
                context.put(QuarkusHttpUser.DEFERRED_IDENTITY_KEY, caller);
            }
            context.next();
        });
    }

    private static SecurityIdentity refused(Throwable failure) {
        Logger.getLogger(Authentication.class).debug("Credentials were refused", failure);
        return anonymous();
    }

    private static SecurityIdentity anonymous(String... roles) {
        QuarkusSecurityIdentity.Builder nobody =
                QuarkusSecurityIdentity.builder().setAnonymous(true);
        return nobody.setPrincipal(() -> "").addRoles(Set.of(roles)).build();
    }

    private static boolean isApi(RoutingContext context) {
        return (context.normalizedPath() + "/").startsWith("/api/");
    }
}
