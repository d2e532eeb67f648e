package org.ductile.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.streams.Topology;
import org.ductile.contract.Problems;
import org.ductile.contract.Results;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Delivery;
import org.ductile.events.Job;
import org.ductile.events.LedgerEntry;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Problem;
import org.ductile.events.Result;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Ids;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.Jobs;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.streams.StatefulHandler;
import org.ductile.service.streams.Topologies;
import org.jspecify.annotations.Nullable;

/**
 * The only writer of the topic results, which gives each id exactly one.
 *
 * <p>An id is unknown, open or answered. The first job admitted under it opens it and is sent on its way. The first
 * result for it, or else its deadline, answers it. It is forgotten when that result may have left the topic. A later
 * job with the same content is dropped, and one with other content becomes a dead letter.
 *
 * <p>A cancellation is a result like any other. One for an unknown id may have overtaken its request, so it waits a day.
 */
final class Ledger extends StatefulHandler {
    static final String STORE = "ledger";
    private static final String SERVICE = "record-ingest";

    private final Guard guard;
    private final Outcomes outcomes;

    private Ledger(Guard guard, MeterRegistry metrics) {
        super(STORE, guard);
        this.guard = guard;
        outcomes = new Outcomes(metrics);
    }

    static Topology topology(Cluster cluster, Guard guard, MeterRegistry metrics) {
        return Topologies.add(new Topology(), cluster, STORE, () -> new Ledger(guard, metrics), Topic.LEDGER);
    }

    @Override
    protected List<Outgoing> handle(Incoming message) {
        LedgerEvent event = message.decode(LedgerEvent.class);
        Job admitted = event.getAdmitted();
        Delivery source = event.getSource();
        Result finished = event.getFinished();
        if (admitted != null && source != null) {
            return admit(admitted, source);
        }
        if (finished != null) {
            return finish(finished);
        }
        throw new InvalidInputException("the event has neither an admitted job with its source nor a result");
    }

    /** A job that another release admitted, with an option that this one does not know, still gets its result. */
    @Override
    protected List<Outgoing> refuse(Incoming message, Problem problem) {
        Optional<String> id = Codec.peek(message.value(), LedgerEvent.class, "admitted", "draft", "id")
                .flatMap(Ids::usable);
        Optional<String> hash = Codec.peek(message.value(), LedgerEvent.class, "admitted", "draft", "requestHash");
        if (id.isEmpty() || hash.isEmpty() || !id.get().equals(message.key())) {
            return super.refuse(message, problem);
        }
        if (entry(id.get()) != null) {
            return List.of();
        }
        Problem internal = Problems.of(Problems.INTERNAL, "on " + message.topic() + ": " + problem.getMessage());
        return answer(Results.failed(id.get(), hash.get(), internal));
    }

    private List<Outgoing> admit(Job job, Delivery source) {
        String id = Jobs.id(job);
        String hash = job.getDraft().getRequestHash();
        LedgerEntry known = entry(id);
        if (known != null) {
            return known.getRequestHash().equals(hash)
                    ? List.of()
                    : List.of(guard.deadLetter(source, Ids.conflict(id)));
        }
        LedgerEntry cancellation = read(cancellationKey(id));
        if (cancellation != null) {
            store().delete(cancellationKey(id));
            cancelTimer(cancellation.getDue(), id);
            Jobs.fail(job, Problems.cancelled());
        }
        if (Jobs.next(job).isEmpty()) {
            return answer(job.getDraft());
        }
        keep(id, new LedgerEntry(hash, false, job.getDeadline()));
        outcomes.opened(store(), id, now());
        return List.of(Outgoing.progress(id, SERVICE, 1, 1), Outgoing.onward(job));
    }

    private List<Outgoing> finish(Result result) {
        LedgerEntry known = entry(result.getId());
        Problem error = result.getError();
        if (known == null && error != null && error.getCode().equals(Problems.CANCELLED)) {
            awaitRequest(result.getId());
        }
        if (known == null || known.getAnswered()) {
            return List.of();
        }
        if (!result.getRequestHash().isEmpty() && !result.getRequestHash().equals(known.getRequestHash())) {
            return List.of();
        }
        result.setRequestHash(known.getRequestHash());
        cancelTimer(known.getDue(), result.getId());
        return answer(result);
    }

    private void awaitRequest(String id) {
        LedgerEntry earlier = read(cancellationKey(id));
        if (earlier != null) {
            cancelTimer(earlier.getDue(), id);
        }
        long due = now() + Topic.CANCELLATIONS.retentionMillis();
        store().put(cancellationKey(id), Codec.encode(new LedgerEntry("", false, due)));
        setTimer(due, id);
    }

    @Override
    protected List<Outgoing> expire(String id) {
        LedgerEntry known = entry(id);
        if (known == null || known.getAnswered()) {
            store().delete(key(id));
            store().delete(cancellationKey(id));
            return List.of();
        }
        Problem late = Problems.of(
                Problems.DEADLINE_MISSED,
                "there was no result by the deadline, " + Instant.ofEpochMilli(known.getDue())
                        + "; see that every service is running, and send the request again with a new id");
        return answer(Results.failed(id, known.getRequestHash(), late));
    }

    private List<Outgoing> answer(Result result) {
        keep(result.getId(), new LedgerEntry(result.getRequestHash(), true, now() + Topic.RESULTS.retentionMillis()));
        outcomes.answered(store(), result, now());
        return List.of(Outgoing.of(Topic.RESULTS, result.getId(), result));
    }

    private void keep(String id, LedgerEntry entry) {
        store().put(key(id), Codec.encode(entry));
        setTimer(entry.getDue(), id);
    }

    private @Nullable LedgerEntry entry(String id) {
        return read(key(id));
    }

    private @Nullable LedgerEntry read(String key) {
        byte[] kept = store().get(key);
        return kept == null ? null : Codec.decode(kept, LedgerEntry.class);
    }

    private static String key(String id) {
        return "id/" + id;
    }

    private static String cancellationKey(String id) {
        return "cancelled/" + id;
    }
}
