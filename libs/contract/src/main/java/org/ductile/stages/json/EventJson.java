package org.ductile.stages.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.ductile.core.InvalidInputException;

/** Events as plain JSON or YAML: no union wrappers, and fields with defaults may be left out. */
public final class EventJson {
    private EventJson() {}

    /** Reads an event. A number may have its unit. An unknown field or a wrong type is refused; ranges are checked when it is sent. */
    public static <T extends SpecificRecord> T read(byte[] jsonOrYaml, Class<T> type) {
        return type.cast(StrictReader.read(
                Documents.parse(jsonOrYaml), SpecificData.get().getSchema(type)));
    }

    /** Reads an event of which one field of text is given elsewhere, as in an address. The document may repeat it. */
    public static <T extends SpecificRecord> T read(byte[] jsonOrYaml, Class<T> type, String field, String value) {
        JsonNode document = Documents.parse(jsonOrYaml);
        if (document instanceof ObjectNode object) {
            if (object.hasNonNull(field) && !object.path(field).asText().equals(value)) {
                throw new InvalidInputException(field, "must be the id in the address, or be left out");
            }
            object.put(field, value);
        }
        return type.cast(StrictReader.read(document, SpecificData.get().getSchema(type)));
    }

    /** The id of a document that may be wrong in any other way. */
    public static Optional<String> peekId(byte[] jsonOrYaml) {
        try {
            JsonNode id = Documents.parse(jsonOrYaml).path("id");
            return id.isTextual() || id.isNumber() ? Optional.of(id.asText()) : Optional.empty();
        } catch (InvalidInputException unreadable) {
            return Optional.empty();
        }
    }

    /** One line of JSON, without null fields and empty lists. */
    public static String write(IndexedRecord event) {
        return PlainWriter.write(event, true);
    }

    /** The same without the fields that hold their defaults. */
    public static String writeWithoutDefaults(IndexedRecord event) {
        return PlainWriter.write(event, false);
    }
}
