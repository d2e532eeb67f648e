package org.ductile.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.kafka.streams.state.KeyValueStore;
import org.ductile.contract.Problems;
import org.ductile.events.Problem;
import org.ductile.events.Result;
import org.ductile.service.trace.Hop;
import org.jboss.logging.Logger;

/** Counts, times and logs the requests that the ledger opens and answers. An open one's start is kept in its store. */
final class Outcomes {
    private static final Logger LOG = Logger.getLogger(Outcomes.class);
    private static final String RESULTS = "ductile.results";
    private static final String SUCCEEDED = "succeeded";

    private final MeterRegistry metrics;
    private final Timer duration;

    Outcomes(MeterRegistry metrics) {
        this.metrics = metrics;
        // A series that is born at 1 shows no increase, so those that rules watch start at 0.
        List.of(SUCCEEDED, Problems.INTERNAL, Problems.DEADLINE_MISSED)
                .forEach(outcome -> metrics.counter(RESULTS, "outcome", outcome));
        duration = Timer.builder("ductile.request.duration")
                .description("From a request's admission to its result")
                .serviceLevelObjectives(
                        LongStream.of(250, 500, 1000, 2000, 5000, 15_000, 60_000, 300_000, 900_000, 3_600_000)
                                .mapToObj(Duration::ofMillis)
                                .toArray(Duration[]::new))
                .register(metrics);
    }

    void opened(KeyValueStore<String, byte[]> store, String id, long now) {
        store.put(key(id), ByteBuffer.allocate(Long.BYTES).putLong(now).array());
        LOG.infof("Request %s admitted", Hop.printable(id));
    }

    void answered(KeyValueStore<String, byte[]> store, Result result, long now) {
        Problem error = result.getError();
        String outcome = error == null ? SUCCEEDED : error.getCode();
        metrics.counter(RESULTS, "outcome", outcome).increment();
        byte[] opened = store.delete(key(result.getId()));
        if (opened != null) {
            duration.record(
                    Duration.ofMillis(Math.max(0, now - ByteBuffer.wrap(opened).getLong())));
        }
        Hop.belongsTo(result.getId());
        if (error != null) {
            Hop.failed(outcome);
        }
        LOG.infof("Request %s answered: %s", Hop.printable(result.getId()), Hop.printable(outcome));
    }

    private static String key(String id) {
        return "opened/" + id;
    }
}
