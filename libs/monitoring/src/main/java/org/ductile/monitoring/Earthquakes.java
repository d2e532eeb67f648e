package org.ductile.monitoring;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import org.ductile.events.Arrival;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.RecordInfo;
import org.jspecify.annotations.Nullable;

/**
 * Whether two recordings are of one earthquake, by the best clue that both have. In doubt they are not: a second alert
 * costs less than an earthquake that hides behind an old one.
 */
final class Earthquakes {
    /** Agencies differ by seconds. An event that is further off is an aftershock. */
    static final Duration ORIGINS = Duration.ofSeconds(16);

    /** Allows for the waves' travel and for the recorders' lead. */
    private static final Duration STARTS = Duration.ofMinutes(2);

    /** A name may be a region's, which its aftershocks share. */
    private static final Duration SAME_NAME = Duration.ofHours(1);

    private static final Duration NO_CLUE = Duration.ofMinutes(2);

    private Earthquakes() {}

    static EarthquakeClues clues(Arrival arrival, RecordInfo channel) {
        String event = channel.getEvent();
        return new EarthquakeClues(
                arrival.getEarthquake(),
                event == null || event.isBlank()
                        ? null
                        : event.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT),
                millis(channel.getEventTime()),
                millis(channel.getStart()),
                arrival.getArrived());
    }

    /** An id from the best clue, or else from a record's id. */
    static String id(EarthquakeClues clues, String record) {
        if (clues.getId() != null) {
            return clues.getId();
        }
        Long time = time(clues);
        return time != null
                ? Instant.ofEpochMilli(time).toString()
                : Objects.requireNonNullElse(clues.getName(), "record " + record);
    }

    static boolean same(EarthquakeClues one, EarthquakeClues other) {
        if (one.getId() != null && other.getId() != null) {
            return one.getId().equals(other.getId());
        }
        if (one.getOrigin() != null && other.getOrigin() != null) {
            return within(ORIGINS, one.getOrigin(), other.getOrigin());
        }
        Long first = time(one);
        Long second = time(other);
        if (first != null && second != null) {
            return within(areNamedApart(one, other) ? ORIGINS : STARTS, first, second);
        }
        if (one.getName() != null && other.getName() != null) {
            return one.getName().equals(other.getName()) && within(SAME_NAME, one.getArrived(), other.getArrived());
        }
        return isBlank(one) && isBlank(other) && within(NO_CLUE, one.getArrived(), other.getArrived());
    }

    /** Whether both the ids and the origin times tell them apart, which outweighs even a shared record. */
    static boolean areApart(EarthquakeClues one, EarthquakeClues other) {
        return areNamedApart(one, other)
                && one.getOrigin() != null
                && other.getOrigin() != null
                && !within(ORIGINS, one.getOrigin(), other.getOrigin());
    }

    /** A file gives its event's id as the name. */
    private static boolean areNamedApart(EarthquakeClues one, EarthquakeClues other) {
        if (one.getId() != null && other.getId() != null) {
            return !one.getId().equals(other.getId());
        }
        return one.getName() != null
                && other.getName() != null
                && !one.getName().equals(other.getName());
    }

    /** When it happened, as well as is known. No clock can put that after the recording's arrival. */
    static Instant when(EarthquakeClues clues) {
        long arrived = clues.getArrived();
        return Instant.ofEpochMilli(Math.min(arrived, Objects.requireNonNullElse(time(clues), arrived)));
    }

    /** Fills gaps only, so that a run of aftershocks cannot drag one earthquake along with it. */
    static void fill(EarthquakeClues known, EarthquakeClues added) {
        for (int field = 0; field < known.getSchema().getFields().size(); field++) {
            if (known.get(field) == null) {
                known.put(field, added.get(field));
            }
        }
    }

    private static boolean isBlank(EarthquakeClues clues) {
        return clues.getId() == null && clues.getName() == null && time(clues) == null;
    }

    private static @Nullable Long time(EarthquakeClues clues) {
        return clues.getOrigin() != null ? clues.getOrigin() : clues.getStart();
    }

    static boolean within(Duration window, long one, long other) {
        return Math.abs(one - other) <= window.toMillis();
    }

    /** A time that cannot be used is no clue. Recorders without a clock start at 1970. */
    static @Nullable Long millis(@Nullable String time) {
        try {
            long millis = time == null ? 0 : Instant.parse(time).toEpochMilli();
            return millis >= 0 && millis < Duration.ofDays(1).toMillis() ? null : Long.valueOf(millis);
        } catch (DateTimeParseException | ArithmeticException e) {
            return null;
        }
    }
}
