package org.ductile.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/**
 * Gathers the comparisons of a {@link Verifies} test over all its cases, and then holds the test's row to the worst of
 * them. A test that skips or fails leaves its row alone.
 */
public final class Verification implements BeforeEachCallback, AfterEachCallback {
    private static final ThreadLocal<Row> RUNNING = new ThreadLocal<>();

    /** Stands for {@code assertThat} where the expected value is the source's. */
    public static Answer assertAnswer(double... computed) {
        Row row = RUNNING.get();
        if (row == null) {
            throw new IllegalStateException("assertAnswer needs a JUnit test that is marked @Verifies");
        }
        return new Answer(computed, row.comparisons);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        RUNNING.set(row(context));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        RUNNING.remove();
        row(context).complete &= context.getExecutionException().isEmpty();
    }

    /** The cases of a parameterised test share their parent's store, which JUnit closes after the last of them. */
    private static Row row(ExtensionContext context) {
        return context.getParent()
                .filter(parent -> parent.getTestMethod().isPresent())
                .orElse(context)
                .getStore(Namespace.create(Verification.class))
                .getOrComputeIfAbsent(Row.class, key -> new Row(context), Row.class);
    }

    private static final class Row implements AutoCloseable {
        private final List<Comparison> comparisons = new ArrayList<>();
        private final Verifies claim;
        private final String test;
        private boolean complete = true;

        Row(ExtensionContext context) {
            claim = context.getRequiredTestMethod().getAnnotation(Verifies.class);
            test = context.getRequiredTestClass().getSimpleName();
        }

        @Override
        public void close() throws IOException {
            if (!complete) {
                return;
            }
            assertThat(comparisons).as("the calls of assertAnswer").isNotEmpty();
            Comparison worst = comparisons.stream()
                    .reduce((first, next) -> next.isWorseThan(first) ? next : first)
                    .orElseThrow();
            String count = comparisons.size() > 1 ? " (worst of " + comparisons.size() + ")" : "";
            String line =
                    "| %s%s | %s | %s | `%s` |".formatted(claim.problem(), count, claim.source(), worst.cells(), test);
            Page.ofProject().hold(claim.subject(), line);
        }
    }
}
