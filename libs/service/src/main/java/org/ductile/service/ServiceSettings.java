package org.ductile.service;

import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.ductile.messaging.Cluster;
import org.ductile.pipeline.Budget;
import org.eclipse.microprofile.config.Config;

/** A service's settings. Their defaults are in this module's microprofile-config.properties. */
@Singleton
public final class ServiceSettings {
    private static final String KAFKA = "kafka.";

    private final Config config;

    ServiceSettings(Config config) {
        this.config = config;
    }

    public String name() {
        return text("quarkus.application.name");
    }

    /** This replica's name, for static group membership. */
    public String instance() {
        return text("ductile.instance");
    }

    public Cluster cluster() {
        return new Cluster(
                text("kafka.bootstrap.servers"),
                config.getOptionalValue("ductile.topic-prefix", String.class).orElse(""),
                startingWith(KAFKA).entrySet().stream()
                        .collect(Collectors.toMap(
                                entry -> entry.getKey().substring(KAFKA.length()), Map.Entry::getValue)));
    }

    /** The settings whose names start so, from every source. */
    public Map<String, String> startingWith(String prefix) {
        Map<String, String> found = new HashMap<>();
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(prefix)) {
                found.put(name, config.getOptionalValue(name, String.class).orElse(""));
            }
        }
        return found;
    }

    boolean createsTopics() {
        return config.getValue("ductile.create-topics", Boolean.class);
    }

    public Path stateDir() {
        return Path.of(text("ductile.state-dir"));
    }

    /** The time that a request has from its admission to its result. */
    public Duration deadline() {
        return config.getValue("ductile.deadline", Duration.class);
    }

    /** What a request may cost, and from which cost it is long. */
    public Budget budget() {
        return new Budget(
                config.getOptionalValue("ductile.max-cost", Double.class).orElse(Budget.USUAL.most()),
                config.getOptionalValue("ductile.long-cost", Double.class).orElse(Budget.USUAL.small()));
    }

    /** How long a silent replica keeps its partitions. */
    public int sessionTimeoutMillis() {
        return config.getValue("ductile.session-timeout-ms", Integer.class);
    }

    /** A size, such as 64M. */
    public long bytes(String property) {
        return config.getValue(property, MemorySize.class).asLongValue();
    }

    private String text(String property) {
        return config.getValue(property, String.class);
    }
}
