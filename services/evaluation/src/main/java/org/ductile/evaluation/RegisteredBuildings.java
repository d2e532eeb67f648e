package org.ductile.evaluation;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.ductile.core.InvalidInputException;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Structure;
import org.ductile.messaging.Codec;
import org.ductile.monitoring.Unreadable;
import org.jspecify.annotations.Nullable;

/** The buildings of the topic registry, with those that a later release wrote and this one can only tie to stations. */
final class RegisteredBuildings {
    private static final int FINGERPRINT_AT = 2;

    final List<MonitoredBuilding> readable = new ArrayList<>();
    final List<Unreadable> unreadable = new ArrayList<>();
    private final Codec.Lookup schemas;

    RegisteredBuildings(Codec.Lookup schemas) {
        this.schemas = schemas;
    }

    /** Refuses a message that no release can have registered under this key. */
    void add(String key, byte[] message) {
        MonitoredBuilding building;
        try {
            building = Codec.decode(message, MonitoredBuilding.class);
        } catch (InvalidInputException e) {
            // Peeking also checks the message's lengths, before anything is allocated for them.
            if (e.field() == null
                    || !Codec.peek(message, MonitoredBuilding.class, "id").equals(Optional.of(key))) {
                throw e;
            }
            unreadable.add(new Unreadable(outline(key, asWritten(message).orElseThrow(() -> e)), e.field()));
            return;
        }
        if (!key.equals(building.getId())) {
            throw new InvalidInputException("id", "differs from the key");
        }
        readable.add(building);
    }

    private Optional<GenericRecord> asWritten(byte[] message) {
        Optional<Schema> writer = schemas.find(
                ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).getLong(FINGERPRINT_AT));
        if (writer.isEmpty()) {
            return Optional.empty();
        }
        // Avro's fast reader would load the Java classes that a schema's properties name.
        GenericData plain = new GenericData().setFastReaderEnabled(false);
        try {
            return Optional.of(new BinaryMessageDecoder<GenericRecord>(plain, writer.get()).decode(message));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static MonitoredBuilding outline(String id, GenericRecord written) {
        return MonitoredBuilding.newBuilder()
                .setId(id)
                .setName(value(written, "name") instanceof CharSequence name ? name.toString() : id)
                .setLatitude(number(written, "latitude"))
                .setLongitude(number(written, "longitude"))
                .setRadius(number(written, "radius"))
                .setStations(
                        value(written, "stations") instanceof List<?> names
                                ? names.stream().map(String::valueOf).toList()
                                : List.of())
                .setStructure(Structure.newBuilder().build())
                .build();
    }

    private static @Nullable Double number(GenericRecord written, String field) {
        return value(written, field) instanceof Double number ? number : null;
    }

    private static @Nullable Object value(GenericRecord written, String field) {
        return written.hasField(field) ? written.get(field) : null;
    }
}
