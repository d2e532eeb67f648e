package org.ductile.console.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.events.Alert;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DeadLetter;
import org.ductile.events.Delivery;
import org.ductile.events.FeedStatus;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Progress;
import org.ductile.events.RecordKind;
import org.ductile.events.RecordSpectra;
import org.ductile.events.Result;
import org.ductile.messaging.Topic;
import org.ductile.service.flow.Incoming;
import org.jspecify.annotations.Nullable;

/** The topics that the view follows, and how it indexes the messages of each. */
public enum ViewTopic {
    REQUESTS(Topic.REQUESTS, "analysis"),
    PROGRESS(Topic.PROGRESS, "analysis"),
    RESULTS(Topic.RESULTS, "analysis"),
    RECORDS(Topic.CATALOGUE, "record"),
    SPECTRA(Topic.RECORD_SPECTRA, "record"),
    BUILDINGS(Topic.REGISTRY, "building"),
    ASSESSMENTS(Topic.ASSESSMENTS, "assessment"),
    ALERTS(Topic.ALERTS, "alert"),
    FEEDS(Topic.FEEDS, "feed"),
    DEAD_LETTERS(Topic.DEAD_LETTERS, "dead-letter");

    /** Lists of things that have no order in time run by id. */
    private static final long BY_ID = 0;

    final Topic topic;
    final String event;

    ViewTopic(Topic topic, String event) {
        this.topic = topic;
        this.event = event;
    }

    /** The group of a building's assessments or alerts, or of everything. */
    public static String group(@Nullable String building) {
        return building == null ? TopicStore.ALL : "building " + building;
    }

    /** The part of a group of alerts that nobody has acknowledged. */
    public static String open(String group) {
        return "open " + group;
    }

    /** The part of a group of alerts that someone has. */
    public static String acknowledged(String group) {
        return "acknowledged " + group;
    }

    /** The part of a building's assessments that is real and current. */
    public static String live(String group) {
        return "live " + group;
    }

    /** Refuses a message that is not of the topic's type. */
    StoreEntry entry(Incoming message, long written) {
        return switch (this) {
            case REQUESTS -> Submissions.entry(message, written);
            case PROGRESS -> {
                Progress progress = message.decode(Progress.class);
                yield new StoreEntry(progress.getId(), written, Json.of(progress), List.of());
            }
            case RESULTS -> result(message.decode(Result.class), written);
            case RECORDS -> {
                CatalogueEntry entry = message.decode(CatalogueEntry.class);
                yield new StoreEntry(entry.getInfo().getId(), written, Json.of(entry.getInfo()), List.of());
            }
            case SPECTRA ->
                new StoreEntry(
                        message.decode(RecordSpectra.class).getInfo().getId(), written, Json.object(), List.of());
            case BUILDINGS -> {
                MonitoredBuilding building = message.decode(MonitoredBuilding.class);
                String id = Objects.requireNonNullElse(building.getId(), String.valueOf(message.key()));
                yield new StoreEntry(id, BY_ID, Json.of(building).put("id", id), List.of());
            }
            case ASSESSMENTS -> assessment(message.decode(Assessment.class), written);
            case ALERTS -> alert(message.decode(Alert.class), written);
            case FEEDS -> {
                FeedStatus feed = message.decode(FeedStatus.class);
                yield new StoreEntry(feed.getName(), BY_ID, Json.of(feed), List.of());
            }
            case DEAD_LETTERS -> deadLetter(message, written);
        };
    }

    private static StoreEntry result(Result result, long written) {
        ObjectNode row = Json.object()
                .put("status", result.getStatus().name())
                .put("hash", result.getRequestHash())
                .put("finished", Instant.ofEpochMilli(written).toString());
        if (result.getError() != null) {
            row.set("error", Json.of(result.getError()));
        }
        return new StoreEntry(result.getId(), written, row, List.of());
    }

    private static StoreEntry assessment(Assessment assessment, long written) {
        List<String> groups = new ArrayList<>(List.of(group(assessment.getBuilding())));
        if (assessment.getKind() == RecordKind.live) {
            groups.add(live(group(assessment.getBuilding())));
        }
        return new StoreEntry(assessment.getId(), millis(assessment.getTime(), written), Json.of(assessment), groups);
    }

    private static StoreEntry alert(Alert alert, long written) {
        String building = group(alert.getBuilding());
        List<String> groups = alert.getAcknowledged() == null
                ? List.of(building, open(building), open(TopicStore.ALL))
                : List.of(building, acknowledged(building), acknowledged(TopicStore.ALL));
        return new StoreEntry(alert.getId(), millis(alert.getRaised(), written), Json.of(alert), groups);
    }

    private static StoreEntry deadLetter(Incoming message, long written) {
        DeadLetter letter = message.decode(DeadLetter.class);
        Delivery lost = letter.getMessage();
        String id = message.partition() + "-" + message.offset();
        ObjectNode row = Json.object()
                .put("id", id)
                .put("service", letter.getService())
                .put("topic", lost.getTopic())
                .put("key", lost.getKey())
                .put("size", lost.getSize())
                .put("time", Instant.ofEpochMilli(written).toString())
                .put(
                        "whole",
                        lost.getSize() > 0 && lost.getSize() == lost.getValue().remaining());
        row.set("error", Json.of(letter.getError()));
        return new StoreEntry(id, written, row, List.of());
    }

    static long millis(String time, long otherwise) {
        try {
            return Math.max(0, Instant.parse(time).toEpochMilli());
        } catch (DateTimeParseException | ArithmeticException e) {
            return otherwise;
        }
    }
}
