package org.ductile.cli;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.csv.CSVFormat;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ductile.events.Companion;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Problem;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UnavailableException;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.stages.json.EventJson;

/** Gives the demo's dashboard something to show: invented buildings, and a simulated earthquake marked as a drill. */
final class Drill {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Four storeys whose stiffness, kN/m, and strength, kN, at the foot are given and taper upward. */
    private record Building(String id, String name, double latitude, double longitude, int stiffness, int strength) {
        String yaml() {
            return String.format(Locale.ROOT, """
                    name: %s
                    latitude: %s
                    longitude: %s
                    radius: 4
                    spectrum: {asce7: {sds: 1.0, sd1: 0.6, tl: 8}}
                    structure:
                      shear: {heights: [4, 3.5, 3.5, 3.5], masses: [310, 310, 310, 260], stiffnesses: %s, strengths: %s}
                    """, name, latitude, longitude, tapered(stiffness), tapered(strength));
        }

        private static List<Double> tapered(int foot) {
            return List.of(1.0 * foot, 0.9 * foot, 0.7 * foot, 0.45 * foot);
        }
    }

    private record Station(String name, double latitude, double longitude, double pga) {}

    private static final List<Building> BUILDINGS = List.of(
            new Building("harbour-offices", "Harbour offices", 34.010, -118.490, 160_000, 2200),
            new Building("hospital", "Hospital, east wing", 34.022, -118.470, 900_000, 9000),
            new Building("library", "Library", 34.030, -118.495, 400_000, 4500),
            new Building("hill-school", "Hill school", 34.105, -118.385, 600_000, 6000));

    private static final List<Station> STATIONS =
            List.of(new Station("Harbour", 34.018, -118.485, 0.3), new Station("Hill", 34.095, -118.400, 0.04));

    private Drill() {}

    /** Everything goes through Kafka, since the console may ask for a token. */
    static void stage(Cluster cluster, DuctileClient client) throws InterruptedException {
        try (Producer<String, byte[]> producer = cluster.producer()) {
            for (Building building : BUILDINGS) {
                byte[] value = Codec.encode(
                        EventJson.read(building.yaml().getBytes(StandardCharsets.UTF_8), MonitoredBuilding.class));
                producer.send(new ProducerRecord<>(cluster.name(Topic.BUILDINGS), building.id(), value))
                        .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            }
        } catch (ExecutionException | TimeoutException e) {
            throw new UnavailableException("Kafka did not take the drill's buildings", e);
        }
        client.ingest(STATIONS.stream().map(Drill::recording).iterator(), PATIENCE, receipt -> {
            Problem error = receipt.getError();
            if (error != null) {
                throw new UnavailableException("the drill's record was refused: " + error.getMessage());
            }
        });
    }

    private static RecordFile recording(Station station) {
        List<Accelerogram> pair = SimulatedMotions.generate(2, station.name().hashCode());
        Accelerogram east = pair.get(0);
        Accelerogram north = pair.get(1);
        StringBuilder text = new StringBuilder("time,EW,NS\n");
        for (int i = 0; i < Math.min(east.length(), north.length()); i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%.4f,%.6f,%.6f\n",
                    i * east.dt(),
                    east.at(i) * station.pga() / east.pga(),
                    north.at(i) * station.pga() / north.pga()));
        }
        String name = "drill-" + station.name().toLowerCase(Locale.ROOT) + ".csv";
        String metadata = "file,units,event,station,latitude,longitude,tags\n"
                + CSVFormat.RFC4180.format(
                        name,
                        "g",
                        "Simulated drill",
                        station.name(),
                        station.latitude(),
                        station.longitude(),
                        "simulated")
                + "\n";
        return RecordFile.newBuilder()
                .setId(name)
                .setName(name)
                .setContent(bytes(text.toString()))
                .setCompanions(List.of(new Companion("metadata.csv", bytes(metadata))))
                .setKind(RecordKind.drill)
                .build();
    }

    private static ByteBuffer bytes(String text) {
        return ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
    }
}
