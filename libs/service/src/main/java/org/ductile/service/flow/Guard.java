package org.ductile.service.flow;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.kafka.streams.errors.StreamsException;
import org.ductile.contract.Problems;
import org.ductile.contract.Results;
import org.ductile.events.DeadLetter;
import org.ductile.events.Delivery;
import org.ductile.events.Problem;
import org.ductile.messaging.Ids;
import org.ductile.messaging.Topic;
import org.ductile.service.trace.Hop;
import org.jboss.logging.Logger;

/** Keeps a message that cannot be read or handled from stopping its consumer, and counts and times all messages. */
public final class Guard {
    private static final Logger LOG = Logger.getLogger(Guard.class);
    private static final int REASON_LENGTH = 2000;
    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 500, 2000, 10_000, 60_000, 300_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    /** Tells whoever waits for a message that it was given up. */
    @FunctionalInterface
    public interface Refusal {
        List<Outgoing> answer(Incoming message, Problem problem);
    }

    private final String service;
    private final MeterRegistry metrics;
    private final Counter deadLetters;

    public Guard(String service, MeterRegistry metrics) {
        this.service = service;
        this.metrics = metrics;
        deadLetters = metrics.counter("ductile.dead.letters");
    }

    /** The handler's outputs or, if it throws, a dead letter and the refusal's outputs. */
    public List<Outgoing> handle(Incoming message, Handler handler, Refusal refusal) {
        Timer.Sample sample = Timer.start(metrics);
        String outcome = "handled";
        try {
            return handler.apply(message);
        } catch (StreamsException e) {
            // A store's or a transaction's trouble, from which Streams recovers by reading the message again.
            outcome = "retried";
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            outcome = "dead-letter";
            Problem problem = Problems.of(e);
            problem.setMessage(cut(problem.getMessage()));
            String field = problem.getField();
            problem.setField(field == null ? null : cut(field));
            List<Outgoing> outputs = new ArrayList<>();
            outputs.add(deadLetter(message.delivery(Topic.MAX_VALUE_BYTES), problem));
            outputs.addAll(refusal.answer(message, problem));
            return outputs;
        } finally {
            sample.stop(Timer.builder("ductile.messages")
                    .tags("topic", message.topic(), "outcome", outcome)
                    .serviceLevelObjectives(BUCKETS)
                    .register(metrics));
        }
    }

    public Outgoing deadLetter(Delivery message, Problem problem) {
        deadLetters.increment();
        Hop.failed(problem.getCode());
        LOG.warnf(
                "Giving up %s-%d@%d: %s",
                message.getTopic(), message.getPartition(), message.getOffset(), problem.getMessage());
        return Outgoing.of(Topic.DEAD_LETTERS, message.getKey(), new DeadLetter(service, problem, message));
    }

    /** Fails the request whose id is the message's key. The fault is the system's, since it admitted the request. */
    public static List<Outgoing> failJob(Incoming message, Problem problem) {
        Problem internal = Problems.of(Problems.INTERNAL, "on " + message.topic() + ": " + problem.getMessage());
        return Ids.usable(message.key()).stream()
                .map(id -> Outgoing.finished(Results.failed(id, "", internal)))
                .toList();
    }

    private static String cut(String text) {
        return text.length() <= REASON_LENGTH ? text : text.substring(0, REASON_LENGTH) + "...";
    }
}
