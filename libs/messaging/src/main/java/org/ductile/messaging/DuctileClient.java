package org.ductile.messaging;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.ductile.contract.Problems;
import org.ductile.contract.RequestHash;
import org.ductile.contract.Results;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Cancellation;
import org.ductile.events.Problem;
import org.ductile.events.Progress;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.jspecify.annotations.Nullable;

/**
 * Sends records and requests to a running Ductile and waits for the answers. Safe for several threads. A broker that
 * cannot be reached when a call starts gives an {@link UnavailableException} within seconds; one that goes away during
 * the wait may come back until the timeout.
 */
public final class DuctileClient implements AutoCloseable {
    private static final int FILES_IN_FLIGHT = 16;

    private final Cluster cluster;
    private final SchemaDirectory schemas;
    private final Sender sender;

    public DuctileClient(String bootstrap, String topicPrefix) {
        this(bootstrap, topicPrefix, Map.of());
    }

    /** With settings for its Kafka clients, such as those of TLS and SASL; see {@link KafkaSettings}. */
    public DuctileClient(String bootstrap, String topicPrefix, Map<String, String> kafkaSettings) {
        cluster = new Cluster(bootstrap, topicPrefix, kafkaSettings);
        schemas = new SchemaDirectory(cluster);
        sender = new Sender(cluster, schemas);
    }

    /**
     * Adds files to the library in their order, and gives their receipts in that order. They are one upload, in which
     * the components of a recording are assessed together. The iterator is asked one file ahead.
     *
     * @param timeout the longest wait for the next receipt
     */
    public List<Receipt> ingest(Iterator<RecordFile> files, Duration timeout, Consumer<Receipt> onEach) {
        record Sent(String key, String id) {}
        String batch = UUID.randomUUID().toString();
        List<Receipt> receipts = new ArrayList<>();
        Queue<Sent> awaited = new ArrayDeque<>();
        Map<String, Receipt> arrived = new HashMap<>();
        try (Replies replies = new Replies(cluster, timeout)) {
            replies.followAll(Topic.RECEIPTS);
            // One partition keeps the order, which decides the name of content that comes twice.
            int partition = replies.partition(Topic.RECORD_FILES, batch).partition();
            while (files.hasNext() || !awaited.isEmpty()) {
                while (files.hasNext() && awaited.size() < FILES_IN_FLIGHT) {
                    RecordFile file = files.next();
                    String key = batch + "-" + (receipts.size() + awaited.size());
                    awaited.add(new Sent(key, file.getId()));
                    byte[] value = Codec.encode(new RecordFile(
                            key,
                            file.getName(),
                            file.getContent(),
                            file.getCompanions(),
                            file.getReading(),
                            file.getKind()));
                    if (value.length > Topic.MAX_VALUE_BYTES) {
                        arrived.put(
                                key,
                                new Receipt(
                                        key, file.getName(), List.of(), tooLarge(file.getName(), value), List.of()));
                    } else {
                        UploadPart part = new UploadPart(batch, !files.hasNext());
                        sender.send(Topic.RECORD_FILES, partition, key, value, part.headers());
                    }
                }
                Sent next = awaited.remove();
                replies.restartClock();
                while (!arrived.containsKey(next.key())) {
                    sender.check();
                    for (ConsumerRecord<String, byte[]> reply : replies.poll("receipt")) {
                        if (reply.key() != null && reply.key().startsWith(batch)) {
                            arrived.put(reply.key(), Replies.read(reply, Receipt.class, schemas));
                        }
                    }
                }
                Receipt receipt = Objects.requireNonNull(arrived.remove(next.key()));
                receipt.setId(next.id());
                receipts.add(receipt);
                onEach.accept(receipt);
            }
            return receipts;
        } catch (KafkaException e) {
            throw cluster.unavailable(e);
        }
    }

