package org.ductile.console.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.ductile.console.auth.Tokens;
import org.ductile.console.view.View;
import org.ductile.console.view.Workload;
import org.ductile.contract.Problems;
import org.ductile.contract.Results;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.ingest.RecordFiles;
import org.ductile.stages.json.EventJson;
import org.eclipse.microprofile.config.Config;

/** Feeds the real view in place of Kafka, and answers in place of record-ingest and evaluation. */
@Singleton
class StandInBroker implements Broker {
    final List<Topic> sent = new CopyOnWriteArrayList<>();

    private final Cluster cluster = new Cluster("127.0.0.1:1", "t.");
    private final View view;
    private final TopologyTestDriver driver;

    StandInBroker(EventsResource events) {
        view = new View(cluster, Clock.systemUTC(), events::publish);
        Properties config = new Properties();
        config.put(StreamsConfig.STATE_DIR_CONFIG, "target/state/" + UUID.randomUUID());
        driver = new TopologyTestDriver(view.topology(), config);
        view.open(driver::getKeyValueStore);
    }

    @PreDestroy
    void stop() {
        driver.close();
    }

    @Singleton
    View view() {
        return view;
    }

    @Singleton
    static RecordSource samples() {
        return entry -> new Accelerogram(0.01, new double[] {0, 1});
    }

    @Singleton
    static Supplier<Workload.Snapshot> workload() {
        return () -> Workload.UNKNOWN;
    }

    @Singleton
    static Tokens tokens(Config config) {
        Map<String, String> settings = new HashMap<>();
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(Tokens.PREFIX)) {
                settings.put(name, config.getValue(name, String.class));
            }
        }
        return new Tokens(settings, Clock.systemUTC());
    }

    static Alert alert() {
        return EventJson.read("""
                {id: x, revision: 2, building: b, kind: live, level: lifeSafe, raised: '2026-01-01T00:00:00Z',
                 assessment: {id: s, building: b, buildingName: b, kind: live, earthquake: e, records: [],
                   level: lifeSafe, pga: 0.3, arrived: '', time: ''}}
                """.getBytes(UTF_8), Alert.class);
    }

    @Override
    public synchronized long send(Topic topic, String key, byte[] value) {
        Instant now = Instant.now();
        sent.add(topic);
        if (topic == Topic.REQUESTS || topic == Topic.BUILDINGS) {
            pipe(topic == Topic.BUILDINGS ? Topic.REGISTRY : topic, key, value, now);
        } else if (topic == Topic.CANCELLATIONS) {
            put(Topic.RESULTS, key, Results.failed(key, "", Problems.cancelled()), now);
        } else if (topic == Topic.ACKNOWLEDGEMENTS) {
            Alert seen = alert();
            seen.setAcknowledged(Codec.decode(value, Acknowledgement.class));
            put(Topic.ALERTS, "x", seen, now);
        }
        return now.toEpochMilli();
    }

    @Override
    public List<Receipt> ingest(Iterator<RecordFile> files) {
        List<Receipt> receipts = new ArrayList<>();
        files.forEachRemaining(file -> receipts.add(RecordFiles.ingest(file, new MemoryLibrary())));
        return receipts;
    }

    @Override
    public boolean catchUp(Topic... topics) {
        return true;
    }

    void put(Topic topic, String key, SpecificRecord event, Instant time) {
        pipe(topic, key, Codec.encode(event), time);
    }

    synchronized void pipe(Topic topic, String key, byte[] value, Instant time) {
        driver.createInputTopic(cluster.name(topic), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, value, time);
    }
}
