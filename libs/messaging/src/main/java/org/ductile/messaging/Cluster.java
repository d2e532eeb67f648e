package org.ductile.messaging;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.ductile.core.InvalidInputException;

/**
 * A Kafka cluster and the prefix of Ductile's topics on it. Every Kafka client gets its settings here.
 *
 * @param settings for every client, under Kafka's names, such as those of TLS and SASL
 */
public record Cluster(String bootstrap, String prefix, Map<String, String> settings) {
    public Cluster(String bootstrap, String prefix) {
        this(bootstrap, prefix, Map.of());
    }

    public Cluster {
        settings = Map.copyOf(settings);
        if (!prefix.matches("[A-Za-z0-9._-]{0,100}")) {
            throw new InvalidInputException(
                    "the topic prefix may have up to 100 letters, digits, dots, dashes and underscores, but is '"
                            + prefix + "'");
        }
    }

    public String name(Topic topic) {
        return prefix + topic.suffix();
    }

    /** The settings that all clients share, in a map that the caller may change. */
    public Map<String, Object> connection() {
        Map<String, Object> config = new HashMap<>();
        config.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
        config.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
        config.putAll(settings);
        config.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrap);
        return config;
    }

    /** How every producer writes. Of Kafka's codecs only gzip needs no native library. */
    public static Map<String, Object> writing() {
        return Map.of(
                ProducerConfig.ACKS_CONFIG,
                "all",
                ProducerConfig.LINGER_MS_CONFIG,
                0,
                ProducerConfig.COMPRESSION_TYPE_CONFIG,
                "gzip",
                ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG,
                1,
                ProducerConfig.MAX_REQUEST_SIZE_CONFIG,
                Topic.LIMIT_BYTES,
                ProducerConfig.BUFFER_MEMORY_CONFIG,
                4L * Topic.LIMIT_BYTES);
    }

    /** How the services write the messages of jobs, over {@link #writing}. A flush or a commit ends the wait for more. */
    public static Map<String, Object> batching() {
        return Map.of(ProducerConfig.LINGER_MS_CONFIG, 20, ProducerConfig.COMPRESSION_TYPE_CONFIG, "none");
    }

    /** A producer that keeps trying to deliver what it has accepted until it is closed. */
    public Producer<String, byte[]> producer() {
        Map<String, Object> config = connection();
        config.putAll(writing());
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE);
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 10_000);
        return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    /**
     * A consumer of committed messages that belongs to no group.
     *
     * @param fetchWait how long the broker holds a fetch that finds nothing, which a seek has to wait for
     */
    public Consumer<String, byte[]> reader(Duration fetchWait) {
        Map<String, Object> config = connection();
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) fetchWait.toMillis());
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    public Admin admin() {
        return Admin.create(connection());
    }

    /** Creates the topics that are missing, with the cluster's default replication. Others are left as they are. */
    public void createTopics(Duration timeout) {
        int millis = (int) timeout.toMillis();
        try (Admin admin = admin()) {
            Set<String> present = admin.listTopics(new ListTopicsOptions().timeoutMs(millis))
                    .names()
                    .get();
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !present.contains(name(topic)))
                    .map(topic -> new NewTopic(name(topic), Optional.of(topic.partitions()), Optional.empty())
                            .configs(topic.config()))
                    .toList();
            CreateTopicsOptions options = new CreateTopicsOptions().timeoutMs(Math.max(millis, 30_000));
            for (KafkaFuture<Void> created :
                    admin.createTopics(missing, options).values().values()) {
                awaitCreation(created);
            }
        } catch (ExecutionException | KafkaException e) {
            throw unavailable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("interrupted while waiting for Kafka at " + bootstrap, e);
        }
    }

    /** Throws an {@link UnavailableException} unless these topics exist and this user may see them. */
    public void requireTopics(List<Topic> topics, Duration timeout) {
        try (Admin admin = admin()) {
            Set<String> present = admin.listTopics(new ListTopicsOptions().timeoutMs((int) timeout.toMillis()))
                    .names()
                    .get();
            List<String> missing = topics.stream()
                    .map(this::name)
                    .filter(name -> !present.contains(name))
                    .toList();
            if (!missing.isEmpty()) {
                throw new UnavailableException(
                        "these topics are missing, or this user may not use them: " + String.join(", ", missing));
            }
        } catch (ExecutionException | KafkaException e) {
            throw unavailable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("interrupted while waiting for Kafka at " + bootstrap, e);
        }
    }

    /** Leaves out the settings, which hold passwords. */
    @Override
    public String toString() {
        return bootstrap + "/" + prefix;
    }

    private static void awaitCreation(KafkaFuture<Void> created) throws ExecutionException, InterruptedException {
        try {
            created.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    /** A client's failure in plain words. */
    UnavailableException unavailable(Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof TimeoutException)) {
            root = root.getCause();
        }
        return new UnavailableException(
                root instanceof TimeoutException
                        ? "no Kafka broker answers at " + bootstrap
                        : "cannot use Kafka at " + bootstrap + ": " + root.getMessage(),
                failure);
    }
}
