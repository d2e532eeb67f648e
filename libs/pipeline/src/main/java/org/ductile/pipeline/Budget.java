package org.ductile.pipeline;

import static org.ductile.core.Numbers.text;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.ductile.contract.Problems;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Problem;

/**
 * Limits on a request's {@link Cost}, in seconds of one core.
 *
 * @param most a dearer request is refused
 * @param small a dearer request is long, and queues apart from the small ones
 */
public record Budget(double most, double small) {
    public static final Budget USUAL = new Budget(36_000, 10);

    public Budget {
        if (!(most > 0) || !(small >= 0)) {
            throw new InvalidInputException(
                    "the most that a request may cost must be above 0, and the most for a small one at least 0");
        }
    }

    /** Why a request of this cost is refused, naming its dearest part; empty if it may run. */
    public Optional<Problem> refusal(Cost cost) {
        if (cost.total() <= most) {
            return Optional.empty();
        }
        Map.Entry<String, Double> dearest = Collections.max(cost.parts().entrySet(), Map.Entry.comparingByValue());
        String message = dearest.getKey() + ": takes " + text(dearest.getValue()) + " of the request's estimated "
                + text(cost.total()) + " s of computing, and the limit is " + text(most)
                + " s; ask for less, or raise ductile.max-cost (--max-cost for run)";
        return Optional.of(new Problem(Problems.TOO_COSTLY, message, dearest.getKey()));
    }
}
