package org.ductile.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ductile.messaging.UnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * One supervised process, with its pid file and log. Its standard input is a pipe that nothing is written to: the
 * child exits when that closes, which it does however the supervisor ends.
 */
final class ChildProcess {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);
    private static final Duration STEADY = Duration.ofSeconds(15);
    private static final long LOG_BYTES = 16 << 20;
    private static final int QUOTED_LINES = 8;
    private static final Pattern PORT_TAKEN = Pattern.compile("Port \\d+ seems to be in use|Address already in use");

    private final String name;
    private final List<String> command;
    private final DataFolder data;
    private @Nullable Process process;
    private long started;
    private int logStart;
    private long restartAt;
    private boolean down;
    private Duration pause = FIRST_PAUSE;

    ChildProcess(String name, List<String> command, DataFolder data) {
        this.name = name;
        this.command = command;
        this.data = data;
    }

    void start() {
        try {
            Path log = data.log(name);
            if (Files.exists(log) && Files.size(log) > LOG_BYTES) {
                Files.move(log, log.resolveSibling(name + ".old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            logStart = Files.exists(log) ? (int) Files.size(log) : 0;
            Path state = Files.createDirectories(data.state(name));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(state.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
            // RocksDB would otherwise leave a copy of its library in the temporary folder at every kill.
            builder.environment().put("ROCKSDB_SHAREDLIB_DIR", state.toString());
            // glibc would keep a pool of freed memory for each of many threads.
            builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
            process = builder.start();
            started = System.nanoTime();
            down = false;
            Path draft = Files.writeString(state.resolve("pid"), process.pid() + "\n");
            Files.move(draft, data.pid(name), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UnavailableException("cannot start " + name + ": " + e.getMessage(), e);
        }
    }

    /** Whether it has been started and not stopped since. One that has died still counts, for it is revived. */
    boolean isWanted() {
        return process != null;
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** Throws, with the end of its log, if the process has exited. */
    void requireAlive() {
        if (process != null && !process.isAlive()) {
            throw failure("exited with status " + process.exitValue() + " while starting");
        }
    }

    /** Whether it has exited because another process has its port. */
    boolean hasLostItsPort() {
        return process != null
                && !process.isAlive()
                && PORT_TAKEN.matcher(output()).find();
    }

    UnavailableException failure(String what) {
        List<String> lines = output().lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .toList();
        String tail = String.join("\n  ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
        return new UnavailableException(name + " " + what + ". The end of " + data.log(name) + ":\n  " + tail);
    }

    /** What it has logged since it was last started. */
    private String output() {
        try {
            byte[] log = Files.readAllBytes(data.log(name));
            int from = Math.min(logStart, log.length);
            return new String(log, from, log.length - from, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "(unreadable)";
        }
    }

    /** Starts the process again if it has died, after a pause that grows while it keeps dying. */
    void revive(Consumer<String> log) {
        if (process == null || process.isAlive()) {
            return;
        }
        long now = System.nanoTime();
        if (!down) {
            down = true;
            if (now - started > STEADY.toNanos()) {
                pause = FIRST_PAUSE;
            }
            log.accept(name + " exited with status " + process.exitValue() + "; starting it again");
        } else if (now - restartAt >= 0) {
            pause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.multipliedBy(2) : pause;
            try {
                start();
            } catch (UnavailableException e) {
                log.accept(String.valueOf(e.getMessage()));
            }
        } else {
            return;
        }
        restartAt = now + pause.toNanos();
    }

    /** Asks them all to stop, and kills those that have not within the grace period. */
    static void stop(List<ChildProcess> children, Duration grace) {
        long deadline = System.nanoTime() + grace.toNanos();
        for (ChildProcess child : children) {
            if (child.process != null) {
                child.process.toHandle().destroy();
            }
        }
        children.forEach(child -> child.reap(deadline));
    }

    private void reap(long deadline) {
        if (process == null) {
            return;
        }
        try {
            if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                process.destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
        process = null;
        try {
            Files.deleteIfExists(data.pid(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
