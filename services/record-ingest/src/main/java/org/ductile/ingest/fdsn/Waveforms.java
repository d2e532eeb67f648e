package org.ductile.ingest.fdsn;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ductile.formats.agency.SeedPiece;
import org.ductile.ingest.fdsn.FdsnException.Reason;
import org.ductile.ingest.fdsn.Sensor.Epoch;

/**
 * What a dataselect service has of a sensor's window. Gaps are never filled: of each channel only the unbroken piece with
 * the strongest shaking is kept, within the epoch that was open when the earthquake began.
 */
final class Waveforms {
    private static final int MAX_HALVINGS = 4;
    private static final Duration SLACK = Duration.ofSeconds(1);
    private static final Duration SHORTEST_PIECE = Duration.ofSeconds(2);

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    /** By channel code. */
    private final Map<String, String> shortfalls = new HashMap<>();

    private final Sensor sensor;

    /** A channel is whole if it covers the time from {@code origin} to {@code to}. */
    Waveforms(Sensor sensor, byte[] reply, Instant origin, Instant to) {
        this.sensor = sensor;
        for (Epoch channel : sensor.channels()) {
            SeedPiece piece = SeedPiece.of(reply, channel.id(), channel.start(), channel.end()).stream()
                    .filter(each -> !each.end().isBefore(each.start().plus(SHORTEST_PIECE)))
                    .max(Comparator.comparingDouble(SeedPiece::range))
                    .orElse(null);
            if (piece == null) {
                shortfalls.put(channel.code(), channel.code() + " has no data");
                continue;
            }
            kept.writeBytes(piece.bytes());
            if (piece.start().isAfter(origin.plus(SLACK)) || piece.end().isBefore(to.minus(SLACK))) {
                shortfalls.put(
                        channel.code(),
                        channel.code() + " is unbroken only from " + piece.start() + " to " + piece.end());
            }
        }
    }

    /** Asks for halves of the window where the whole is too much. */
    static byte[] download(Http http, FdsnSettings settings, Sensor sensor, Instant from, Instant to)
            throws FdsnException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int halvings = 0; ; halvings++) {
            int parts = 1 << halvings;
            Duration step = Duration.between(from, to).dividedBy(parts);
            all.reset();
            try {
                for (int part = 0; part < parts && all.size() <= Http.MAX_BYTES; part++) {
                    Instant start = from.plus(step.multipliedBy(part));
                    all.writeBytes(http.query(
                            settings.dataselect,
                            sensor.selection() + "&starttime=" + FdsnText.text(start) + "&endtime="
                                    + FdsnText.text(start.plus(step))));
                }
                return all.toByteArray();
            } catch (FdsnException e) {
                if (e.reason != Reason.TOO_LARGE || halvings == MAX_HALVINGS) {
                    throw e;
                }
            }
        }
    }

    byte[] miniSeed() {
        return kept.toByteArray();
    }

    boolean complete() {
        return shortfalls.isEmpty();
    }

    /** For every record of the sensor, since each horizontal bears on an assessment. */
    List<String> warnings() {
        return sensor.channels().stream()
                .filter(channel -> !channel.vertical() && shortfalls.containsKey(channel.code()))
                .map(channel -> "the shaking may be understated: " + shortfalls.get(channel.code()))
                .toList();
    }
}
