package org.ductile.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.ductile.messaging.Codec;
import org.ductile.messaging.SchemaDirectory;
import org.ductile.messaging.UnavailableException;

/** Publishes this release's schemas before the service writes anything, and lets it find those of other releases. */
@Singleton
final class SchemaExchange {
    /** Right after the topics are created. */
    private static final int SECOND = 2;

    void start(@Observes @Priority(SECOND) StartupEvent event, ServiceSettings settings, Lifecycle lifecycle) {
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
