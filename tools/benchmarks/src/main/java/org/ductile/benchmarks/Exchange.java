package org.ductile.benchmarks;

import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.Subscription;
import org.ductile.messaging.Topic;

/** Asks as a platform does: one producer for all requests, and one subscription for all results. */
final class Exchange implements AutoCloseable {
    private static final int PATIENCE_MINUTES = 5;

    private final Cluster cluster;
    private final Producer<String, byte[]> producer;
    private final Map<String, CompletableFuture<Result>> open = new ConcurrentHashMap<>();
    private volatile boolean closed;

    Exchange(DuctileClient client, String bootstrap) {
        cluster = new Cluster(bootstrap, Topic.DEFAULT_PREFIX);
        producer = cluster.producer();
        Subscription<Result> results = client.subscribe(Result.class);
        new Thread(() -> follow(results), "results").start();
    }

    /** The result, which must be a success. */
    CompletableFuture<Result> send(Request request) {
        String id = UUID.randomUUID().toString();
        CompletableFuture<Result> answer = new CompletableFuture<>();
        open.put(id, answer);
        var unused = producer.send(new ProducerRecord<>(cluster.name(Topic.REQUESTS), id, Codec.encode(request)));
        return answer.orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES).thenApply(Requests::succeeded);
    }

    private void follow(Subscription<Result> results) {
        try (results) {
            while (!closed) {
                results.next(Duration.ofMillis(200)).ifPresent(result -> {
                    CompletableFuture<Result> answer = open.remove(result.getId());
                    if (answer != null) {
                        answer.complete(result);
                    }
                });
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        producer.close();
    }
}
