package org.ductile.messaging;

import java.util.Optional;
import org.ductile.contract.Problems;
import org.ductile.core.Hashes;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Problem;
import org.jspecify.annotations.Nullable;

/** Which strings can serve as the id of a request, and so as the key of its messages. */
public final class Ids {
    private static final int MAX_LENGTH = 200;

    private Ids() {}

    /** The candidate, unless it is absent, blank or too long. */
    public static Optional<String> usable(@Nullable String candidate) {
        return Optional.ofNullable(candidate).filter(id -> !id.isBlank() && id.length() <= MAX_LENGTH);
    }

    /** The problem of a request whose id belongs to another. */
    public static Problem conflict(String id) {
        String message = "id: '" + id + "' belongs to a request with other content; give this one a new id, or none";
        return new Problem(Problems.ID_CONFLICT, message, "id");
    }

    /** Refuses an id that is given but not usable. */
    public static void check(@Nullable String id) {
        if (id != null && usable(id).isEmpty()) {
            throw new InvalidInputException("id", "must not be blank or longer than " + MAX_LENGTH + " characters");
        }
    }

    /** For a request that has no id: the same when its message is delivered again, and another when it is sent again. */
    public static String fromPosition(byte[] message, int partition, long offset) {
        return Hashes.sha256(message).substring(0, 12) + "-" + partition + "-" + offset;
    }
}
