package org.ductile.ingest.fdsn;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ductile.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The settings below {@code ductile.fdsn}, checked. */
public final class FdsnSettings {
    public static final String PREFIX = "ductile.fdsn.";
    public static final Set<String> NAMES = Set.of(
            "url",
            "event-url",
            "station-url",
            "dataselect-url",
            "event-query",
            "min-magnitude",
            "radius",
            "networks",
            "stations",
            "channels",
            "since",
            "interval",
            "look-back",
            "duration",
            "timeout",
            "page-size");
    private static final Set<String> OWN_PARAMETERS =
            Set.of("start", "starttime", "end", "endtime", "minmag", "minmagnitude", "orderby", "limit", "offset");

    final URI event;
    final URI station;
    final URI dataselect;
    final String eventQuery;
    final double minMagnitude;
    /** From the epicentre to the farthest station, km. */
    final double radius;

    final String networks;
    final String stations;
    final String channels;
    final @Nullable Instant since;
    final Duration interval;
    final Duration lookBack;
    final Duration duration;
    final Duration timeout;
    final int pageSize;

    private FdsnSettings(Map<String, String> given) {
        event = service(given, "event");
        station = service(given, "station");
        dataselect = service(given, "dataselect");
        eventQuery = query(given.getOrDefault("event-query", ""));
        minMagnitude = number(given, "min-magnitude", 4, -2, 10);
        radius = number(given, "radius", 100, 0.1, 2000);
        networks = codes(given, "networks", "*");
        stations = codes(given, "stations", "*");
        channels = codes(given, "channels", "HN?,HG?,HL?,EN?");
        since = time(given.get("since"));
        interval = duration(given, "interval", "PT30S", "PT1S", "PT1H");
        lookBack = duration(given, "look-back", "PT24H", "PT10M", "P7D");
        duration = duration(given, "duration", "PT2M", "PT10S", "PT30M");
        timeout = duration(given, "timeout", "PT30S", "PT0.1S", "PT2M");
        pageSize = (int) number(given, "page-size", 200, 0, 20_000);
    }

    /** Empty if nothing is set. The names are without the prefix. */
    public static Optional<FdsnSettings> of(Map<String, String> given) {
        for (String name : given.keySet()) {
            if (!NAMES.contains(name)) {
                throw invalid(name, "is no setting; there are " + String.join(", ", new TreeSet<>(NAMES)));
            }
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(new FdsnSettings(given));
    }

    /** The service's address, ending in a slash. */
    private static URI service(Map<String, String> given, String service) {
        String name = given.containsKey(service + "-url") ? service + "-url" : "url";
        String text = given.get(name);
        if (text == null) {
            throw invalid("url", "is missing, and so is " + PREFIX + service + "-url");
        }
        String base = name.equals("url")
                ? text.replaceFirst("(/fdsnws)?/*$", "") + "/fdsnws/" + service + "/1/"
                : text.replaceFirst("(/query)?/*$", "") + "/";
        try {
            URI uri = new URI(base);
            if (base.matches("https?://[^?#@]+") && uri.getHost() != null) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw invalid(name, "is no address: " + e.getReason());
        }
        throw invalid(name, "must be an http or https address without a user or a query");
    }

    private static String query(String text) {
        for (String pair : text.isEmpty() ? new String[0] : text.split("&", -1)) {
            if (!pair.matches("\\w+=([\\w.,:*?+-]|%\\p{XDigit}{2})+")) {
                throw invalid("event-query", "must be URL-encoded pairs, such as minlatitude=32&maxlatitude=42");
            }
            if (OWN_PARAMETERS.contains(pair.substring(0, pair.indexOf('=')))) {
                throw invalid("event-query", "has " + pair + ", which the poller sets itself");
            }
        }
        return text;
    }

    private static String codes(Map<String, String> given, String name, String usual) {
        String text = given.getOrDefault(name, usual).replace(" ", "");
        if (!text.matches("[\\w*?,-]+")) {
            throw invalid(name, "must be codes with commas between them; ? and * are wildcards");
        }
        return text;
    }

    private static double number(Map<String, String> given, String name, double usual, double min, double max) {
        String text = given.get(name);
        double value = text == null ? usual : text.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max)) {
            throw invalid(name, "must be a number from " + min + " to " + max + ", but is " + text);
        }
        return value;
    }

    private static Duration duration(Map<String, String> given, String name, String usual, String min, String max) {
        String text = given.getOrDefault(name, usual);
        String rule = "must be an ISO 8601 duration from " + min + " to " + max + ", but is " + text;
        try {
            Duration value = Duration.parse(text);
            if (value.compareTo(Duration.parse(min)) < 0 || value.compareTo(Duration.parse(max)) > 0) {
                throw invalid(name, rule);
            }
            return value;
        } catch (DateTimeException e) {
            throw invalid(name, rule);
        }
    }

    private static @Nullable Instant time(@Nullable String text) {
        try {
            return text == null ? null : FdsnText.time(text);
        } catch (DateTimeException e) {
            throw invalid("since", "must be a date or a time, such as 2019-07-01, but is " + text);
        }
    }

    private static InvalidInputException invalid(String name, String reason) {
        return new InvalidInputException(PREFIX + name, reason);
    }
}
