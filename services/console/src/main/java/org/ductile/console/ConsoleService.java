package org.ductile.console;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ductile.console.api.EventsResource;
import org.ductile.console.auth.Tokens;
import org.ductile.console.view.View;
import org.ductile.service.Lifecycle;
import org.ductile.service.ServiceSettings;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Starts and stops the console's view of Kafka. */
@Singleton
record ConsoleService(ServiceSettings settings, KafkaBroker broker, ConsumerGroupMonitor groups) {
    @Singleton
    View view(EventsResource events) {
        return new View(settings.cluster(), Clock.systemUTC(), events::publish);
    }

    @Singleton
    static Tokens tokens(ServiceSettings settings) {
        return new Tokens(settings.startingWith(Tokens.PREFIX), Clock.systemUTC());
    }

    void start(@Observes StartupEvent event, View view, Lifecycle lifecycle, MeterRegistry metrics) {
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
