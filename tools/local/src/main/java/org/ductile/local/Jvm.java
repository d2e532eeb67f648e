package org.ductile.local;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ductile.messaging.UnavailableException;

/** How a child's JVM is set up. It is the same Java as this process's. */
enum Jvm {
    /** Starts quickly and stays small. */
    LIGHT,
    /** Runs the kernels, which need the vector module and the optimising compiler. */
    COMPUTING;

    /** Starting is mostly loading classes: spare it the collections, and the verifying of jars built here. */
    private static final List<String> QUICK_START = List.of(
            "-Xms128m",
            "-XX:MetaspaceSize=128m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    List<String> command(Path jar, Map<String, Object> properties, String... arguments) {
        if (!Files.isRegularFile(jar)) {
            throw new UnavailableException(jar + " is missing; build it with 'mvn package -DskipTests'");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                switch (this) {
                    case LIGHT -> List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
                    // Left alone, the young generation grows to gigabytes of garbage under steady work.
                    case COMPUTING ->
                        List.of("--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-XX:MaxNewSize=64m");
                });
        command.addAll(QUICK_START);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dductile.supervised=true"));
        properties.forEach((name, value) -> command.add("-D" + name + "=" + value));
        command.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        return command;
    }
}
