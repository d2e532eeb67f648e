package org.ductile.ingest.fdsn;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ductile.ingest.fdsn.FdsnException.Reason;
import org.ductile.ingest.fdsn.Sensor.Epoch;

/** Finds the sensors around an epicentre, and their StationXML. */
record StationService(FdsnSettings settings, Http http) {
    private static final int MAX_SENSORS = 2000;
    private static final int MAX_HALVINGS = 5;
    private static final int COLUMNS = 17;

    /** The nearest first. */
    List<Sensor> around(Position epicentre, Instant time, Consumer<String> problems) throws FdsnException {
        String query = "format=text&level=channel&network=" + settings.networks + "&station=" + settings.stations
                + "&channel=" + settings.channels + "&starttime=" + FdsnText.text(time) + "&endtime="
                + FdsnText.text(time.plusSeconds(1)) + "&latitude=" + FdsnText.text(epicentre.latitude())
                + "&longitude="
                + FdsnText.text(epicentre.longitude());
        Map<String, Epoch> open = new TreeMap<>();
        Consumer<List<String>> take = row -> {
            try {
                Epoch epoch = epoch(row);
                if (!time.isBefore(epoch.start()) && time.isBefore(epoch.end())) {
                    open.putIfAbsent(epoch.id(), epoch);
                }
            } catch (IllegalArgumentException | DateTimeException e) {
                problems.accept("the list of channels has a bad row: " + FdsnText.excerpt(String.join("|", row)));
            }
        };
        ring(query, 0, settings.radius / Position.KM_PER_DEGREE, MAX_HALVINGS, take);
        List<Sensor> sensors = open.values().stream().collect(Collectors.groupingBy(Epoch::sensor)).entrySet().stream()
                .map(sensor ->
                        new Sensor(sensor.getKey(), sensor.getValue().get(0).position(), sensor.getValue()))
                .sorted(Comparator.comparingDouble((Sensor sensor) -> epicentre.distance(sensor.position()))
                        .thenComparing(Sensor::id))
                .toList();
        if (sensors.size() > MAX_SENSORS) {
            problems.accept("only the nearest " + MAX_SENSORS + " of " + sensors.size() + " sensors are fetched");
            return sensors.subList(0, MAX_SENSORS);
        }
        return sensors;
    }

    byte[] stationXml(Sensor sensor, Instant from, Instant to) throws FdsnException {
        return http.query(
                settings.station,
                "level=response&" + sensor.selection() + "&starttime=" + FdsnText.text(from) + "&endtime="
                        + FdsnText.text(to));
    }

    /** Radii are in degrees. */
    private void ring(String query, double inner, double outer, int halvings, Consumer<List<String>> rows)
            throws FdsnException {
        try {
            String radii =
                    (inner > 0 ? "&minradius=" + FdsnText.text(inner) : "") + "&maxradius=" + FdsnText.text(outer);
            FdsnText.rows(FdsnText.text(http.query(settings.station, query + radii)))
                    .forEach(rows);
        } catch (FdsnException e) {
            if (e.reason != Reason.TOO_LARGE || halvings == 0) {
                throw e;
            }
            ring(query, inner, (inner + outer) / 2, halvings - 1, rows);
            ring(query, (inner + outer) / 2, outer, halvings - 1, rows);
        }
    }

    /** The codes go into later queries, so they may only be letters and digits. */
    private static Epoch epoch(List<String> row) {
        if (row.size() < COLUMNS
                || !String.join("|", row.subList(0, 4)).matches("\\w{1,8}\\|\\w{1,8}\\|(--|\\w{0,8})\\|\\w{3}")) {
            throw new IllegalArgumentException("not a channel");
        }
        // A sensor's description may hold the separator, so the dates are counted from the end.
        String end = row.get(row.size() - 1);
        return new Epoch(
                row.get(0),
                row.get(1),
                row.get(2).replace("--", ""),
                row.get(3),
                new Position(Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5))),
                row.get(3).endsWith("Z") || row.get(9).matches("-?90(\\.0*)?"),
                FdsnText.time(row.get(row.size() - 2)),
                end.isEmpty() ? Instant.MAX : FdsnText.time(end));
    }
}
