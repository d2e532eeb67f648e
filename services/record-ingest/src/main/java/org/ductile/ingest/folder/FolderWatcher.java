package org.ductile.ingest.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.events.Arrival;
import org.ductile.formats.FileNames;
import org.ductile.ingest.feed.Arrivals;
import org.ductile.ingest.feed.Heartbeat;
import org.ductile.ingest.feed.Intake;
import org.ductile.ingest.feed.LoneHorizontals;
import org.ductile.ingest.folder.Batch.Outcome;
import org.ductile.ingest.folder.Folder.Stamp;
import org.jboss.logging.Logger;

/**
 * Takes records from a folder, which it lists, since network file systems send no notices.
 *
 * <p>A file is read once it and its companions have settled, and again whenever one of them changes. It moves to done or
 * rejected only after its arrivals are safe and it has rested for a further while, so a crash can only repeat work. A
 * file that grows even after that comes back.
 */
public final class FolderWatcher implements Closeable {
    private static final Logger LOG = Logger.getLogger(FolderWatcher.class);
    private static final String NAME = "folder";
    private static final int BATCH_FILES = 48;
    private static final Duration WATCH_SHELVED = Duration.ofMinutes(10);

    private record Seen(Stamp stamp, Instant since) {}

    private record Reading(Stamp stamp, Map<Path, Stamp> companions, Instant time, Outcome outcome) {}

    private record Shelved(Path origin, Stamp stamp, Instant time) {}

    private final Folder folder;
    private final Duration settle;
    private final Duration patience;
    private final Intake intake;
    private final InstantSource clock;
    private final Heartbeat heartbeat;
    private final Map<Path, Seen> seen = new HashMap<>();
    private final Map<Path, Reading> readings = new HashMap<>();
    private final Map<Path, Shelved> shelved = new HashMap<>();
    private final LoneHorizontals<Path> lone = new LoneHorizontals<>();

    /** A file is read when it has not changed for {@code settle}, and moved after {@code patience} more. */
    public FolderWatcher(Path path, Duration settle, Duration patience, Intake intake, InstantSource clock)
            throws IOException {
        folder = new Folder(path);
        this.settle = settle;
        this.patience = patience;
        this.intake = intake;
        this.clock = clock;
        heartbeat = new Heartbeat(NAME, Duration.ofSeconds(20), intake, clock);
    }

    /** Looks once, and reads at most one batch. Does nothing while another replica has the folder. */
    public void scan() {
        List<String> problems = new ArrayList<>();
        try {
            if (!folder.claim()) {
                return;
            }
            restoreGrown();
            Map<Path, Stamp> files = folder.list(problems::add);
            Instant now = clock.instant();
            seen.entrySet().removeIf(file -> !file.getValue().stamp().equals(files.get(file.getKey())));
            readings.keySet().retainAll(seen.keySet());
            files.forEach((file, stamp) -> seen.putIfAbsent(file, new Seen(stamp, now)));
            advance(files, now, problems);
        } catch (IOException e) {
            problems.add("cannot use " + folder.root() + ": " + e);
        }
        heartbeat.looked(problems.isEmpty() ? null : problems.get(0));
    }

    @Override
    public void close() throws IOException {
        folder.release();
    }

