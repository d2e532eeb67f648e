package org.ductile.console.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ductile.console.auth.User;
import org.ductile.console.view.TopicStore;
import org.ductile.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a route is asked.
 *
 * @param id the id in the path; empty if the route has none
 * @param parameters those of the query and of a form
 * @param user who asks; null where the console has no authentication
 */
public record Call(
        String id,
        MultiMap parameters,
        byte[] body,
        List<Part> files,
        @Nullable User user) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 10_000;

    /** An uploaded file. Its name is the sender's label, and never part of the path. */
    public record Part(String name, Path content) {
        public byte[] bytes() {
            try {
                return Files.readAllBytes(content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(parameters.get(name)).filter(value -> !value.isEmpty());
    }

    public Optional<Boolean> flag(String name) {
        return text(name).map(value -> {
            if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
                throw new InvalidInputException(name, "must be true or false");
            }
            return Boolean.valueOf(value);
        });
    }

    /** The part of a shelf's list that limit and offset ask for. */
    public TopicStore.Page page(TopicStore shelf, String group, @Nullable Predicate<ObjectNode> filter) {
        return shelf.page(group, filter, offset(), limit());
    }

    /** The part of a list that limit and offset ask for. */
    public TopicStore.Page page(List<ObjectNode> all) {
        return new TopicStore.Page(all.stream().skip(offset()).limit(limit()).toList(), all.size());
    }

    private int offset() {
        return whole("offset", 0, 999_999_999);
    }

    private int limit() {
        return whole("limit", DEFAULT_LIMIT, MAX_LIMIT);
    }

    private int whole(String name, int otherwise, int most) {
        String value = text(name).orElse(Integer.toString(otherwise));
        if (!value.matches("\\d{1,9}") || Integer.parseInt(value) > most) {
            throw new InvalidInputException(name, "must be a whole number from 0 to " + most);
        }
        return Integer.parseInt(value);
    }
}
