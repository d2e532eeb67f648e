package org.ductile.ingest;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ductile.events.Problem;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.ingest.feed.Arrivals;
import org.ductile.ingest.feed.LoneHorizontals;
import org.ductile.messaging.Ids;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UploadPart;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.stages.ingest.RecordFiles;
import org.ductile.stages.ingest.RecordLibrary;

/**
 * Answers a message on the topic record-files with the arrivals of its recordings, and then a receipt. A lone horizontal
 * waits for the rest of its upload. Its message is acknowledged only afterwards, so a crash can only repeat work.
 */
final class Uploads {
    private final InstantSource clock;
    private final LoneHorizontals<String> lone = new LoneHorizontals<>();
    private final Map<String, List<Runnable>> unacknowledged = new HashMap<>();

    Uploads(InstantSource clock) {
        this.clock = clock;
    }

    List<Outgoing> ingest(Incoming message, UploadPart part, RecordLibrary library) {
        RecordFile file = message.decode(RecordFile.class);
        Ids.check(file.getId());
        long arrived = clock.millis();
        Arrivals arrivals = new Arrivals(library);
        Receipt receipt = RecordFiles.ingest(file, arrivals);
        List<Outgoing> outputs = new ArrayList<>();
        lone.offer(part.upload(), arrivals.list("topic", file.getKind(), null, arrived))
                .forEach(arrival -> outputs.add(Arrivals.message(arrival)));
        outputs.addAll(release(part));
        outputs.add(Outgoing.of(Topic.RECEIPTS, file.getId(), receipt));
        return outputs;
    }

    /** Follows every message, good or bad, once its outputs are safe. */
    void handled(UploadPart part, Runnable acknowledge, Consumer<Outgoing> publish) {
        unacknowledged.computeIfAbsent(part.upload(), key -> new ArrayList<>()).add(acknowledge);
        release(part).forEach(publish);
        acknowledgeSettled();
    }

    /** Publishes what has waited too long, as when a sender has died. */
    void expire(Consumer<Outgoing> publish) {
        lone.release(upload -> false, clock.millis()).forEach(arrival -> publish.accept(Arrivals.message(arrival)));
        acknowledgeSettled();
    }

    private List<Outgoing> release(UploadPart part) {
        return lone.release(upload -> part.last() && upload.equals(part.upload()), clock.millis()).stream()
                .map(Arrivals::message)
                .toList();
    }

    private void acknowledgeSettled() {
        for (String upload : List.copyOf(unacknowledged.keySet())) {
            if (!lone.holds(upload)) {
                Objects.requireNonNull(unacknowledged.remove(upload)).forEach(Runnable::run);
            }
        }
    }

    static List<Outgoing> refuse(Incoming message, Problem problem) {
        return Ids.usable(message.key()).stream()
                .map(id -> Outgoing.of(Topic.RECEIPTS, id, new Receipt(id, "", List.of(), problem, List.of())))
                .toList();
    }
}
