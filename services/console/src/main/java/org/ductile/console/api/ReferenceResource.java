package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificData;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.Responses;
import org.ductile.console.view.Json;
import org.ductile.messaging.Topic;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** What is fixed when the console is built: the example requests and the schemas of the topics. */
@Path("/")
@ApiResource
public class ReferenceResource {
    private static final String FIRST = "six-storey";
    private static final String ENDING = ".yaml";

    /** Those that need no files, by name, with the six-storey design first. */
    private final Map<String, ObjectNode> examples = new TreeMap<>();

    ReferenceResource() throws IOException {
        ClassPathUtils.consumeAsPaths(
                "examples/" + FIRST + ENDING, first -> read(Objects.requireNonNull(first.getParent())));
    }

    @GET
    @Path("examples")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Example requests, as YAML.")
    @APIResponse(responseCode = "200", ref = "ExamplePage")
    public Response examples(@BeanParam Paging paging) {
        return Responses.ok(paging.page(List.copyOf(examples.values())));
    }

    @GET
    @Path("schemas")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "The Avro schema of each topic, with its CRC-64-AVRO fingerprint.")
    @APIResponse(responseCode = "200", ref = "SchemaPage")
    public Response schemas(@BeanParam Paging paging) {
        return Responses.ok(paging.page(Arrays.stream(Topic.values())
                .map(topic -> {
                    Schema schema = SpecificData.get().getSchema(topic.type());
                    ObjectNode item = Json.object()
                            .put("topic", topic.suffix())
                            .put("name", schema.getFullName())
                            .put("fingerprint", "%016x".formatted(SchemaNormalization.parsingFingerprint64(schema)));
                    item.set("schema", Json.parse(schema.toString().getBytes(StandardCharsets.UTF_8)));
                    return item;
                })
                .toList()));
    }

    private void read(java.nio.file.Path folder) {
        try (Stream<java.nio.file.Path> files = Files.walk(folder)) {
            for (java.nio.file.Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                if (text.lines().noneMatch(line -> line.matches("[^#]*\\bfiles:.*"))) {
                    String relative = folder.relativize(file).toString().replace('\\', '/');
                    String name = relative.substring(0, relative.length() - ENDING.length());
                    ObjectNode example = Json.object().put("name", name).put("description", description(text));
                    examples.put(name.equals(FIRST) ? "" : name, example.put("text", text));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its opening comment, up to the first line that ends a sentence. */
    private static String description(String text) {
        String comment = text.lines()
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .collect(Collectors.joining("\n"));
        return comment.split("(?<=\\.)\n", 2)[0].replace('\n', ' ');
    }
}
