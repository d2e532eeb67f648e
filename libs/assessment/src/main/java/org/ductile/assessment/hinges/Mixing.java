package org.ductile.assessment.hinges;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ductile.structure.Vectors;
import org.jspecify.annotations.Nullable;

/** Anderson's acceleration of an iteration y ← g(y): the mix of the latest images whose residuals cancel best. */
final class Mixing {
    private static final int DEPTH = 8;
    private static final double DEPENDENT = 1e-8;

    private record Pair(double[] residual, double[] image) {
        Pair less(double factor, Pair other) {
            Pair difference = new Pair(residual.clone(), image.clone());
            Vectors.add(difference.residual, -factor, other.residual);
            Vectors.add(difference.image, -factor, other.image);
            return difference;
        }

        /** Without its part along the other's residual. */
        Pair across(Pair other) {
            return less(Vectors.dot(residual, other.residual) / other.squared(), other);
        }

        double squared() {
            return Vectors.dot(residual, residual);
        }
    }

    private final Deque<Pair> changes = new ArrayDeque<>();
    private @Nullable Pair last;

    /** The next point, from g(y) − y and g(y) at the last. */
    double[] next(double[] residual, double[] image) {
        Pair now = new Pair(residual, image);
        if (last != null) {
            changes.addFirst(now.less(1, last));
        }
        if (changes.size() > DEPTH) {
            changes.removeLast();
        }
        last = now;
        List<Pair> basis = new ArrayList<>();
        Pair mixed = now;
        for (Pair change : changes) {
            Pair rest = change;
            for (Pair earlier : basis) {
                rest = rest.across(earlier);
            }
            if (rest.squared() > DEPENDENT * Math.max(change.squared(), now.squared())) {
                basis.add(rest);
                mixed = mixed.across(rest);
            }
        }
        return mixed.image();
    }
}
