package org.ductile.evaluation;

import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.events.MonitoredBuilding;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Ids;
import org.ductile.messaging.Topic;
import org.ductile.monitoring.BuildingRules;
import org.ductile.service.flow.Incoming;
import org.ductile.stages.json.EventJson;
import org.jspecify.annotations.Nullable;

/**
 * A checked message of the topic buildings.
 *
 * @param building with its id and name, or null if it is removed
 */
record Registration(String id, @Nullable MonitoredBuilding building) {
    static Registration of(Incoming message) {
        if (message.value().length == 0) {
            return new Registration(key(message), null);
        }
        MonitoredBuilding building = Codec.isAvro(message.value())
                ? message.decode(MonitoredBuilding.class)
                : EventJson.read(message.value(), MonitoredBuilding.class);
        String id = Objects.requireNonNullElseGet(building.getId(), () -> key(message));
        if (message.key() != null && !message.key().isEmpty() && !id.equals(message.key())) {
            throw new InvalidInputException("id", "differs from the message's key; give only one, or the same twice");
        }
        building.setId(id);
        building.setName(Objects.requireNonNullElse(building.getName(), id));
        BuildingRules.check(building);
        int size = Codec.encode(building).length;
        if (size > Topic.MAX_VALUE_BYTES) {
            throw new InvalidInputException("structure", Topic.tooLarge("the building", size));
        }
        return new Registration(id, building);
    }

    private static String key(Incoming message) {
        Ids.check(message.key());
        return Ids.usable(message.key())
                .orElseThrow(() -> new InvalidInputException("id", "is missing; give it as the message's key"));
    }
}
