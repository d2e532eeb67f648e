package org.ductile.console.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ductile.console.auth.Authentication;
import org.ductile.contract.Problems;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the pages of other sites, open in an operator's browser, from using the console. They may not write. Nor may
 * they read by pointing a name of their own at its address, so it answers only to the names that it knows.
 */
@Singleton
final class SiteGuard {
    private static final int FIRST = -10_000;
    /** Kubernetes and Prometheus ask for these at the pod's own address, which no list of names can hold. */
    private static final Pattern PROBES = Pattern.compile("/q/(health(/[a-z]+)?|metrics)/?");

    private final boolean anyName;
    private final List<String> names;

    /** Loopback names are always known. A console that listens elsewhere and is given no names answers to any. */
    SiteGuard(Config config) {
        names = config.getOptionalValues("ductile.console.hosts", String.class).orElse(List.of()).stream()
                .map(SiteGuard::lower)
                .toList();
        anyName = names.isEmpty() && !Authentication.isLoopback(config.getValue("quarkus.http.host", String.class));
    }

    void mount(@Observes Router router) {
        router.route().order(FIRST).handler(this::guard);
    }

    private void guard(RoutingContext context) {
        String objection = PROBES.matcher(context.normalizedPath()).matches() ? null : objection(context.request());
        if (objection == null) {
            context.next();
            return;
        }
        RequestNormalizer.dropBody(context.request());
        context.response()
                .setStatusCode(403)
                .putHeader("Content-Type", "application/json")
                .putHeader("Cache-Control", "no-store")
                .end(Responses.errorBody(Problems.of("forbidden", objection)));
    }

    private @Nullable String objection(HttpServerRequest request) {
        HostAndPort asked = request.authority();
        String host = asked == null ? "" : lower(asked.host());
        if (!anyName && !Authentication.isLoopback(host) && !names.contains(host)) {
            return "the console does not answer to this host name; add it to ductile.console.hosts";
        }
        if (List.of("GET", "HEAD").contains(request.method().name())) {
            return null;
        }
        String site = asked == null || asked.port() < 0 ? host : host + ":" + asked.port();
        String relation = request.getHeader("Sec-Fetch-Site");
        String origin = lower(Objects.requireNonNullElse(request.getHeader("Origin"), "http://" + site));
        boolean own = relation != null
                ? relation.equals("same-origin") || relation.equals("none")
                : origin.equals("http://" + site) || origin.equals("https://" + site);
        return own ? null : "a page of another site may not write to the console";
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
