package org.ductile.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.ductile.core.InvalidInputException;
import org.ductile.events.FeedStatus;
import org.ductile.ingest.fdsn.FdsnSettings;
import org.ductile.ingest.fdsn.KafkaPollerLease;
import org.ductile.ingest.feed.FeedGauges;
import org.ductile.ingest.feed.Intake;
import org.ductile.ingest.folder.FolderWatcher;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.service.Lifecycle;
import org.ductile.service.Outbox;
import org.ductile.service.ServiceSettings;
import org.ductile.service.flow.Outgoing;
import org.ductile.stages.ingest.RecordLibrary;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Runs the watched folder and the FDSN poller, if they are configured, each on its own thread. */
@Singleton
final class Feeds implements Intake {
    private static final Logger LOG = Logger.getLogger(Feeds.class);
    private static final Duration SCAN_PAUSE = Duration.ofMillis(250);
    private static final Duration FAULT_PAUSE = Duration.ofSeconds(10);

    private final Config config;
    private final ServiceSettings settings;
    private final Lifecycle lifecycle;
    private final Catalogue catalogue;
    private final Outbox outbox;
    private final FeedGauges gauges;
    private volatile boolean stopping;

    Feeds(
            Config config,
            ServiceSettings settings,
            Lifecycle lifecycle,
            Catalogue catalogue,
            Outbox outbox,
            MeterRegistry metrics) {
        this.config = config;
        this.settings = settings;
        this.lifecycle = lifecycle;
        this.catalogue = catalogue;
        this.outbox = outbox;
        gauges = new FeedGauges(metrics, InstantSource.system());
    }

    /** A wrong setting stops the service from starting. */
    void start() {
        Optional<FdsnSettings> fdsn = FdsnSettings.of(fdsnSettings());
        config.getOptionalValue("ductile.watch", String.class).ifPresent(this::watch);
        fdsn.ifPresent(checked -> {
            KafkaPollerLease lease =
                    new KafkaPollerLease(settings.cluster(), settings.sessionTimeoutMillis(), checked, this);
            repeat("fdsn", lease::step, lease);
        });
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    @Override
    public RecordLibrary library() {
        return new KafkaLibrary(catalogue, outbox);
    }

    @Override
    public void publish(Outgoing message) {
        outbox.send(message);
        if (message.topic() == Topic.FEEDS) {
            gauges.beat(String.valueOf(message.key()), Codec.decode(message.value(), FeedStatus.class));
        }
    }

    private void watch(String path) {
        try {
            FolderWatcher watcher = new FolderWatcher(
                    Path.of(path),
                    config.getValue("ductile.watch-settle", Duration.class),
                    config.getValue("ductile.watch-patience", Duration.class),
                    this,
                    InstantSource.system());
            Runnable step = () -> {
                watcher.scan();
                LockSupport.parkNanos(SCAN_PAUSE.toNanos());
            };
            repeat("folder", step, watcher);
        } catch (IOException e) {
            throw new InvalidInputException("ductile.watch", "cannot be used as a folder: " + e);
        }
    }

    private Map<String, String> fdsnSettings() {
        Set<String> names = new HashSet<>(FdsnSettings.NAMES);
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(FdsnSettings.PREFIX)) {
                // An environment variable is listed with dots for dashes.
                String rest = name.substring(FdsnSettings.PREFIX.length());
                names.add(FdsnSettings.NAMES.contains(rest.replace('.', '-')) ? rest.replace('.', '-') : rest);
            }
        }
        Map<String, String> given = new HashMap<>();
        names.forEach(name -> config.getOptionalValue(FdsnSettings.PREFIX + name, String.class)
                .ifPresent(value -> given.put(name, value.strip())));
        return given;
    }

    private void repeat(String name, Runnable step, AutoCloseable resource) {
        Thread thread = new Thread(
                () -> {
                    try (resource) {
                        while (!stopping) {
                            attempt(name, step);
                        }
                    } catch (Exception | Error e) {
                        lifecycle.abort(e);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    /** A feed's fault does not stop requests from being answered. It shows as silence. */
    private void attempt(String name, Runnable step) {
        try {
            lifecycle.requireRunning();
            step.run();
        } catch (RuntimeException e) {
            if (!stopping) {
                LOG.errorf(e, "The feed %s failed, and will try again", name);
                LockSupport.parkNanos(FAULT_PAUSE.toNanos());
            }
        }
    }
}
