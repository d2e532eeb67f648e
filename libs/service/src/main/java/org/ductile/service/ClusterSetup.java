package org.ductile.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.ductile.messaging.Access;
import org.ductile.messaging.Codec;
import org.ductile.messaging.SchemaDirectory;
import org.ductile.messaging.UnavailableException;

/** Before the channels open: sees to the topics, publishes this release's schemas, and lets the codec find others. */
@Singleton
final class ClusterSetup {
    /** Right after {@link Lifecycle} has started. */
    private static final int SECOND = 2;

    void start(@Observes @Priority(SECOND) StartupEvent event, ServiceSettings settings, Lifecycle lifecycle) {
        lifecycle.patiently(() -> {
            if (settings.createsTopics()) {
                settings.cluster().createTopics(Duration.ofSeconds(10));
            } else {
                settings.cluster().requireTopics(Access.of(settings.name()).topics(), Duration.ofSeconds(10));
            }
            return true;
        });
        SchemaDirectory directory = new SchemaDirectory(settings.cluster());
        lifecycle.patiently(() -> {
            directory.publishAll();
            return true;
        });
        Codec.lookUpIn(fingerprint -> {
            try {
                return directory.find(fingerprint);
            } catch (UnavailableException e) {
                return lifecycle.patiently(() -> directory.find(fingerprint));
            }
        });
    }
}
