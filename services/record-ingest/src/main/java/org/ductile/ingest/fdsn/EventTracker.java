package org.ductile.ingest.fdsn;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.ductile.events.FollowedEarthquake;
import org.ductile.events.RecordKind;

/** Keeps one entry for each earthquake, whatever the catalogue calls it and however it revises it. */
final class EventTracker {
    /** Events this close in time and place are one. Two real ones so close would share their records anyway. */
    private static final long SAME_MILLIS = 16_000;

    private static final double SAME_KM = 100;
    private static final int MAX_IDS = 50;

    private EventTracker() {}

    static Position epicentre(FollowedEarthquake quake) {
        return new Position(quake.getLatitude(), quake.getLongitude());
    }

    /** Takes in the complete list of a period. What it no longer has is withdrawn, until a later list has it again. */
    static void update(
            List<FollowedEarthquake> quakes,
            List<ListedEvent> listed,
            Instant from,
            Instant to,
            RecordKind kind,
            long now) {
        IdentityHashMap<FollowedEarthquake, ListedEvent> largest = new IdentityHashMap<>();
        for (ListedEvent event : listed) {
            // An id that has been published is the one to keep.
            FollowedEarthquake quake = quakes.stream()
                    .filter(known -> same(known, event))
                    .min(Comparator.comparing(known -> known.getSensors().isEmpty()))
                    .orElse(null);
            if (quake == null) {
                quake = begin(event, kind, now);
                quakes.add(quake);
            }
            for (String id : event.ids()) {
                if (!quake.getIds().contains(id) && quake.getIds().size() < MAX_IDS) {
                    quake.getIds().add(id);
                }
            }
            largest.merge(quake, event, (a, b) -> size(b) > size(a) ? b : a);
        }
        for (FollowedEarthquake quake : quakes) {
            ListedEvent event = largest.get(quake);
            if (event != null) {
                revise(quake, event);
            } else if (quake.getTime() > from.toEpochMilli() && quake.getTime() < to.toEpochMilli()) {
                quake.setWithdrawn(true);
            }
        }
    }

    private static boolean same(FollowedEarthquake quake, ListedEvent event) {
        return (Math.abs(quake.getTime() - event.time().toEpochMilli()) <= SAME_MILLIS
                        && epicentre(quake).distance(event.epicentre()) <= SAME_KM)
                || !Collections.disjoint(quake.getIds(), event.ids());
    }

    private static FollowedEarthquake begin(ListedEvent event, RecordKind kind, long now) {
        return FollowedEarthquake.newBuilder()
                .setId(event.id())
                .setIds(new ArrayList<>())
                .setKind(kind)
                .setTime(event.time().toEpochMilli())
                .setAnchor(event.time().toEpochMilli())
                .setLatitude(event.epicentre().latitude())
                .setLongitude(event.epicentre().longitude())
                .setSeen(now)
                .setSensors(new ArrayList<>())
                .build();
    }

    private static void revise(FollowedEarthquake quake, ListedEvent event) {
        long time = event.time().toEpochMilli();
        if (quake.getWithdrawn() || time != quake.getTime() || epicentre(quake).distance(event.epicentre()) > 0) {
            quake.setFinished(false);
            quake.setTries(0);
            quake.setDue(0);
        }
        if (Math.abs(time - quake.getAnchor()) > SAME_MILLIS) {
            quake.setAnchor(time);
            quake.getSensors().forEach(sensor -> sensor.setComplete(false));
        }
        quake.setWithdrawn(false);
        quake.setTime(time);
        quake.setLatitude(event.epicentre().latitude());
        quake.setLongitude(event.epicentre().longitude());
        quake.setDepth(event.depth());
        quake.setMagnitude(event.magnitude());
        quake.setRegion(event.region());
    }

    private static double size(ListedEvent event) {
        return Objects.requireNonNullElse(event.magnitude(), Double.NEGATIVE_INFINITY);
    }
}
