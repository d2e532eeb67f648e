package org.ductile.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ductile.local.LocalSystem;
import org.ductile.messaging.Topic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Run Kafka, the services and the dashboard on loopback, until Ctrl-C.")
final class Up extends Subcommand {
    static final int PORT = 8080;
    static final int KAFKA_PORT = 9092;

    @Option(names = "--data", paramLabel = "DIR", description = "Where topics, logs and pid files are kept.")
    Path data = Supervised.root().resolve("data");

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The console's port, or 0 for any. The other services take the free ports after it.")
    int port = PORT;

    @Option(names = "--kafka-port", paramLabel = "PORT", description = "The embedded broker's port, or 0 for any.")
    int kafkaPort = KAFKA_PORT;

    @Option(
            names = "--bootstrap",
            paramLabel = "HOST:PORT",
            description = "Use this Kafka instead of the embedded broker.")
    @Nullable
    String bootstrap;

    @Option(names = "--topic-prefix", paramLabel = "TEXT", description = "What every topic's name starts with.")
    String prefix = Topic.DEFAULT_PREFIX;

    @Option(
            names = "--replicas",
            paramLabel = "NAME=N",
            split = ",",
            showDefaultValue = Visibility.NEVER,
            description = "Processes of a service, such as sdof-spectra=2.")
    Map<String, Integer> replicas = new LinkedHashMap<>();

    @Option(names = "--watch", paramLabel = "DIR", description = "A folder whose new record files are monitored.")
    @Nullable
    Path watch;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            showDefaultValue = Visibility.NEVER,
            description = "A setting for the services. May be repeated.")
    Map<String, String> properties = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Output output = output();
        if (watch != null) {
            Folders.check("--watch", watch);
            Files.createDirectories(watch);
            properties.put("ductile.watch", watch.toAbsolutePath().toString());
        }
        LocalSystem system = Supervised.start(
                new LocalSystem.Settings(
                        Supervised.root(), data, port, kafkaPort, bootstrap, prefix, replicas, properties, true),
                output);
        String ready =
                "ready: Kafka at " + system.bootstrap() + ", console at " + system.console() + ", data in " + data;
        if (json) {
            output.out()
                    .println(JsonNodeFactory.instance
                            .objectNode()
                            .put("status", "ready")
                            .put("bootstrap", system.bootstrap())
                            .put("console", system.console().toString()));
            output.note(ready);
        } else {
            output.out().println(ready);
        }
        return Supervised.stay(system, output);
    }
}
