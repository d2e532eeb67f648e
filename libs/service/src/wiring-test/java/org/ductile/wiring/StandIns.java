package org.ductile.wiring;

import static org.mockito.Mockito.mock;

import io.quarkus.test.Mock;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.ductile.service.CancelledRequests;
import org.ductile.service.streams.StreamsRunner;
import org.ductile.stages.ingest.MemoryLibrary;

/** Replaces the shared beans that have Kafka clients of their own. */
@Singleton
final class StandIns {
    @Produces
    @Mock
    @Singleton
    MemoryLibrary records() {
        return new MemoryLibrary();
    }

    @Produces
    @Mock
    @Singleton
    CancelledRequests cancelled() {
        return mock(CancelledRequests.class);
    }

    @Produces
    @Mock
    @Singleton
    StreamsRunner streams() {
        return mock(StreamsRunner.class);
    }
}