    private void advance(Map<Path, Stamp> files, Instant now, List<String> problems) {
        List<Path> companions = files.keySet().stream()
                .filter(file -> FileNames.isCompanion(file.toString()))
                .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Path::toString))
                .toList();
        List<Path> records = files.keySet().stream()
                .filter(file -> !FileNames.isCompanion(file.toString()) && settled(file, now))
                .sorted(Comparator.comparing(folder::kind).thenComparing(Path::toString))
                .toList();
        Map<Path, Map<Path, Stamp>> byFolder = new HashMap<>();
        Map<Path, Stamp> batch = new LinkedHashMap<>();
        Path batchFolder = null;
        for (Path file : records) {
            Map<Path, Stamp> beside = byFolder.computeIfAbsent(parent(file), key -> serving(key, companions, files));
            Reading reading = readings.get(file);
            if (reading != null && reading.companions().equals(beside)) {
                if (!now.isBefore(reading.time().plus(patience)) && !lone.holds(parent(file))) {
                    shelve(file, reading, problems);
                }
            } else if (batch.size() < BATCH_FILES
                    && (batchFolder == null || batchFolder.equals(parent(file)))
                    && ready(file, beside, now)) {
                batchFolder = parent(file);
                batch.put(file, Objects.requireNonNull(files.get(file)));
            }
        }
        if (batchFolder != null) {
            read(batch, Objects.requireNonNull(byFolder.get(batchFolder)));
        }
        Set<Path> unfinished = files.keySet().stream()
                .filter(file -> !FileNames.isCompanion(file.toString()) && isUnread(file, byFolder))
                .map(FolderWatcher::parent)
                .collect(Collectors.toSet());
        publish(lone.release(place -> !unfinished.contains(place), clock.millis()));
    }

    private boolean isUnread(Path file, Map<Path, Map<Path, Stamp>> companions) {
        Reading reading = readings.get(file);
        return seen.containsKey(file)
                && (reading == null || !reading.companions().equals(companions.get(parent(file))));
    }

    /** After a failure every file is read again, since what was held back for it may be lost. */
    private void publish(List<Arrival> arrivals) {
        try {
            arrivals.forEach(arrival -> intake.publish(Arrivals.message(arrival)));
        } catch (RuntimeException e) {
            readings.clear();
            throw e;
        }
    }

    /** A table that is written all the time must not hold records back for ever. */
    private boolean ready(Path file, Map<Path, Stamp> companions, Instant now) {
        return companions.keySet().stream().allMatch(companion -> settled(companion, now))
                || (!readings.containsKey(file) && settled(file, now.minus(patience)));
    }

    /** The components of a recording make one arrival: a lone one waits while its folder has files to read. */
    private void read(Map<Path, Stamp> files, Map<Path, Stamp> companions) {
        Instant arrived = clock.instant();
        Arrivals arrivals = new Arrivals(intake.library());
        Batch batch = new Batch(arrivals, List.copyOf(companions.keySet()));
        Map<Path, Reading> read = new HashMap<>();
        files.forEach((file, stamp) -> {
            Outcome outcome = batch.read(file);
            read.put(file, new Reading(stamp, companions, clock.instant(), outcome));
            if (outcome.fruitful()) {
                heartbeat.delivered(arrived);
            }
            heartbeat.beat();
        });
        Path first = files.keySet().iterator().next();
        publish(lone.offer(parent(first), arrivals.list(NAME, folder.kind(first), null, arrived.toEpochMilli())));
        readings.putAll(read);
    }

    private void shelve(Path file, Reading reading, List<String> problems) {
        Outcome outcome = reading.outcome();
        try {
            Path place = folder.shelve(file, outcome.fruitful() ? Folder.DONE : Folder.REJECTED, outcome.note());
            shelved.put(place, new Shelved(file, reading.stamp(), clock.instant()));
            seen.remove(file);
            if (!outcome.fruitful()) {
                LOG.warnf("Set aside %s: %s", place, outcome.note());
            }
        } catch (IOException e) {
            problems.add("cannot move " + folder.root().relativize(file) + ": " + e);
        }
    }

    private void restoreGrown() throws IOException {
        Instant oldest = clock.instant().minus(WATCH_SHELVED);
        shelved.values().removeIf(file -> file.time().isBefore(oldest));
        for (Map.Entry<Path, Shelved> file : Map.copyOf(shelved).entrySet()) {
            Stamp now = Stamp.read(file.getKey());
            Stamp then = file.getValue().stamp();
            // A move to another file system changes the key and rounds the time.
            if (now == null || now.size() != then.size() || rewritten(now, then)) {
                shelved.remove(file.getKey());
                if (now != null) {
                    folder.restore(file.getKey(), file.getValue().origin());
                }
            }
        }
    }

    private static boolean rewritten(Stamp now, Stamp then) {
        return now.regular() && now.modified().toMillis() > then.modified().toMillis() + 2000;
    }

    private boolean settled(Path file, Instant now) {
        Seen last = seen.get(file);
        return last != null && !now.isBefore(last.since().plus(settle));
    }

    /** The companions of a folder and of those above it. */
    private static Map<Path, Stamp> serving(Path place, List<Path> companions, Map<Path, Stamp> files) {
        Map<Path, Stamp> serving = new LinkedHashMap<>();
        companions.stream()
                .filter(companion -> place.startsWith(parent(companion)))
                .forEach(companion -> serving.put(companion, Objects.requireNonNull(files.get(companion))));
        return serving;
    }

    private static Path parent(Path file) {
        return Objects.requireNonNull(file.getParent());
    }
}
