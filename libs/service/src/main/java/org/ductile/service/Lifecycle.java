package org.ductile.service;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.errors.RetriableException;
import org.ductile.messaging.UnavailableException;
import org.jboss.logging.Logger;

/**
 * Starts and stops a service. A broker that is away is waited for without limit. Once the service is stopping, nothing
 * more is published or acknowledged, so that work which the stop cuts short is done again and never reported as failed.
 */
@Singleton
public final class Lifecycle {
    private static final Logger LOG = Logger.getLogger(Lifecycle.class);
    private static final int FIRST = 1;
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Duration GRACE = Duration.ofSeconds(5);

    private volatile boolean stopping;

    void start(@Observes @Priority(FIRST) StartupEvent event) {
        if (Boolean.getBoolean("ductile.supervised")) {
            daemon("supervisor-watch", this::exitWithSupervisor);
        }
    }

    void stop(@Observes @Priority(FIRST) ShutdownEvent event) {
        stopping = true;
    }

    /** Repeats a call to Kafka until it succeeds, fails for good, or the service stops. */
    public <T> T patiently(Callable<T> call) {
        while (true) {
            requireRunning();
            try {
                return call.call();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw abort(e);
            } catch (Exception e) {
                Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
                if (!(cause instanceof RetriableException || cause instanceof UnavailableException)) {
                    throw cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause);
                }
                LOG.warnf("Waiting for Kafka: %s", cause.getMessage());
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Waits for the broker's answer until the service stops. A refusal stops it. */
    <T> T await(Future<T> answer) {
        while (true) {
            try {
                return answer.get(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillAway) {
                requireRunning();
            } catch (ExecutionException e) {
                throw abort(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw abort(e);
            }
        }
    }

    public void requireRunning() {
        if (stopping) {
            throw new IllegalStateException("The service is stopping");
        }
    }

    /** Ends the process for a fault of the service, not of a message, so that it is started afresh. */
    public RuntimeException abort(Throwable cause) {
        if (!stopping) {
            LOG.error("The service cannot go on", cause);
            exit(1);
        }
        return new IllegalStateException("The service is stopping", cause);
    }

    private void exitWithSupervisor() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            LOG.warn("Lost the supervisor", e);
        }
        exit(0);
    }

    private void exit(int status) {
        stopping = true;
        Quarkus.asyncExit(status);
        daemon("exit-limit", () -> {
            try {
                Thread.sleep(GRACE.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(status);
        });
    }

    private static void daemon(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
    }
}
