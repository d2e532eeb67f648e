package org.ductile.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.quarkus.runtime.ShutdownEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Topic;
import org.ductile.service.flow.Outgoing;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private static final Outgoing SMALL = new Outgoing(Topic.PROGRESS, "a", new byte[1], null);

    private final Exception refusal = new TopicAuthorizationException(Set.of("test.progress"));
    private final List<Throwable> aborts = new ArrayList<>();
    private final List<Message<?>> emitted = new ArrayList<>();
    private final Lifecycle lifecycle = spy(new Lifecycle());
    private final ServiceSettings settings = mock(ServiceSettings.class);
    private Consumer<Message<?>> broker = Message::ack;
    private final Producer<String, byte[]> batching = mock();
    private int closedLooks;
    private Outbox outbox;

    @BeforeEach
    void connect() {
        doAnswer(call -> {
                    aborts.add(call.getArgument(0));
                    return new IllegalStateException("aborted", call.getArgument(0));
                })
                .when(lifecycle)
                .abort(any());
        Map<String, String> given = Map.of("security.protocol", "SASL_SSL", "acks", "0");
        when(settings.cluster()).thenReturn(new Cluster("no-broker", "test.", given));
        outbox = new Outbox(new Channel(), batching, settings, lifecycle);
    }

    @Test
    void aRefusalStopsTheServiceAndIsNotSentAgain() {
        broker = message -> message.nack(refusal);
        when(batching.send(any())).thenReturn(CompletableFuture.failedFuture(refusal));
        Outbox.Batch batch = outbox.batch();
        batch.send(SMALL);

        assertThatThrownBy(batch::confirm).hasRootCause(refusal);
        assertThatThrownBy(() -> outbox.send(SMALL)).hasRootCause(refusal);
        assertThatThrownBy(() -> outbox.sendAll(List.of(SMALL))).hasRootCause(refusal);
        assertThatThrownBy(() -> outbox.remove(Topic.REGISTRY, "a")).hasRootCause(refusal);
        assertThat(aborts).hasSize(4);
        assertThat(emitted).hasSize(3);
        verify(batching).send(any());
    }

    @Test
    void aStopEndsTheWaitForTheBrokerAndNothingMoreIsSent() {
        broker = message -> lifecycle.stop(new ShutdownEvent());

        assertThatThrownBy(() -> outbox.send(SMALL)).hasMessage("The service is stopping");
        assertThatThrownBy(() -> outbox.send(SMALL)).hasRootCauseMessage("The service is stopping");
        assertThat(emitted).hasSize(1);
    }

    @Test
    void aMessageWaitsForItsChannelToOpen() {
        closedLooks = 1;

        outbox.send(SMALL);

        assertThat(closedLooks).isNegative();
        assertThat(emitted).hasSize(1);
    }

    @Test
    void onlyTheProducersTakeTheClustersSettings() {
        ProducerSettings customizer = new ProducerSettings(settings);
        Map<String, Object> connectors = Map.of("client.id", "c", "retries", "0", "acks", "1");

        assertThat(customizer.customize("jobs", mock(Config.class), connectors)).isSameAs(connectors);
        assertThat(customizer.customize(Outbox.OUTPUTS, mock(Config.class), connectors))
                .containsEntry("acks", "all")
                .containsEntry("security.protocol", "SASL_SSL")
                .containsEntry("max.request.size", Topic.LIMIT_BYTES)
                .doesNotContainKey("retries");
    }

    private final class Channel implements Emitter<ProducerRecord<String, byte[]>> {
        @Override
        public <M extends Message<? extends ProducerRecord<String, byte[]>>> void send(M message) {
            emitted.add(message);
            broker.accept(message);
        }

        @Override
        public boolean isCancelled() {
            return closedLooks-- > 0;
        }

        @Override
        public boolean hasRequests() {
            return true;
        }

        @Override
        public CompletionStage<Void> send(ProducerRecord<String, byte[]> payload) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void complete() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void error(Exception failure) {
            throw new UnsupportedOperationException();
        }
    }
}
