package org.ductile.console.api;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.ductile.console.http.ApiException;
import org.ductile.contract.Problems;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;

/** What the routes that write have in common. */
final class Messages {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration PAUSE = Duration.ofMillis(10);

    private Messages() {}

    /** Refuses an event that does not fit in a message. */
    static byte[] encode(String what, SpecificRecord event) {
        byte[] value = Codec.encode(event);
        if (value.length > Topic.MAX_VALUE_BYTES) {
            throw new ApiException(413, Problems.TOO_LARGE, Topic.tooLarge(what, value.length));
        }
        return value;
    }

    /** Waits for a service's answer to show in the view, and says whether it did. */
    static boolean await(BooleanSupplier answered) {
        long start = System.nanoTime();
        while (!answered.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()
                    || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return true;
    }
}
