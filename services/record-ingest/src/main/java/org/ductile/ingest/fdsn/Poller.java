package org.ductile.ingest.fdsn;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ductile.events.FollowedEarthquake;
import org.ductile.events.PollerPlace;
import org.ductile.events.RecordKind;
import org.ductile.ingest.feed.Heartbeat;
import org.ductile.ingest.feed.Intake;
import org.jboss.logging.Logger;

/**
 * Each look lists the recent events anew, which shows late, revised and deleted ones without any optional parameter of
 * FDSN, and then fetches the data that are due.
 *
 * <p>An earthquake's id is saved before any arrival bears it, and a sensor is noted only after its arrival is safe. A
 * crash can therefore repeat an arrival, but neither lose nor rename one.
 */
final class Poller {
    static final String NAME = "fdsn";
    private static final Logger LOG = Logger.getLogger(Poller.class);
    /** The period that one look adds, when it catches up or back-fills. */
    private static final Duration STRIDE = Duration.ofDays(7);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
    private static final Duration GIVE_UP = Duration.ofDays(7);
    private static final Duration MARGIN = Duration.ofHours(1);

    private final FdsnSettings settings;
    private final PollerLease lease;
    private final InstantSource clock;
    private final Heartbeat heartbeat;
    private final EventService events;
    private final Fetcher fetcher;
    private final PollerPlace place;
    private Instant nextLook = Instant.MIN;

    Poller(FdsnSettings settings, PollerLease lease, Intake intake, InstantSource clock) {
        this.settings = settings;
        this.lease = lease;
        this.clock = clock;
        long now = clock.millis();
        place = lease.load().orElseGet(() -> new PollerPlace(now, now, now, 0L, null, new ArrayList<>()));
        lease.save(place);
        heartbeat = new Heartbeat(NAME, settings.timeout.plusSeconds(10), intake, clock);
        Long lastRecord = place.getLastRecord();
        if (lastRecord != null) {
            heartbeat.delivered(Instant.ofEpochMilli(lastRecord));
        }
        Http http = new Http(settings.timeout, clock, () -> {
            lease.confirm();
            heartbeat.beat();
        });
        events = new EventService(settings, http);
        fetcher = new Fetcher(settings, http, intake, clock, this::delivered);
    }

    /** Looks if it is time to. Call it about once a second. */
    void tick() {
        Instant now = Instant.ofEpochMilli(clock.millis());
        if (now.isBefore(nextLook) || now.toEpochMilli() < place.getPausedUntil()) {
            heartbeat.beat();
            return;
        }
        nextLook = now.plus(settings.interval);
        List<String> problems = new ArrayList<>();
        try {
            look(now, problems);
        } catch (FdsnException e) {
            problems.add(0, e.text());
            place.setPausedUntil(clock.millis() + e.pause.toMillis());
        }
        save();
        for (FollowedEarthquake quake : place.getEarthquakes()) {
            if (quake.getProblem() != null && !quake.getWithdrawn()) {
                problems.add(quake.getId() + ": " + quake.getProblem());
            }
        }
        heartbeat.looked(problems.isEmpty() ? null : summary(problems));
    }

    private void look(Instant now, List<String> problems) throws FdsnException {
        try {
            listRecent(now, problems);
            backFill(problems);
        } catch (FdsnException e) {
            // Known earthquakes need no catalogue.
            if (e.reason == FdsnException.Reason.BUSY) {
                throw e;
            }
            problems.add(0, e.text());
        }
        save();
        List<FollowedEarthquake> due = place.getEarthquakes().stream()
                .filter(quake -> !quake.getWithdrawn() && !quake.getFinished())
                .filter(quake -> now.toEpochMilli()
                        >= Math.max(quake.getDue(), quake.getAnchor() + settings.duration.toMillis()))
                .sorted(Comparator.comparing(FollowedEarthquake::getKind).thenComparingLong(FollowedEarthquake::getDue))
                .toList();
        for (FollowedEarthquake quake : due) {
            fetch(quake);
            save();
            if (clock.instant().isAfter(nextLook)) {
                break;
            }
        }
    }

    private void listRecent(Instant now, List<String> problems) throws FdsnException {
        Instant listed = Instant.ofEpochMilli(Math.min(place.getListed(), now.toEpochMilli()));
        Instant from = later(Instant.ofEpochMilli(place.getBegan()), listed.minus(settings.lookBack));
        Instant to = now.isBefore(listed.plus(STRIDE)) ? now : listed.plus(STRIDE);
        if (from.isBefore(to)) {
            follow(from, to, RecordKind.live, problems);
            place.setListed(to.toEpochMilli());
        }
        long forgotten = listed.minus(settings.lookBack).minus(MARGIN).toEpochMilli();
        List<FollowedEarthquake> kept = new ArrayList<>(place.getEarthquakes());
        kept.removeIf(quake -> (quake.getFinished() || quake.getWithdrawn()) && quake.getTime() < forgotten);
        place.setEarthquakes(kept);
    }

    /** Goes back in time by one stride, once the last has been tried. */
    private void backFill(List<String> problems) throws FdsnException {
        Instant to = Instant.ofEpochMilli(place.getBackFilled());
        Instant since = settings.since;
        if (since != null
                && since.toEpochMilli() < to.toEpochMilli()
                && place.getEarthquakes().size() < EventService.MAX_EVENTS
                && place.getEarthquakes().stream()
                        .noneMatch(quake -> quake.getKind() == RecordKind.archive
                                && quake.getTries() == 0
                                && !quake.getWithdrawn())) {
            Instant from = later(since, to.minus(STRIDE));
            follow(from, to, RecordKind.archive, problems);
            place.setBackFilled(from.toEpochMilli());
        }
    }

    private void follow(Instant from, Instant to, RecordKind kind, List<String> problems) throws FdsnException {
        EventTracker.update(
                place.getEarthquakes(), events.list(from, to, problems::add), from, to, kind, clock.millis());
    }

    private void fetch(FollowedEarthquake quake) throws FdsnException {
        long now = clock.millis();
        List<String> problems = new ArrayList<>();
        // Set first, so that an earthquake whose requests hang goes behind the others.
        quake.setDue(now);
        try {
            fetcher.fetch(quake, problems::add);
        } catch (FdsnException e) {
            if (e.endsTheLook()) {
                throw e;
            }
            problems.add(e.text());
        }
        problems.stream().limit(20).forEach(problem -> LOG.warnf("%s: %s", quake.getId(), problem));
        quake.setProblem(problems.isEmpty() ? null : summary(problems));
        long wait = Math.min(settings.interval.toMillis() << Math.min(quake.getTries(), 20), LONGEST_WAIT.toMillis());
        quake.setDue(now + wait);
        quake.setTries(quake.getTries() + 1);
        quake.setFinished(
                problems.isEmpty()
                        ? now >= quake.getAnchor() + settings.lookBack.toMillis()
                        : now >= quake.getSeen() + GIVE_UP.toMillis());
    }

    private void delivered() {
        long now = clock.millis();
        place.setLastRecord(now);
        heartbeat.delivered(Instant.ofEpochMilli(now));
    }

    private void save() {
        lease.confirm();
        lease.save(place);
    }

    private static String summary(List<String> problems) {
        return problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
    }

    private static Instant later(Instant a, Instant b) {
        return a.isAfter(b) ? a : b;
    }
}
