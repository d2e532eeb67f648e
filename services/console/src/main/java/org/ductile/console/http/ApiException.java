package org.ductile.console.http;

import jakarta.ws.rs.WebApplicationException;
import org.ductile.contract.Problems;
import org.ductile.events.Problem;

/** A failure that carries its answer: an HTTP status, and a problem as {@code {"error": ...}}. */
public final class ApiException extends WebApplicationException {
    private static final long serialVersionUID = 1;

    public ApiException(int status, Problem problem) {
        super(
                problem.getMessage(),
                Responses.json(status, Responses.errorBody(problem)).build());
    }

    public ApiException(int status, String code, String message) {
        this(status, Problems.of(code, message));
    }

    public static ApiException notFound(String what, String id) {
        return new ApiException(404, "not-found", "there is no " + what + " with the id '" + id + "'");
    }
}
