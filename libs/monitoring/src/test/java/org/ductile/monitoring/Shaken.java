package org.ductile.monitoring;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ductile.events.Arrival;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.json.EventJson;

/** Buildings, and channels of one station whose motions are kept to assess them with. */
abstract class Shaken {
    static final double G = 9.80665;
    static final String STOREY =
            "structure: {damping: 0, shear: {heights: [3], masses: [100], stiffnesses: [10000]%s}}\n";
    static final String ELASTIC = STOREY.formatted("");
    static final String NAMED = "stations: [ci.abc]\n";

    private final Map<String, Accelerogram> motions = new HashMap<>();

    Assessment assess(String building, CatalogueEntry... channels) {
        return new Assessor(
                        arrival(channels),
                        entry -> Objects.requireNonNull(
                                motions.get(entry.getInfo().getId())))
                .assess(building(building))
                .getAssessment();
    }

    static Arrival arrival(CatalogueEntry... channels) {
        return new Arrival("test", RecordKind.live, 0L, null, List.of(channels));
    }

    static MonitoredBuilding building(String yaml) {
        MonitoredBuilding building =
                EventJson.read(("id: b\n" + yaml).getBytes(StandardCharsets.UTF_8), MonitoredBuilding.class);
        BuildingRules.check(building);
        return building;
    }

    CatalogueEntry step(String component, double g) {
        double[] samples = new double[400];
        Arrays.fill(samples, g);
        return channel(component + g, component, new Accelerogram(0.005, samples));
    }

    CatalogueEntry step(String component, double g, double azimuth) {
        CatalogueEntry channel = step(component, g);
        channel.getInfo().setAzimuth(azimuth);
        return channel;
    }

    /** What a channel senses that points so many degrees from the first motion towards the second. */
    CatalogueEntry sensed(List<Accelerogram> pair, double degrees) {
        double angle = Math.toRadians(degrees);
        double[] samples = new double[Math.max(pair.get(0).length(), pair.get(1).length())];
        Arrays.setAll(
                samples,
                i -> Math.cos(angle) * pair.get(0).at(i)
                        + Math.sin(angle) * pair.get(1).at(i));
        return channel(
                "at " + degrees, "at " + degrees, new Accelerogram(pair.get(0).dt(), samples));
    }

    private CatalogueEntry channel(String id, String component, Accelerogram motion) {
        motions.put(id, motion);
        RecordInfo info = RecordInfo.newBuilder()
                .setId(id)
                .setHash(id)
                .setName(id)
                .setFormat("test")
                .setNetwork("CI")
                .setStation("ABC")
                .setRecording("one")
                .setComponent(component)
                .setNpts(motion.length())
                .setDt(motion.dt())
                .setPga(motion.pga())
                .setPgv(0)
                .setPgd(0)
                .setArias(0)
                .setCav(0)
                .setDuration5to95(0)
                .build();
        return new CatalogueEntry(info, 0, 0L);
    }
}
