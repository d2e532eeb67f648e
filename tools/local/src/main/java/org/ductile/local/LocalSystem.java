package org.ductile.local;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ductile.core.InvalidInputException;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.KafkaSettings;
import org.ductile.messaging.UnavailableException;
import org.jspecify.annotations.Nullable;

/** The broker and every service, each a process on loopback. What dies is started again. */
public final class LocalSystem implements AutoCloseable {
    private static final String BROKER = "broker-1";
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final Duration CONNECT = Duration.ofSeconds(8);
    private static final Duration SERVICE_GRACE = Duration.ofSeconds(3);
    private static final Duration BROKER_GRACE = Duration.ofSeconds(10);
    private static final int TICK_MILLIS = 200;

    /**
     * What to run.
     *
     * @param root the project's root, with the built jars
     * @param data the folder for the broker's data, logs and pid files
     * @param port the console's; services take the free ports after it; 0 for any
     * @param kafkaPort the embedded broker's port; 0 for any
     * @param bootstrap an existing Kafka to use instead of the embedded broker
     * @param replicas the number of processes by service name; one by default
     * @param properties settings for every service, such as ductile.watch
     * @param console whether to run the console
     */
    public record Settings(
            Path root,
            Path data,
            int port,
            int kafkaPort,
            @Nullable String bootstrap,
            String topicPrefix,
            Map<String, Integer> replicas,
            Map<String, String> properties,
            boolean console) {
        public Settings {
            replicas = Map.copyOf(replicas);
            properties = Map.copyOf(properties);
        }

        /** With the console, and the services' default settings. */
        public Settings(
                Path root,
                Path data,
                int port,
                int kafkaPort,
                @Nullable String bootstrap,
                String topicPrefix,
                Map<String, Integer> replicas) {
            this(root, data, port, kafkaPort, bootstrap, topicPrefix, replicas, Map.of(), true);
        }
    }

    private final Settings settings;
    private final Ports ports = new Ports();
    private final DataFolder data;
    private final Cluster cluster;
    private final Consumer<String> log;
    private final List<ChildProcess> brokers = new ArrayList<>();
    private final Map<String, ChildProcess> services = new LinkedHashMap<>();
    private final Map<String, URI> endpoints = new LinkedHashMap<>();
    private final int kafkaPort;
    private final boolean createsTopics;
    private volatile boolean closed;

    private LocalSystem(Settings settings, DataFolder data, Consumer<String> log) {
        this.data = data;
        this.log = log;
        this.settings = settings;
        String bootstrap = settings.bootstrap();
        kafkaPort = bootstrap == null ? ports.exactly("kafka-port", settings.kafkaPort()) : 0;
        int consolePort = settings.console() ? ports.exactly("port", settings.port()) : 0;
        if (bootstrap == null) {
            bootstrap = Ports.LOOPBACK + ":" + kafkaPort;
            List<String> command = Jvm.LIGHT.command(
                    settings.root().resolve("tools/broker/target/ductile-broker.jar"),
                    Map.of(),
                    data.kafka().toString(),
                    Integer.toString(kafkaPort),
                    Integer.toString(ports.after(0)));
            brokers.add(new ChildProcess(BROKER, command, data));
        }
        cluster = new Cluster(bootstrap, settings.topicPrefix(), kafkaSettings(settings));
        createsTopics = !"false"
                .equals(settings.properties()
                        .getOrDefault("ductile.create-topics", System.getenv("DUCTILE_CREATE_TOPICS")));
        for (Service service : Service.values()) {
            boolean console = service == Service.CONSOLE;
            int count = console && !settings.console() ? 0 : settings.replicas().getOrDefault(service.label, 1);
            for (int n = 1; n <= count; n++) {
                plan(service, service.label + "-" + n, console && n == 1 ? consolePort : ports.after(settings.port()));
            }
        }
    }

    /**
     * Starts everything, and returns once every service has its partitions. Settings that cannot work give an
     * InvalidInputException, and a process that cannot start an {@link UnavailableException}; nothing is left running.
     */
    public static LocalSystem start(Settings settings, Consumer<String> log) {
        Service.checkReplicas(settings.replicas());
        Ports.check("port", settings.port());
        Ports.check("kafka-port", settings.kafkaPort());
        DataFolder data = DataFolder.open(settings.data());
        LocalSystem system;
        try {
            system = new LocalSystem(settings, data, log);
        } catch (RuntimeException e) {
            data.close();
            throw e;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(system::close, "ductile-stop"));
        try {
            system.launch();
        } catch (RuntimeException e) {
            system.close();
            throw e;
        }
        return system;
    }

    /** Kafka's address, as host:port. */
    public String bootstrap() {
        return cluster.bootstrap();
    }

    /** The HTTP address of each replica, by names such as {@code sdof-spectra-2}, in the order of the flow. */
    public Map<String, URI> endpoints() {
        return Collections.unmodifiableMap(endpoints);
    }

    /** The address of the dashboard and the HTTP API, in a system that runs the console. */
    public URI console() {
        return Objects.requireNonNull(endpoints.get("console-1"), "This system runs no console");
    }

