package org.ductile.local;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.ductile.core.InvalidInputException;

/** The services that a local system runs. */
enum Service {
    RECORD_INGEST("record-ingest", Jvm.LIGHT),
    EIGEN_MODAL("eigen-modal", Jvm.LIGHT),
    SDOF_SPECTRA("sdof-spectra", Jvm.COMPUTING),
    DESIGN_FORCES("design-forces", Jvm.LIGHT),
    EVALUATION("evaluation", Jvm.COMPUTING),
    CONSOLE("console", Jvm.LIGHT);

    /** As many as a topic of tasks has partitions; more would have no work. */
    private static final int MAX_REPLICAS = 12;

    final String label;
    final Jvm jvm;

    Service(String label, Jvm jvm) {
        this.label = label;
        this.jvm = jvm;
    }

    /** The service of a replica such as {@code sdof-spectra-2}. */
    static Service of(String replica) {
        return Arrays.stream(values())
                .filter(service -> replica.startsWith(service.label + "-"))
                .findFirst()
                .orElseThrow();
    }

    Path jar(Path root) {
        return root.resolve("services").resolve(label).resolve("target/quarkus-app/quarkus-run.jar");
    }

    static void checkReplicas(Map<String, Integer> replicas) {
        replicas.forEach((name, count) -> {
            if (Arrays.stream(values()).noneMatch(service -> service.label.equals(name))) {
                String known = Arrays.stream(values()).map(s -> s.label).collect(Collectors.joining(", "));
                throw new InvalidInputException("replicas", "there is no service '" + name + "'; there are " + known);
            }
            if (count < 1 || count > MAX_REPLICAS) {
                throw new InvalidInputException(
                        "replicas", name + " may have from 1 to " + MAX_REPLICAS + " replicas, not " + count);
            }
        });
    }
}
