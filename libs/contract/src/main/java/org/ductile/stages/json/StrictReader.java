package org.ductile.stages.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.ductile.contract.units.FieldUnits;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Spelling;
import org.ductile.core.Text;
import org.ductile.core.units.Measure;
import org.ductile.core.units.Quantities;

/** Turns a parsed document into the generated class of a schema. Names ignore case; nothing is skipped. */
final class StrictReader {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    private StrictReader() {}

    static Object read(JsonNode node, Schema schema) {
        return read(node, schema, "", List.of());
    }

    /** The fields are the value's own and the one around it. The first of them with a unit gives the value's. */
    private static Object read(JsonNode node, Schema schema, String path, List<Schema.Field> fields) {
        return switch (schema.getType()) {
            case RECORD -> record(node, schema, path, fields);
            case UNION ->
                read(node, schema.getTypes().get(schema.getTypes().get(0).isNullable() ? 1 : 0), path, fields);
            case ARRAY -> array(node, schema, path, fields);
            case ENUM -> keyword(node, schema, path);
            case STRING -> text(node, path);
            case DOUBLE -> quantity(node, path, fields);
            case INT -> (int) whole(node, path, Integer.MAX_VALUE);
            case LONG -> whole(node, path, Long.MAX_VALUE);
            case BOOLEAN -> truth(node, path);
            case BYTES -> bytes(node, path);
            default -> throw new IllegalStateException("No event uses " + schema.getType());
        };
    }

    private static Object record(JsonNode node, Schema schema, String path, List<Schema.Field> outer) {
        // In YAML, "history:" with nothing after it asks for the section with its defaults.
        if (!node.isObject() && !(node.isTextual() && node.asText().isEmpty())) {
            throw expected(
                    schema.getFields().isEmpty()
                            ? "an empty object, {}"
                            : "an object with fields, such as "
                                    + schema.getFields().get(0).name(),
                    node,
                    path);
        }
        SpecificData model = SpecificData.get();
        IndexedRecord record = (IndexedRecord) model.newRecord(null, schema);
        boolean[] given = new boolean[schema.getFields().size()];
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            Schema.Field field = field(schema, entry.getKey(), path);
            if (given[field.pos()]) {
                throw new InvalidInputException(child(path, field.name()), "is given twice");
            }
            if (!entry.getValue().isNull()) {
                given[field.pos()] = true;
                List<Schema.Field> fields = outer.isEmpty() ? List.of(field) : List.of(field, outer.get(0));
                record.put(field.pos(), read(entry.getValue(), field.schema(), child(path, field.name()), fields));
            }
        }
        for (Schema.Field field : schema.getFields()) {
            if (given[field.pos()]) {
                continue;
            }
            if (!field.hasDefaultValue()) {
                throw new InvalidInputException(child(path, field.name()), "is missing (" + field.doc() + ")");
            }
            record.put(field.pos(), model.deepCopy(field.schema(), model.getDefaultValue(field)));
        }
        return record;
    }

    private static Schema.Field field(Schema schema, String name, String path) {
        for (Schema.Field field : schema.getFields()) {
            if (field.name().equalsIgnoreCase(name.strip())) {
                return field;
            }
        }
        List<String> known = schema.getFields().stream().map(Schema.Field::name).toList();
        String quoted = Text.quote(name);
        if (name.strip().matches("\\d+") || Quantities.hasUnit(name)) {
            throw new InvalidInputException(
                    path.isEmpty() ? null : path,
                    "has the stray digits " + quoted + "; write a number with a decimal point, not a comma");
        }
        throw new InvalidInputException(
                child(path, quoted.substring(1, quoted.length() - 1)),
                known.isEmpty()
                        ? "unknown field; there are none here, so write {}"
                        : "unknown field; did you mean " + Spelling.nearest(name, known) + "? The fields here are "
                                + String.join(", ", known));
    }

    private static List<Object> array(JsonNode node, Schema schema, String path, List<Schema.Field> fields) {
        if (!node.isArray()) {
            // Not for a table or its rows, whose shape a lone value would leave to a guess.
            boolean flat = !path.endsWith("]")
                    && schema.getElementType().getType() != Schema.Type.ARRAY
                    && schema.getElementType().getType() != Schema.Type.RECORD;
            if (flat && node.isValueNode() && !node.asText().isBlank()) {
                return new ArrayList<>(List.of(read(node, schema.getElementType(), path, fields)));
            }
            throw expected("a list in square brackets", node, path);
        }
        List<Object> items = new ArrayList<>(node.size());
        boolean numbers = schema.getElementType().getType() == Schema.Type.DOUBLE;
        for (JsonNode item : node) {
            items.add(
                    numbers && item.isNumber()
                            ? item.doubleValue()
                            : read(item, schema.getElementType(), path + "[" + items.size() + "]", fields));
        }
        return items;
    }

    private static Object keyword(JsonNode node, Schema schema, String path) {
        for (String symbol : schema.getEnumSymbols()) {
            if (symbol.equalsIgnoreCase(node.asText().strip())) {
                return SpecificData.get().createEnum(symbol, schema);
            }
        }
        throw expected("one of " + String.join(", ", schema.getEnumSymbols()), node, path);
    }

    private static String text(JsonNode node, String path) {
        if (!node.isTextual() && !node.isNumber()) {
            throw expected("text", node, path);
        }
        return node.asText();
    }

    private static double quantity(JsonNode node, String path, List<Schema.Field> fields) {
        if (!node.isTextual() || NUMBER.matcher(node.asText().strip()).matches()) {
            return number(node, path);
        }
        Measure measure = fields.stream()
                .flatMap(field -> FieldUnits.of(field).stream())
                .findFirst()
                .orElse(Measure.NUMBER);
        try {
            return Quantities.parse(node.asText(), measure);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(path, e.reason());
        }
    }

    private static double number(JsonNode node, String path) {
        if (node.isNumber()) {
            return node.doubleValue();
        }
        if (NUMBER.matcher(node.asText().strip()).matches()) {
            return Double.parseDouble(node.asText());
        }
        throw expected("a number", node, path);
    }

    private static long whole(JsonNode node, String path, long limit) {
        double value = number(node, path);
        if (value != Math.rint(value) || Math.abs(value) > (double) limit) {
            throw expected("a whole number of at most " + limit, node, path);
        }
        return node.isIntegralNumber() ? node.longValue() : (long) value;
    }

    private static boolean truth(JsonNode node, String path) {
        return switch (node.asText().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false", node, path);
        };
    }

    private static ByteBuffer bytes(JsonNode node, String path) {
        try {
            return ByteBuffer.wrap(Base64.getDecoder().decode(text(node, path)));
        } catch (IllegalArgumentException e) {
            throw expected("Base64 text", node, path);
        }
    }

    private static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static InvalidInputException expected(String what, JsonNode node, String path) {
        String found = node.isObject() ? "an object" : node.isArray() ? "a list" : Text.quote(node.asText());
        return new InvalidInputException(path.isEmpty() ? null : path, "expected " + what + ", but found " + found);
    }
}
