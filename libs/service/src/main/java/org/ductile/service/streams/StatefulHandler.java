package org.ductile.service.streams;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.ductile.events.Problem;
import org.ductile.messaging.Topic;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.trace.Hop;

/**
 * A Streams processor with one store, and timers that are kept in it under {@code due/TIME/NAME}. Its input's offset,
 * its changes to the store and its outputs are committed in one transaction.
 */
public abstract class StatefulHandler extends ContextualProcessor<String, byte[], String, Outgoing> {
    /** Streams commits a transaction after every tick, even when idle, so they are kept rare. */
    private static final Duration TICK = Duration.ofSeconds(10);

    /** One for the process, whose partitions share each transaction. */
    private static final CommitPolicy COMMITS = new CommitPolicy();

    private static final int TIMERS_A_TICK = 5000;
    private static final int TIMER_PREFIX = timer(0, "").length();

    private final String storeName;
    private final Guard guard;

    protected StatefulHandler(String storeName, Guard guard) {
        this.storeName = storeName;
        this.guard = guard;
    }

    /** The messages that follow from this one. If it throws, the message becomes a dead letter. */
    protected abstract List<Outgoing> handle(Incoming message);

    /** What follows a dead letter: by default, the failure of the request whose id is the key. */
    protected List<Outgoing> refuse(Incoming message, Problem problem) {
        return Guard.failJob(message, problem);
    }

    /** The messages that follow from a timer's running out. */
    protected abstract List<Outgoing> expire(String name);

    @Override
    public final void init(ProcessorContext<String, Outgoing> context) {
        super.init(context);
        context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
    }

    @Override
    public final void process(Record<String, byte[]> record) {
        RecordMetadata source = context().recordMetadata().orElseThrow();
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        Incoming message = new Incoming(source.topic(), source.partition(), source.offset(), record.key(), value);
        Hop.consume(
                source.topic(),
                source.partition(),
                source.offset(),
                record.key(),
                record.headers(),
                () -> publish(guard.handle(message, this::handle, this::refuse)));
    }

    protected final KeyValueStore<String, byte[]> store() {
        return context().getStateStore(storeName);
    }

    /** The time, ms since 1970. */
    protected final long now() {
        return context().currentSystemTimeMs();
    }

    protected final void setTimer(long time, String name) {
        store().put(timer(time, name), new byte[0]);
    }

    protected final void cancelTimer(long time, String name) {
        store().delete(timer(time, name));
    }

    private void tick(long now) {
        List<String> due = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> timers = store().range(timer(0, ""), timer(now, ""))) {
            while (timers.hasNext() && due.size() < TIMERS_A_TICK) {
                due.add(timers.next().key);
            }
        }
        for (String timer : due) {
            store().delete(timer);
            String name = timer.substring(TIMER_PREFIX);
            Incoming asMessage =
                    new Incoming(storeName + "-timers", context().taskId().partition(), -1, name, new byte[0]);
            Hop.consume(
                    asMessage.topic(),
                    asMessage.partition(),
                    -1,
                    name,
                    new RecordHeaders(),
                    () -> publish(guard.handle(asMessage, message -> expire(name), (message, problem) -> List.of())));
        }
    }

    private void publish(List<Outgoing> messages) {
        messages.forEach(message -> context().forward(new Record<>(message.key(), message, now(), Hop.headers())));
        if (messages.stream().anyMatch(message -> message.topic() != Topic.PROGRESS) && COMMITS.isSparse(now())) {
            context().commit();
        }
    }

    private static String timer(long time, String name) {
        return String.format(Locale.ROOT, "due/%019d/%s", Math.max(0, time), name);
    }
}
