package org.ductile.contract;

import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Problem;

/** The codes of failures, and the problem that an exception stands for. */
public final class Problems {
    public static final String INVALID_INPUT = "invalid-input";
    public static final String ANALYSIS_FAILED = "analysis-failed";
    public static final String TOO_LARGE = "too-large";
    public static final String TOO_COSTLY = "too-costly";
    public static final String CANCELLED = "cancelled";
    public static final String DEADLINE_MISSED = "deadline-missed";
    public static final String ID_CONFLICT = "id-conflict";
    public static final String INTERNAL = "internal";

    private Problems() {}

    public static Problem of(String code, String message) {
        return Problem.newBuilder().setCode(code).setMessage(message).build();
    }

    public static Problem cancelled() {
        return of(CANCELLED, "the request was cancelled; to run it after all, send it with a new id");
    }

    public static Problem of(Throwable failure) {
        if (failure instanceof InvalidInputException invalid) {
            return Problem.newBuilder(of(INVALID_INPUT, String.valueOf(invalid.getMessage())))
                    .setField(invalid.field())
                    .build();
        }
        if (failure instanceof AnalysisException) {
            return of(ANALYSIS_FAILED, String.valueOf(failure.getMessage()));
        }
        System.getLogger(Problems.class.getName()).log(System.Logger.Level.DEBUG, "Internal failure", failure);
        StackTraceElement[] trace = failure.getStackTrace();
        return of(INTERNAL, failure + (trace.length == 0 ? "" : " in " + trace[0]));
    }

    /** Whether the sender must change the input, as opposed to a failure of the analysis or the system. */
    public static boolean isRefusal(Problem problem) {
        return switch (problem.getCode()) {
            case INVALID_INPUT, TOO_LARGE, TOO_COSTLY, ID_CONFLICT -> true;
            default -> false;
        };
    }
}
