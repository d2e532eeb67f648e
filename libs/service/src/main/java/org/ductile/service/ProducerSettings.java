package org.ductile.service;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.ductile.messaging.Cluster;
import org.eclipse.microprofile.config.Config;

/** Gives the producers of {@link Outbox}'s channels the {@link Cluster}'s settings in place of the connector's. */
@Singleton
final class ProducerSettings implements ClientCustomizer<Map<String, Object>> {
    private final Cluster cluster;

    ProducerSettings(ServiceSettings settings) {
        cluster = settings.cluster();
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> given) {
        if (!channel.equals(Outbox.OUTPUTS) && !channel.equals(Outbox.BATCHED_OUTPUTS)) {
            return given;
        }
        Map<String, Object> config = cluster.connection();
        config.putAll(Cluster.writing());
        config.putAll(channel.equals(Outbox.BATCHED_OUTPUTS) ? Cluster.batching() : Map.of());
        config.put(ProducerConfig.CLIENT_ID_CONFIG, given.get(ProducerConfig.CLIENT_ID_CONFIG));
        config.put(ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG, StringSerializer.class.getName());
        config.put(ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class.getName());
        // While the broker is away no message times out, so none is overtaken by a later one.
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.toString(Integer.MAX_VALUE));
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, Integer.MAX_VALUE);
        return config;
    }
}
