package org.ductile.messaging;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;

/** The names that a schema uses. */
final class SchemaNames {
    private SchemaNames() {}

    /** Its records and enums, and their fields and symbols as {@code Type.name}. */
    static Set<String> of(Schema schema) {
        Set<String> words = new HashSet<>();
        collect(schema, words);
        return words;
    }

    static List<Schema> children(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> schema.getFields().stream().map(Schema.Field::schema).toList();
            case UNION -> schema.getTypes();
            case ARRAY -> List.of(schema.getElementType());
            case MAP -> List.of(schema.getValueType());
            default -> List.of();
        };
    }

    private static void collect(Schema schema, Set<String> words) {
        String name = schema.getName();
        if (schema.getType() == Schema.Type.ENUM) {
            words.add(name);
            schema.getEnumSymbols().forEach(symbol -> words.add(name + "." + symbol));
        } else if (schema.getType() == Schema.Type.RECORD) {
            if (!words.add(name)) {
                return;
            }
            schema.getFields().forEach(field -> words.add(name + "." + field.name()));
        }
        children(schema).forEach(child -> collect(child, words));
    }
}
