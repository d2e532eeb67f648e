package org.ductile.console.http;

import io.micrometer.core.instrument.config.MeterFilter;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/**
 * Gives each operation of the OpenAPI document its refusal, and its query parameters the components of their names.
 * Keeps the operations, so that refusals name the same methods and parameters as the document does.
 */
@Singleton
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public final class Operations implements OASFilter {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private final List<Entry> entries = new ArrayList<>();

    /** The parameters are those of the query and of a form. */
    record Entry(String method, String path, Pattern pattern, Set<String> parameters) {
        void requireParameter(String name) {
            if (!parameters.contains(name)) {
                String known = parameters.isEmpty() ? "none" : String.join(", ", parameters);
                throw new InvalidInputException(name, "is not a parameter here; there are " + known);
            }
        }
    }

    Entry find(String method, String path) {
        Stream<Entry> found = at(path.replaceFirst("/$", ""));
        return found.filter(entry -> entry.method.equals(method)).findFirst().orElseThrow();
    }

    List<String> methods(String path) {
        List<String> found = at(path).map(Entry::method).toList();
        return METHODS.stream().filter(found::contains).toList();
    }

    /** Labels the metrics of calls by route. Quarkus leaves out /api, and takes a refused call's path as it comes. */
    @Singleton
    MeterFilter routeLabels() {
        return MeterFilter.replaceTagValues("uri", uri -> {
            boolean whole = uri.startsWith("/api/");
            Stream<String> routes = at(whole ? uri : "/api" + uri).map(Entry::path);
            return routes.sorted().findFirst().orElse(whole ? "/api/*" : uri);
        });
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getPaths().getPathItems().forEach((path, item) -> {
            Pattern pattern = Pattern.compile(path.replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+"));
            item.getOperations()
                    .forEach((method, operation) -> entries.add(
                            new Entry(method.name(), path, pattern, complete(operation, document.getComponents()))));
        });
    }

    private Stream<Entry> at(String path) {
        return entries.stream().filter(entry -> entry.pattern.matcher(path).matches());
    }

    /** Returns the names of its parameters. */
    private static Set<String> complete(Operation operation, Components shared) {
        operation.getResponses().addAPIResponse("default", shared.getResponses().get("Error"));
        Set<String> names = new TreeSet<>();
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getIn() == Parameter.In.QUERY) {
                Parameter described = shared.getParameters().getOrDefault(parameter.getName(), parameter);
                parameter.description(described.getDescription()).setSchema(described.getSchema());
                names.add(parameter.getName());
            }
        }
        Optional.ofNullable(operation.getRequestBody())
                .map(body -> body.getRef())
                .map(ref -> shared.getRequestBodies().get(ref.replaceFirst(".*/", "")))
                .map(body -> body.getContent().getMediaType("multipart/form-data"))
                .ifPresent(form -> names.addAll(form.getSchema().getProperties().keySet()));
        return names;
    }
}
