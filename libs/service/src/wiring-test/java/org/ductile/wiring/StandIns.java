package org.ductile.wiring;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.quarkus.test.Mock;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.producer.Producer;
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

    @Produces
    @Mock
    @Singleton
    Producer<String, byte[]> batching(HeldOutputs broker) {
        Producer<String, byte[]> producer = mock();
        when(producer.send(any())).thenAnswer(call -> broker.hold(call.getArgument(0)));
        return producer;
    }
}
