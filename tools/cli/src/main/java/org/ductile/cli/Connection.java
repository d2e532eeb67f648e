package org.ductile.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.KafkaSettings;
import org.ductile.messaging.Topic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of commands that talk to a running system. */
final class Connection {
    @Option(
            names = "--bootstrap",
            paramLabel = "HOST:PORT",
            description =
                    "The Kafka broker: 127.0.0.1:9092, unless --kafka-config or KAFKA_BOOTSTRAP_SERVERS names another.")
    @Nullable
    String bootstrap;

    @Option(names = "--topic-prefix", paramLabel = "TEXT", description = "What every topic's name starts with.")
    String prefix = Topic.DEFAULT_PREFIX;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait for an answer.")
    int seconds = 3660;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description =
                    "Kafka client properties, for TLS and SASL. They override variables such as KAFKA_SASL_MECHANISM.")
    @Nullable
    Path kafkaConfig;

    DuctileClient open() {
        Map<String, String> settings = new HashMap<>(KafkaSettings.of(System.getenv()));
        if (kafkaConfig != null) {
            settings.putAll(KafkaSettings.read(kafkaConfig));
        }
        String address =
                Objects.requireNonNullElse(bootstrap, settings.getOrDefault("bootstrap.servers", "127.0.0.1:9092"));
        return new DuctileClient(address, prefix, settings);
    }

    Duration timeout() {
        if (seconds < 1) {
            throw new InvalidInputException("--timeout", "must be at least 1");
        }
        return Duration.ofSeconds(seconds);
    }
}
