package org.ductile.console.http;

import org.ductile.contract.Problems;
import org.ductile.events.Problem;

/** An answer of failure, with its HTTP status. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final Problem problem;

    public Refusal(int status, Problem problem) {
        super(problem.getMessage());
        this.status = status;
        this.problem = problem;
    }

    public Refusal(int status, String code, String message) {
        this(status, Problems.of(code, message));
    }

    public static Refusal notFound(String what, String id) {
        return new Refusal(404, "not-found", "there is no " + what + " with the id '" + id + "'");
    }

    Reply reply() {
        return Reply.error(status, problem);
    }
}
