package org.ductile.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ductile.messaging.LaterRelease.adding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.specific.SpecificData;
import org.ductile.events.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedSchemasTest {
    @Test
    void everyFrozenSchemaIsPackagedAndCompatibleInBothDirections() throws Exception {
        for (Path file : schemasUnder(Path.of(System.getProperty("ductile.root"), "schemas", "released"))) {
            Schema frozen = new Schema.Parser().parse(file.toFile());
            Class<?> type = Class.forName(frozen.getFullName());

            assertThat(ReleasedSchemas.of(type)).as("%s", file).contains(frozen);
            assertThat(breaches(frozen, SpecificData.get().getSchema(type)))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @Test
    void theCheckTellsSafeChangesFromBreaches() throws IOException {
        Schema old = Request.getClassSchema();
        Schema optional = adding(old, "Request", "fields", "{\"name\": \"x\", \"type\": \"int\", \"default\": 0}");
        Schema required = adding(old, "Request", "fields", "{\"name\": \"x\", \"type\": \"int\"}");
        Schema widened = adding(old, "Request", "fields", "{\"name\": \"x\", \"type\": \"long\", \"default\": 0}");
        Schema choice = adding(old, "Combination", "symbols", "\"rosenblueth\"");

        assertThat(breaches(old, optional)).isEmpty();
        assertThat(breaches(old, choice)).isEmpty();
        assertThat(breaches(old, required)).containsExactly("backward READER_FIELD_MISSING_DEFAULT_VALUE x");
        assertThat(breaches(required, old)).containsExactly("forward READER_FIELD_MISSING_DEFAULT_VALUE x");
        assertThat(breaches(optional, widened)).singleElement().asString().startsWith("forward TYPE_MISMATCH");
        assertThat(breaches(choice, old)).isNotEmpty().allMatch(breach -> breach.startsWith("backward MISSING_"));
    }

    @Test
    void everyEnumThatIsNoOptionHasADefault() {
        Set<String> options = SchemaNames.of(Request.getClassSchema());
        assertThat(ReleasedSchemas.types().stream()
                        .flatMap(type -> enums(SpecificData.get().getSchema(type)))
                        .filter(each -> each.getEnumDefault() == null && !options.contains(each.getName()))
                        .map(Schema::getName))
                .as("no stage can stand in for another")
                .containsOnly("StageName");
    }

    @Test
    void everyTypeThatAServiceDecodesIsFrozen() throws IOException {
        Pattern decoding = Pattern.compile("[.]decode\\([^;]*?(\\w+)[.]class");
        Set<String> decoded = new TreeSet<>();
        for (String module : List.of("services", "libs/service")) {
            try (Stream<Path> files = Files.walk(Path.of(System.getProperty("ductile.root"), module))) {
                for (Path file : files.filter(path -> path.toString().matches(".*src.main.*[.]java"))
                        .toList()) {
                    decoding.matcher(Files.readString(file)).results().forEach(match -> decoded.add(match.group(1)));
                }
            }
        }
        assertThat(decoded)
                .contains("Incident", "GatherTally")
                .isSubsetOf(ReleasedSchemas.types().stream()
                        .map(Class::getSimpleName)
                        .toList());
    }

    /** An old reader may lack a new symbol: it refuses by name the events that use it, and reads the others. */
    private static List<String> breaches(Schema released, Schema current) {
        String symbols = "(\"symbols\":\\[(\"\\w+\")[^]]*])(,\"default\":\"\\w+\")?";
        Schema tolerant = new Schema.Parser().parse(released.toString().replaceAll(symbols, "$1,\"default\":$2"));
        return Stream.concat(faults("backward", current, released), faults("forward", tolerant, current))
                .toList();
    }

    private static Stream<String> faults(String direction, Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(fault -> direction + " " + fault.getType() + " " + fault.getMessage());
    }

    private static Stream<Schema> enums(Schema schema) {
        return schema.getType() == Schema.Type.ENUM
                ? Stream.of(schema)
                : SchemaNames.children(schema).stream().flatMap(ReleasedSchemasTest::enums);
    }

    @Test
    void freezingWritesTheSchemaOfEveryTopic(@TempDir Path releases) throws IOException {
        ReleasedSchemas.freeze(releases, 1);

        for (Topic topic : Topic.values()) {
            Path file = releases.resolve("1").resolve(topic.type().getSimpleName() + ".avsc");
            assertThat(new Schema.Parser().parse(file.toFile()))
                    .isEqualTo(SpecificData.get().getSchema(topic.type()));
        }
        assertThatThrownBy(() -> ReleasedSchemas.freeze(releases, 3)).hasMessageContaining("without gaps");
    }

    private static List<Path> schemasUnder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".avsc")).toList();
        }
    }
}
