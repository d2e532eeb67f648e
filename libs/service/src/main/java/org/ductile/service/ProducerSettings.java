package org.ductile.service;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.ductile.messaging.Cluster;
import org.eclipse.microprofile.config.Config;

/** Gives {@link Outbox}'s two producers, its channel's and the one for batches, the {@link Cluster}'s settings. */
@Singleton
final class ProducerSettings implements ClientCustomizer<Map<String, Object>> {
    private final Cluster cluster;

    ProducerSettings(ServiceSettings settings) {
        cluster = settings.cluster();
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> given) {
        if (!channel.equals(Outbox.OUTPUTS)) {
            return given;
        }
        Map<String, Object> config = writing();
        config.put(ProducerConfig.CLIENT_ID_CONFIG, given.get(ProducerConfig.CLIENT_ID_CONFIG));
        return config;
    }

    /** For the messages of jobs. They are small or mostly numbers, and compressing them costs more than it saves. */
    @Produces
    @ApplicationScoped
    Producer<String, byte[]> batching() {
        Map<String, Object> config = writing();
        config.putAll(Cluster.batching());
        return new KafkaProducer<>(config);
    }

    void close(@Disposes Producer<String, byte[]> batching) {
        batching.close(Duration.ZERO);
    }

    private Map<String, Object> writing() {
        Map<String, Object> config = cluster.connection();
        config.putAll(Cluster.writing());
        config.put(ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG, StringSerializer.class.getName());
        config.put(ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class.getName());
        // While the broker is away no message times out, so none is overtaken by a later one.
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.toString(Integer.MAX_VALUE));
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, Integer.MAX_VALUE);
        return config;
    }
}
