package org.ductile.console;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.ductile.console.api.Api;
import org.ductile.console.auth.Oidc;
import org.ductile.console.auth.Tokens;
import org.ductile.console.http.EventStream;
import org.ductile.console.http.Gate;
import org.ductile.console.http.Server;
import org.ductile.console.http.SiteGuard;
import org.ductile.console.view.View;
import org.ductile.pipeline.RecordSource;
import org.ductile.service.Lifecycle;
import org.ductile.service.ServiceSettings;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Connects the view, the broker and the routes of the console. */
@Singleton
public final class ConsoleService {
    private final ServiceSettings settings;
    private final EventStream events;
    private final Gate gate;
    private final View view;
    private final KafkaBroker broker;
    private final ConsumerGroupMonitor groups;

    ConsoleService(ServiceSettings settings, Vertx vertx, Config config, MeterRegistry metrics) {
        gate = new Gate(
                config.getValue("quarkus.http.host", String.class),
                new Tokens(settings.startingWith(Tokens.PREFIX), Clock.systemUTC()),
                Oidc.of(config).orElse(null));
        this.settings = settings;
        events = new EventStream(vertx);
        view = new View(settings.cluster(), Clock.systemUTC(), events::publish);
        broker = new KafkaBroker(settings.cluster());
        groups = new ConsumerGroupMonitor(settings.cluster(), metrics);
    }

    void route(@Observes Router router, RecordSource samples, Config config) {
        SiteGuard guard = SiteGuard.of(
                config.getValue("quarkus.http.host", String.class),
                config.getOptionalValues("ductile.console.hosts", String.class).orElse(List.of()));
        Api api = new Api(view, broker, samples, groups::latest);
        Server.mount(
                router, guard, gate, api.routes(), events, settings.stateDir().resolve("uploads"));
    }

    void start(@Observes StartupEvent event, Lifecycle lifecycle, MeterRegistry metrics) {
        broker.connect();
        view.open(broker.follow(view.topology(), settings.stateDir(), lifecycle));
        BuildingGauges.register(view.conditions(), metrics);
        groups.start();
    }

    void stop(@Observes ShutdownEvent event) {
        groups.close();
        broker.close();
    }

    @Produces
    @Readiness
    HealthCheck readiness() {
        return () ->
                HealthCheckResponse.named("view").status(broker.isFollowing()).build();
    }
}
