package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import org.ductile.console.view.TopicStore;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The part of a list that a request asks for. */
public record Paging(
        @RestQuery @Nullable String limit,
        @RestQuery @Nullable String offset) {
    TopicStore.Page page(TopicStore store, String group, @Nullable Predicate<ObjectNode> filter) {
        return store.page(group, filter, skipped(), most());
    }

    TopicStore.Page page(List<ObjectNode> all) {
        return new TopicStore.Page(all.stream().skip(skipped()).limit(most()).toList(), all.size());
    }

    private int skipped() {
        return QueryValues.whole("offset", offset, 0, 999_999_999);
    }

    private int most() {
        return QueryValues.whole("limit", limit, 100, 10_000);
    }
}
