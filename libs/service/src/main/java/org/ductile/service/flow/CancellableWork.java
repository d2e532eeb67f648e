package org.ductile.service.flow;

import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ductile.core.Cancellation;

/** Runs work on threads of its own, so that it delays no other work's subtasks and can be given up. */
final class CancellableWork {
    private static final int LOOK_MILLIS = 100;
    /** Starting threads takes longer than a small job. There are never more pools than channels. */
    private static final Deque<ForkJoinPool> IDLE = new ConcurrentLinkedDeque<>();

    private CancellableWork() {}

    /** The work's answer, or empty once it is unwanted. Its threads then end at their next {@link Cancellation#check}. */
    static <T> Optional<T> run(Supplier<T> work, BooleanSupplier unwanted) {
        if (unwanted.getAsBoolean()) {
            return Optional.empty();
        }
        ForkJoinPool pool = Objects.requireNonNullElseGet(
                IDLE.poll(), () -> pool(Thread.currentThread().getContextClassLoader()));
        boolean finished = false;
        try {
            CompletableFuture<T> answer = CompletableFuture.supplyAsync(work, pool);
            do {
                try {
                    Optional<T> found = Optional.of(answer.get(LOOK_MILLIS, TimeUnit.MILLISECONDS));
                    finished = true;
                    return found;
                } catch (TimeoutException stillWorking) {
                    // Look whether it is still wanted.
                }
            } while (!unwanted.getAsBoolean());
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while working", e);
        } finally {
            if (finished) {
                IDLE.push(pool);
            } else {
                // Not shutdownNow: an interrupt would break the Kafka client that reads records for all work.
                pool.shutdown();
            }
        }
    }

    private static ForkJoinPool pool(ClassLoader loader) {
        return new ForkJoinPool(
                Runtime.getRuntime().availableProcessors(),
                pool -> {
                    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
                    thread.setContextClassLoader(loader);
                    return thread;
                },
                null,
                false);
    }
}
