package org.ductile.ingest;

import java.util.List;
import java.util.Optional;
import org.ductile.contract.Problems;
import org.ductile.contract.RequestHash;
import org.ductile.events.Job;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Problem;
import org.ductile.events.Request;
import org.ductile.messaging.Cancellations;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Ids;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.Budget;
import org.ductile.pipeline.Jobs;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.trace.Hop;
import org.ductile.stages.Admission;
import org.ductile.stages.ingest.RecordLibrary;
import org.ductile.stages.json.EventJson;

/** Turns a message on the topic requests into a job for the ledger. The id is the body's, or else the key. */
final class Requests {
    /** How much of a request travels to the ledger, for the dead letter of a conflict. */
    private static final int SOURCE_BYTES = 1 << 20;

    private Requests() {}

    static List<Outgoing> admit(Incoming message, RecordLibrary library, long deadline, Budget budget) {
        Request request = read(message);
        Ids.check(request.getId());
        String id = Ids.usable(request.getId())
                .or(() -> Ids.usable(message.key()))
                .orElseGet(() -> Ids.fromPosition(message.value(), message.partition(), message.offset()));
        Hop.belongsTo(id);
        Job job = Admission.admit(id, request, library, deadline, budget);
        int size = Codec.encode(job).length;
        if (size > Topic.MAX_VALUE_BYTES) {
            String cause = Topic.tooLarge("the request with its suite", size) + "; ask for fewer records";
            job = Jobs.refused(id, job.getDraft().getRequestHash(), Problems.of(Problems.TOO_LARGE, cause));
        }
        return List.of(admitted(job, message));
    }

    /** Passes a message on the topic cancellations to the ledger. */
    static List<Outgoing> cancel(Incoming message) {
        return List.of(Outgoing.cancelled(Cancellations.id(message.key(), message.value())));
    }

    /** A failed result for a message that was given up, if it has an id. */
    static List<Outgoing> refuse(Incoming message, Problem problem) {
        Optional<Request> request = readable(message);
        Optional<String> bodyId = request.isPresent() || Codec.isAvro(message.value())
                ? request.map(Request::getId)
                : EventJson.peekId(message.value());
        String hash = request.map(RequestHash::of).orElseGet(() -> RequestHash.of(message.value()));
        return bodyId.flatMap(Ids::usable).or(() -> Ids.usable(message.key())).stream()
                .map(id -> admitted(Jobs.refused(id, hash, problem), message))
                .toList();
    }

    private static Request read(Incoming message) {
        return Codec.isAvro(message.value())
                ? message.decode(Request.class)
                : EventJson.read(message.value(), Request.class);
    }

    private static Optional<Request> readable(Incoming message) {
        try {
            return Optional.of(read(message));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return Optional.empty();
        }
    }

    private static Outgoing admitted(Job job, Incoming message) {
        return Outgoing.of(Topic.LEDGER, Jobs.id(job), new LedgerEvent(job, message.delivery(SOURCE_BYTES), null));
    }
}