    /** Those that the services get, from the environment and the properties. */
    private static Map<String, String> kafkaSettings(Settings settings) {
        Map<String, String> kafka = new LinkedHashMap<>(KafkaSettings.of(System.getenv()));
        settings.properties().forEach((name, value) -> {
            if (name.startsWith("kafka.")) {
                kafka.put(name.substring("kafka.".length()), value);
            }
        });
        return kafka;
    }

    /** Stops one process, such as {@code sdof-spectra-2} or {@code broker-1}, and leaves it down. */
    public synchronized void suspend(String name) {
        ChildProcess.stop(List.of(child(name)), services.containsKey(name) ? SERVICE_GRACE : BROKER_GRACE);
    }

    /** Starts a suspended process again, without waiting for it to be ready. */
    public synchronized void resume(String name) {
        ChildProcess child = child(name);
        if (!child.isWanted()) {
            startChild(child);
        }
    }

    private ChildProcess child(String name) {
        ChildProcess child = name.equals(BROKER) && !brokers.isEmpty() ? brokers.get(0) : services.get(name);
        if (child == null) {
            throw new InvalidInputException("this system has no process '" + name + "'");
        }
        return child;
    }

    private void plan(Service service, String name, int port) {
        Map<String, Object> properties = new LinkedHashMap<>(Map.of(
                "quarkus.http.host", Ports.LOOPBACK,
                "quarkus.http.port", port,
                "kafka.bootstrap.servers", cluster.bootstrap(),
                "ductile.topic-prefix", cluster.prefix(),
                "ductile.instance", name + "-" + data.id(),
                "ductile.state-dir", data.state(name),
                "vertx.cacheDirBase", data.state(name).resolve("vertx")));
        settings.properties().forEach((property, value) -> {
            if (properties.putIfAbsent(property, value) != null) {
                throw new InvalidInputException("set", property + " is set by the local system itself");
            }
        });
        services.put(name, new ChildProcess(name, service.jvm.command(service.jar(settings.root()), properties), data));
        endpoints.put(name, URI.create("http://" + Ports.LOOPBACK + ":" + port));
    }

    private void launch() {
        for (ChildProcess broker : brokers) {
            log.accept("starting Kafka on " + bootstrap());
            startChild(broker);
            await(BROKER, () -> Probes.listens(kafkaPort));
        }
        if (createsTopics || !brokers.isEmpty()) {
            cluster.createTopics(brokers.isEmpty() ? CONNECT : Duration.ofMinutes(1));
        }
        log.accept("starting " + String.join(", ", services.keySet()));
        services.values().forEach(this::startChild);
        for (String name : List.copyOf(services.keySet())) {
            await(name, () -> Probes.isReady(endpoint(name)));
        }
        Thread watch = new Thread(this::supervise, "ductile-supervisor");
        watch.setDaemon(true);
        watch.start();
    }

    private synchronized void startChild(ChildProcess child) {
        requireOpen();
        child.start();
    }

    private void requireOpen() {
        if (closed) {
            throw new UnavailableException("stopped while starting");
        }
    }

    private void await(String name, BooleanSupplier ready) {
        long start = System.nanoTime();
        while (!ready.getAsBoolean()) {
            tick();
            requireOpen();
            brokers.forEach(ChildProcess::requireAlive);
            moveFromTakenPorts();
            services.keySet().stream()
                    .filter(other -> !child(other).isAlive() && !mustMove(other))
                    .forEach(other -> child(other).requireAlive());
            if (System.nanoTime() - start > START_LIMIT.toNanos()) {
                throw child(name).failure("was not ready within " + START_LIMIT.toMinutes() + " minutes");
            }
        }
    }

    /** A port that was free may be taken before its service listens. Only the one that was asked for cannot move. */
    private synchronized void moveFromTakenPorts() {
        for (String name : List.copyOf(services.keySet())) {
            if (!closed && mustMove(name)) {
                plan(Service.of(name), name, ports.after(settings.port()));
                log.accept("the port of " + name + " was taken; it moves to " + endpoint(name));
                child(name).start();
            }
        }
    }

    private boolean mustMove(String name) {
        return endpoint(name).getPort() != settings.port() && child(name).hasLostItsPort();
    }

    private URI endpoint(String name) {
        return Objects.requireNonNull(endpoints.get(name));
    }

    private void supervise() {
        while (!closed) {
            reviveAll();
            tick();
        }
    }

    private synchronized void reviveAll() {
        if (!closed) {
            moveFromTakenPorts();
            brokers.forEach(child -> child.revive(log));
            services.values().forEach(child -> child.revive(log));
        }
    }

    private static void tick() {
        try {
            Thread.sleep(TICK_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("interrupted while starting", e);
        }
    }

    /** Stops the services and then the broker, and returns once they are gone. It may be called again. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (data) {
            try {
                ChildProcess.stop(List.copyOf(services.values()), SERVICE_GRACE);
            } finally {
                ChildProcess.stop(brokers, BROKER_GRACE);
            }
        }
    }
}
