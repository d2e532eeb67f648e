package org.ductile.ingest.fdsn;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times, numbers and tables as FDSN services write them. */
final class FdsnText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private FdsnText() {}

    static String text(Instant time) {
        return TIME.format(time);
    }

    /** Never with an exponent, which services refuse. */
    static String text(double number) {
        return String.format(Locale.ROOT, "%.5f", number);
    }

    static String text(byte[] reply) {
        return new String(reply, StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
    }

    /** A date or a time, in UTC unless it says otherwise. */
    static Instant time(String text) {
        if (!text.matches("\\d{4}-.*")) {
            throw new DateTimeException("not a time: " + excerpt(text));
        }
        String full = text.length() == 10 ? text + "T00:00:00" : text.replace(' ', 'T');
        return OffsetDateTime.parse(full.matches(".*(Z|[-+]\\d\\d:\\d\\d)") ? full : full + "Z")
                .toInstant();
    }

    /** The rows of format=text. */
    static List<List<String>> rows(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line ->
                        Arrays.stream(line.split("\\|", 32)).map(String::strip).toList())
                .toList();
    }

    /** A service's words, short and on one line. */
    static String excerpt(String text) {
        return text.substring(0, Math.min(text.length(), 200))
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }
}
