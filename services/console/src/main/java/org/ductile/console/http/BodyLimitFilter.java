package org.ductile.console.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apache.commons.io.input.BoundedInputStream;
import org.ductile.contract.Problems;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds a body to its route's {@link MaxBody}: before it is read if it declares its length, and else as it is read. */
public final class BodyLimitFilter {
    /** The most bytes that a route's body may have. Every route that takes a body needs it. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface MaxBody {
        int value();
    }

    @ServerRequestFilter(nonBlocking = true)
    void limit(ContainerRequestContext request, ResourceInfo route) throws IOException {
        MaxBody limit = route.getResourceMethod().getAnnotation(MaxBody.class);
        if (limit == null) {
            return;
        }
        String length = request.getHeaderString("Content-Length");
        if (length != null && length.matches("\\d{1,18}")) {
            check(Long.parseLong(length), limit.value());
        }
        // Closing is not passed on, since Quarkus would then wait for the rest of a refused body.
        request.setEntityStream(BoundedInputStream.builder()
                .setInputStream(request.getEntityStream())
                .setMaxCount(limit.value() + 1L)
                .setOnMaxCount((most, taken) -> check(taken, limit.value()))
                .setPropagateClose(false)
                .get());
    }

    private static void check(long bytes, int limit) {
        if (bytes > limit) {
            throw new ApiException(413, Problems.TOO_LARGE, "the body is larger than " + (limit >> 20) + " MiB");
        }
    }
}
