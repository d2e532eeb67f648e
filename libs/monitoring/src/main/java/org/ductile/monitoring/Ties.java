package org.ductile.monitoring;

import java.util.List;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Orientation;
import org.ductile.events.RecordInfo;
import org.ductile.methods.suite.SuiteRules;
import org.jspecify.annotations.Nullable;

/** Which stations stand for a building's ground: those that it names, and those within a radius, km, of its position. */
public record Ties(
        List<String> names,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Double radius) {
    /** km. */
    private static final double DEFAULT_RADIUS = 10;

    /** The mean radius, km. */
    private static final double EARTH_RADIUS = 6371.0088;

    static Ties of(MonitoredBuilding building) {
        return new Ties(building.getStations(), building.getLatitude(), building.getLongitude(), building.getRadius());
    }

    /** Whether a channel can stand for any building's ground: no vertical does, nor one in a structure or a borehole. */
    public static boolean counts(RecordInfo channel) {
        return channel.getOrientation() != Orientation.vertical && SuiteRules.isGround(channel);
    }

    public boolean hold(Station station) {
        if (names.stream().anyMatch(station::isCalled)) {
            return true;
        }
        if (radius == null && !names.isEmpty()) {
            return false;
        }
        Double distance = distance(station);
        return distance != null && distance <= (radius == null ? DEFAULT_RADIUS : radius);
    }

    /** Along the great circle, km, where both have a position. */
    @Nullable
    Double distance(Station station) {
        Double toLatitude = station.latitude();
        Double toLongitude = station.longitude();
        if (latitude == null || longitude == null || toLatitude == null || toLongitude == null) {
            return null;
        }
        double haversine = haversine(toLatitude - latitude)
                + Math.cos(Math.toRadians(latitude))
                        * Math.cos(Math.toRadians(toLatitude))
                        * haversine(toLongitude - longitude);
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    private static double haversine(double degrees) {
        double sine = Math.sin(Math.toRadians(degrees) / 2);
        return sine * sine;
    }
}
