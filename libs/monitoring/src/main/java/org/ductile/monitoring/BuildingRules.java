package org.ductile.monitoring;

import java.util.List;
import org.ductile.contract.Constraints;
import org.ductile.core.Identifiers;
import org.ductile.core.InvalidInputException;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Request;
import org.ductile.methods.histories.BuildingHistory;
import org.ductile.methods.spectrum.DesignSpectra;

/** What a building must have to be watched. */
public final class BuildingRules {
    private BuildingRules() {}

    /**
     * Checks all that needs no analysis. The id may be absent.
     *
     * @throws InvalidInputException with the field at fault
     */
    public static void check(MonitoredBuilding building) {
        Constraints.check(building);
        String id = building.getId();
        if (id != null) {
            Identifiers.check(id);
        }
        checkTies(building);
        List<Double> limits = building.getDriftLimits();
        for (int i = 1; i < limits.size(); i++) {
            if (limits.get(i) <= limits.get(i - 1)) {
                throw new InvalidInputException("driftLimits[" + i + "]", "must be above the limit before it");
            }
        }
        Request request = request(building, 0);
        BuildingHistory.check(request);
        DesignSpectra.of(request);
    }

    private static void checkTies(MonitoredBuilding building) {
        boolean placed = building.getLatitude() != null;
        if (placed != (building.getLongitude() != null)) {
            throw new InvalidInputException(
                    placed ? "longitude" : "latitude", "is missing; a position needs both latitude and longitude");
        }
        if (!placed && building.getRadius() != null) {
            throw new InvalidInputException("radius", "needs the building's latitude and longitude");
        }
        if (!placed && building.getStations().isEmpty()) {
            throw new InvalidInputException(
                    "stations",
                    "name at least one, or give latitude and longitude; otherwise no record can reach the building");
        }
        for (int i = 0; i < building.getStations().size(); i++) {
            if (building.getStations().get(i).isBlank()) {
                throw new InvalidInputException("stations[" + i + "]", "must not be blank");
            }
        }
    }

    /** The building as the other stages take it, shaken along a direction in degrees. */
    static Request request(MonitoredBuilding building, double direction) {
        Request request = Request.newBuilder().setDirection(direction).build();
        request.setStructure(building.getStructure());
        request.setSpectrum(building.getSpectrum());
        return request;
    }
}
