package org.ductile.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.ductile.events.RecordListing;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.junit.jupiter.api.Test;

/** Keeps docs/reference/fields.md equal to what the schemas say. With -Dductile.update=true it rewrites the page. */
class ReferencePageTest {
    private static final List<Map.Entry<String, String>> LIMITS = List.of(
            Map.entry("min", "≥ %s"),
            Map.entry("above", "> %s"),
            Map.entry("max", "≤ %s"),
            Map.entry("below", "< %s"),
            Map.entry("maxItems", "up to %s items"),
            Map.entry("maxLength", "up to %s characters"));

    @Test
    void thePageFollowsTheSchemas() throws IOException {
        Set<Schema> records = new LinkedHashSet<>();
        List.of(Request.getClassSchema(), Result.getClassSchema(), RecordListing.getClassSchema())
                .forEach(schema -> collect(schema, records));
        String page = """
                # Reference of requests and results

                Generated from `schemas/` by `mvn test -pl libs/contract -am -Dductile.update=true`.
                Start at [Request](#request) or [Result](#result).
                """ + records.stream().map(ReferencePageTest::section).collect(Collectors.joining());
        Path file = Path.of(System.getProperty("ductile.root"), "docs", "reference", "fields.md");
        if (Boolean.getBoolean("ductile.update")) {
            Files.writeString(file, page);
        }

        assertThat(Files.readString(file).equals(page))
                .as("docs/reference/fields.md is current; its first lines say how to write it")
                .isTrue();
    }

    private static void collect(Schema schema, Set<Schema> records) {
        if (schema.isUnion()) {
            schema.getTypes().forEach(type -> collect(type, records));
        } else if (schema.getType() == Schema.Type.ARRAY) {
            collect(schema.getElementType(), records);
        } else if (schema.getType() == Schema.Type.RECORD && records.add(schema)) {
            schema.getFields().forEach(field -> collect(field.schema(), records));
        }
    }

    private static String section(Schema record) {
        StringBuilder text = new StringBuilder("\n## " + record.getName() + "\n\n" + oneLine(record.getDoc()));
        if (record.getObjectProp("oneOf") instanceof List<?> names) {
            text.append(names.stream()
                    .map(name -> "`" + name + "`")
                    .collect(Collectors.joining(", ", " Give one of ", ".")));
        }
        text.append("\n\n| field | type | default and limits | meaning |\n| --- | --- | --- | --- |\n");
        for (Schema.Field field : record.getFields()) {
            assertThat(field.doc())
                    .as("the doc of %s.%s", record.getName(), field.name())
                    .isNotBlank();
            text.append("| `%s` | %s | %s | %s |\n"
                    .formatted(field.name(), type(field.schema()), limits(field), oneLine(field.doc())));
        }
        return text.toString();
    }

    private static String type(Schema schema) {
        return switch (schema.getType()) {
            case UNION -> type(schema.getTypes().get(1));
            case ARRAY -> "list of " + type(schema.getElementType());
            case RECORD -> "[" + schema.getName() + "](#" + schema.getName().toLowerCase(java.util.Locale.ROOT) + ")";
            case ENUM -> String.join(", ", schema.getEnumSymbols());
            default -> schema.getType().getName();
        };
    }

    private static String limits(Schema.Field field) {
        List<String> parts = new ArrayList<>();
        Object preset = field.defaultVal();
        if (preset == null) {
            parts.add("required");
        } else if (preset instanceof Number || preset instanceof Boolean || preset instanceof String) {
            parts.add("default " + preset);
        }
        for (Map.Entry<String, String> limit : LIMITS) {
            if (field.getObjectProp(limit.getKey()) != null) {
                parts.add(String.format(limit.getValue(), field.getObjectProp(limit.getKey())));
            }
        }
        return String.join("; ", parts);
    }

    private static String oneLine(String doc) {
        return doc.replaceAll("\\s*\n\\s*\\*?\\s*", " ").replace("|", "\\|");
    }
}
