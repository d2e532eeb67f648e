package org.ductile.evaluation;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.ductile.contract.Constraints;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.Assessment;
import org.ductile.events.DamageLevel;
import org.ductile.events.Finding;
import org.ductile.events.Incident;
import org.ductile.events.Problem;
import org.ductile.events.RecordKind;
import org.ductile.messaging.Cluster;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.monitoring.Incidents;
import org.ductile.monitoring.Incidents.Change;
import org.ductile.service.flow.Guard;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.service.streams.StatefulHandler;
import org.ductile.service.streams.Topologies;
import org.ductile.stages.json.EventJson;

/**
 * Publishes assessments, and raises, updates and acknowledges alerts, exactly once. Both inputs have the building's id
 * as their key, and the store keeps each building's incidents: for ever if they raised an alert, and else the latest.
 */
final class Alerts extends StatefulHandler {
    private static final String STORE = "incidents";

    /** For each building and kind. Every finding reads them all, and most earthquakes raise no alert. */
    private static final int QUIET_INCIDENTS = 50;

    private final Cluster cluster;
    private final MeterRegistry metrics;

    private Alerts(Cluster cluster, Guard guard, MeterRegistry metrics) {
        super(STORE, guard);
        this.cluster = cluster;
        this.metrics = metrics;
        // A series that is born at 1 shows no increase, and the first earthquake must show.
        String live = RecordKind.live.name();
        delay(live);
        Stream.of(DamageLevel.values())
                .forEach(level -> metrics.counter("ductile.assessments", "kind", live, "level", level.name()));
        Stream.of("raised", "worsened", "corrected", "acknowledged", "closed")
                .forEach(change -> metrics.counter("ductile.alerts", "kind", live, "change", change));
    }

    static Topology addTo(Topology topology, Cluster cluster, Guard guard, MeterRegistry metrics) {
        return Topologies.add(
                topology,
                cluster,
                STORE,
                () -> new Alerts(cluster, guard, metrics),
                Topic.FINDINGS,
                Topic.ACKNOWLEDGEMENTS);
    }

    @Override
    protected List<Outgoing> handle(Incoming message) {
        if (!message.topic().equals(cluster.name(Topic.FINDINGS))) {
            return acknowledge(message);
        }
        return message.value().length == 0
                ? close(Objects.requireNonNullElse(message.key(), ""))
                : weigh(message.decode(Finding.class));
    }

    private List<Outgoing> weigh(Finding finding) {
        String building = finding.getAssessment().getBuilding();
        RecordKind kind = finding.getAssessment().getKind();
        List<Incident> known = new ArrayList<>(incidents(prefix(building)));
        known.addAll(quiet(building, kind));
        Incidents.Outcome outcome = Incidents.weigh(known, finding, Instant.ofEpochMilli(now()));
        Alert alert = outcome.incident().getAlert();
        keep(outcome.incident());
        List<Outgoing> outputs = new ArrayList<>();
        for (Assessment assessment : outcome.assessments()) {
            outputs.add(Outgoing.of(Topic.ASSESSMENTS, assessment.getId(), assessment));
            metrics.counter(
                            "ductile.assessments",
                            "kind",
                            kind.name(),
                            "level",
                            assessment.getLevel().name())
                    .increment();
        }
        Change change = outcome.change();
        if (change == Change.RAISED) {
            store().delete(quietPrefix(building, kind) + alert.getId());
        }
        if (change == Change.RAISED || change == Change.WORSENED) {
            delay(kind.name())
                    .record(Duration.ofMillis(
                            Math.max(0, now() - finding.getClues().getArrived())));
        }
        if (change != Change.NONE) {
            outputs.add(announce(alert, change.name().toLowerCase(Locale.ROOT)));
        }
        return outputs;
    }

    private List<Outgoing> close(String building) {
        List<Outgoing> closed = new ArrayList<>();
        for (Incident incident : incidents(prefix(building))) {
            if (Incidents.close(incident, Instant.ofEpochMilli(now()))) {
                keep(incident);
                closed.add(announce(incident.getAlert(), "closed"));
            }
        }
        return closed;
    }

    private Timer delay(String kind) {
        return Timer.builder("ductile.alert.delay")
                .description("From a recording's arrival to the alert that it raises or worsens")
                .tag("kind", kind)
                .serviceLevelObjectives(Stream.of(1, 2, 5, 10, 30, 60, 300)
                        .map(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(metrics);
    }

    private List<Outgoing> acknowledge(Incoming message) {
        Acknowledgement seen = Codec.isAvro(message.value())
                ? message.decode(Acknowledgement.class)
                : EventJson.read(message.value(), Acknowledgement.class);
        Constraints.check(seen);
        byte[] kept = store().get(prefix(Objects.requireNonNullElse(message.key(), "")) + seen.getAlert());
        if (kept == null) {
            throw new InvalidInputException(
                    "alert", "the building that the message's key names has no alert '" + seen.getAlert() + "'");
        }
        Incident incident = Codec.decode(kept, Incident.class);
        if (!Incidents.acknowledge(incident, seen, Instant.ofEpochMilli(now()))) {
            return List.of();
        }
        keep(incident);
        return List.of(announce(incident.getAlert(), "acknowledged"));
    }

    private Outgoing announce(Alert alert, String change) {
        metrics.counter("ductile.alerts", "kind", alert.getKind().name(), "change", change)
                .increment();
        return Outgoing.of(Topic.ALERTS, alert.getId(), alert);
    }

    /** The latest incidents without an alert. Forgets the others. */
    private List<Incident> quiet(String building, RecordKind kind) {
        String prefix = quietPrefix(building, kind);
        List<Incident> quiet = incidents(prefix);
        quiet.sort(Comparator.comparing(incident -> incident.getClues().getArrived()));
        while (quiet.size() > QUIET_INCIDENTS) {
            store().delete(prefix + quiet.remove(0).getAlert().getId());
        }
        return quiet;
    }

    private List<Incident> incidents(String prefix) {
        List<Incident> incidents = new ArrayList<>();
        try (StringSerializer keys = new StringSerializer();
                KeyValueIterator<String, byte[]> kept = store().prefixScan(prefix, keys)) {
            kept.forEachRemaining(entry -> incidents.add(Codec.decode(entry.value, Incident.class)));
        }
        return incidents;
    }

    private void keep(Incident incident) {
        Alert alert = incident.getAlert();
        String building = alert.getBuilding();
        String prefix = Incidents.isRaised(incident) ? prefix(building) : quietPrefix(building, alert.getKind());
        store().put(prefix + alert.getId(), Codec.encode(incident));
    }

    private static String quietPrefix(String building, RecordKind kind) {
        return "quiet/" + kind + "/" + prefix(building);
    }

    /** With the length, no building's prefix starts another's. */
    private static String prefix(String building) {
        return "incident/" + building.length() + "/" + building + "/";
    }

    @Override
    protected List<Outgoing> refuse(Incoming message, Problem problem) {
        return List.of();
    }

    @Override
    protected List<Outgoing> expire(String name) {
        return List.of();
    }
}
