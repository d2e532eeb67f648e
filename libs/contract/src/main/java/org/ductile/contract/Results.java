package org.ductile.contract;

import java.util.Objects;
import org.ductile.events.Problem;
import org.ductile.events.Result;
import org.ductile.events.Status;

/** Results that have no sections. */
public final class Results {
    /** The product's version. */
    public static final String VERSION =
            Objects.requireNonNullElse(Results.class.getPackage().getImplementationVersion(), "development");

    private Results() {}

    public static Result empty(String id, String requestHash) {
        return Result.newBuilder()
                .setId(id)
                .setStatus(Status.succeeded)
                .setVersion(VERSION)
                .setRequestHash(requestHash)
                .build();
    }

    public static Result failed(String id, String requestHash, Problem problem) {
        Result result = empty(id, requestHash);
        result.setStatus(Status.failed);
        result.setError(problem);
        return result;
    }
}