    /**
     * Sends a request, under a random id if it has none, and waits for its result. If its id has been answered, that
     * result comes back at once, or a failure with the code id-conflict if it was for other content.
     */
    public Result submit(Request request, Duration timeout, Consumer<Progress> onProgress) {
        String id = Objects.requireNonNullElseGet(
                request.getId(), () -> UUID.randomUUID().toString());
        String hash = RequestHash.of(request);
        try {
            Ids.check(id);
        } catch (InvalidInputException e) {
            return refusal(id, hash, Problems.of(e));
        }
        byte[] value = Codec.encode(Request.newBuilder(request).setId(id).build());
        if (value.length > Topic.MAX_VALUE_BYTES) {
            return refusal(id, hash, tooLarge("the request", value));
        }
        try (Replies replies = new Replies(cluster, timeout)) {
            replies.follow(Topic.RESULTS, id);
            Optional<Result> earlier = request.getId() == null
                    ? Optional.empty()
                    : replies.earlier(Topic.RESULTS, id).map(reply -> Replies.read(reply, Result.class, schemas));
            Result result = earlier.orElseGet(() -> {
                replies.follow(Topic.PROGRESS, id);
                sender.send(Topic.REQUESTS, null, id, value);
                return next(replies, id, onProgress);
            });
            // A release that cannot read the request knows it by the hash of its message.
            boolean own = result.getRequestHash().equals(hash)
                    || result.getRequestHash().equals(RequestHash.of(value));
            return own ? result : refusal(id, hash, Ids.conflict(id));
        } catch (KafkaException e) {
            throw cluster.unavailable(e);
        }
    }

    /**
     * Sends a request, under a random id if it has none, and returns that id once the broker has it. An id that belongs
     * to other content keeps its first result.
     *
     * @throws InvalidInputException if the id is not usable, or the request does not fit in a message
     */
    public String submit(Request request) {
        String id = Objects.requireNonNullElseGet(
                request.getId(), () -> UUID.randomUUID().toString());
        Ids.check(id);
        byte[] value = Codec.encode(Request.newBuilder(request).setId(id).build());
        if (value.length > Topic.MAX_VALUE_BYTES) {
            throw new InvalidInputException(Topic.tooLarge("the request", value.length));
        }
        try {
            sender.deliver(Topic.REQUESTS, id, value);
            return id;
        } catch (KafkaException e) {
            throw cluster.unavailable(e);
        }
    }

    /** The result of a request that anyone has sent, whether it has come already or comes within the timeout. */
    public Result await(String id, Duration timeout) {
        return await(id, timeout, () -> {});
    }

    private Result await(String id, Duration timeout, Runnable ifUnanswered) {
        Ids.check(id);
        try (Replies replies = new Replies(cluster, timeout)) {
            replies.follow(Topic.RESULTS, id);
            return replies.earlier(Topic.RESULTS, id)
                    .map(reply -> Replies.read(reply, Result.class, schemas))
                    .orElseGet(() -> {
                        ifUnanswered.run();
                        return next(replies, id, progress -> {});
                    });
        } catch (KafkaException e) {
            throw cluster.unavailable(e);
        }
    }

    /** Every Result, Assessment or Alert from now on. */
    public <T extends SpecificRecord> Subscription<T> subscribe(Class<T> type) {
        return subscription(type, null);
    }

    /**
     * Every Result, Assessment or Alert after this name's last commit, or else from the earliest that is kept.
     * Subscriptions of one name and type share the events among them.
     */
    public <T extends SpecificRecord> Subscription<T> subscribe(Class<T> type, String name) {
        return subscription(type, name);
    }

    private <T extends SpecificRecord> Subscription<T> subscription(Class<T> type, @Nullable String name) {
        try {
            return new Subscription<>(cluster, schemas, type, name);
        } catch (KafkaException e) {
            throw cluster.unavailable(e);
        }
    }

    private Result next(Replies replies, String id, Consumer<Progress> onProgress) {
        Result result = null;
        while (result == null) {
            sender.check();
            for (ConsumerRecord<String, byte[]> reply : replies.poll("result for the request " + id)) {
                if (!id.equals(reply.key())) {
                    continue;
                }
                if (reply.topic().equals(cluster.name(Topic.RESULTS))) {
                    result = Replies.read(reply, Result.class, schemas);
                } else {
                    onProgress.accept(Replies.read(reply, Progress.class, schemas));
                }
            }
        }
        return result;
    }

    /**
     * Gives up a request, and waits for its one result: a failure with the code cancelled, unless it finished first.
     * If no request has the id, the wait times out, and one that comes under it within a day is cancelled.
     */
    public Result cancel(String id, Duration timeout) {
        return await(id, timeout, () -> sender.send(Topic.CANCELLATIONS, null, id, Codec.encode(new Cancellation(id))));
    }

    private static Result refusal(String id, String hash, Problem problem) {
        return Results.failed(id, hash, problem);
    }

    private static Problem tooLarge(String what, byte[] value) {
        return Problems.of(Problems.TOO_LARGE, Topic.tooLarge(what, value.length));
    }

    @Override
    public void close() {
        sender.close();
        schemas.close();
    }
}
