package org.ductile.assessment.hinges;

/**
 * The return mapping of all hinges at once: one step's plastic increments, for given floor displacements.
 *
 * <p>The increments minimise a convex function, since the influence matrix S plus the hardening is positive
 * semi-definite. Projected Gauss-Seidel (Cottle, Pang and Stone 1992) returns each hinge in turn to its yield surface,
 * starting from the increments that it found last. It works on the active set alone: the hinges that have been found
 * outside their surfaces. Every other hinge's increment is 0.
 */
final class ReturnMapping {
    private static final int MOST_SWEEPS = 20_000;
    /** In one analysis: a few minutes. It counts work and not time, so the outcome is the same on every machine. */
    private static final double MOST_OPERATIONS = 1e12;

    private final HingedModel model;
    private final Hinge[] hinges;
    private final boolean[] isActive;
    private final int[] activeHinges;
    private int count;

    /** The rows of the active hinges in turn, and their plastic increments. */
    final int[] rows;

    final double[] increments;
    int size;

    /** S among the rows, with room to grow. Only the first {@code filledRows} rows and columns are filled. */
    private double[][] influences = new double[0][];

    private int filledRows;
    private double operations;
    /** Each active row's force less its back force. */
    private final double[] relativeForces;

    ReturnMapping(HingedModel model, Hinge[] hinges) {
        this.model = model;
        this.hinges = hinges;
        isActive = new boolean[hinges.length];
        activeHinges = new int[hinges.length];
        rows = new int[model.size()];
        increments = new double[model.size()];
        relativeForces = new double[model.size()];
    }

    /** Returns whether the hinge is new. */
    boolean activate(int hinge) {
        if (isActive[hinge]) {
            return false;
        }
        isActive[hinge] = true;
        activeHinges[count++] = hinge;
        for (int axis = 0; axis < hinges[hinge].axes(); axis++) {
            increments[size] = 0;
            rows[size++] = hinges[hinge].row() + axis;
        }
        return true;
    }

    int count() {
        return count;
    }

    int activeHinge(int place) {
        return activeHinges[place];
    }

    /** Drops the hinges that did not yield. */
    void prune() {
        int kept = 0;
        int to = 0;
        for (int place = 0, from = 0; place < count; place++) {
            int axes = hinges[activeHinges[place]].axes();
            if (increments[from] != 0 || increments[from + axes - 1] != 0) {
                activeHinges[kept++] = activeHinges[place];
                System.arraycopy(rows, from, rows, to, axes);
                System.arraycopy(increments, from, increments, to, axes);
                to += axes;
            } else {
                isActive[activeHinges[place]] = false;
                filledRows = Math.min(filledRows, to);
            }
            from += axes;
        }
        count = kept;
        size = to;
    }

    /**
     * Finds the increments. Returns whether a sweep at last moved no force by more than the tolerance.
     *
     * @param predictor each row's elastic predictor: its force without this step's increments
     * @param backForces each row's force at the centre of its yield surface before this step
     * @param yieldForces each hinge's yield force
     */
    boolean solve(double[] predictor, double[] backForces, double[] hardening, double[] yieldForces, double tolerance) {
        fillInfluences();
        for (int i = 0; i < size; i++) {
            relativeForces[i] = predictor[rows[i]] - backForces[rows[i]];
        }
        for (int i = 0; i < size; i++) {
            redistribute(i, increments[i], hardening);
        }
        for (int sweep = 0; sweep < MOST_SWEEPS && operations < MOST_OPERATIONS; sweep++) {
            operations += size * (size + 100.0);
            double largest = 0;
            for (int place = 0, i = 0; place < count; i += hinges[activeHinges[place++]].axes()) {
                double yieldForce = yieldForces[activeHinges[place]];
                double correction = hinges[activeHinges[place]].axes() == 1
                        ? returnUniaxial(i, yieldForce, hardening)
                        : returnBiaxial(i, yieldForce, hardening);
                largest = correction > largest ? correction : largest;
            }
            if (largest <= tolerance) {
                return true;
            }
        }
        return false;
    }

    private double returnUniaxial(int i, double yieldForce, double[] hardening) {
        double stiffness = stiffness(i, hardening);
        double trial = relativeForces[i] + stiffness * increments[i];
        double increment = Math.abs(trial) > yieldForce ? (trial - Math.copySign(yieldForce, trial)) / stiffness : 0;
        return stiffness * setIncrement(i, increment, hardening);
    }

    /** With one stiffness that bounds the pair's, the return to the circle is radial. */
    private double returnBiaxial(int i, double yieldForce, double[] hardening) {
        double stiffness =
                Math.max(stiffness(i, hardening), stiffness(i + 1, hardening)) + Math.abs(influences[i][i + 1]);
        double first = relativeForces[i] + stiffness * increments[i];
        double second = relativeForces[i + 1] + stiffness * increments[i + 1];
        double length = Math.sqrt(first * first + second * second);
        double share = length > yieldForce ? (1 - yieldForce / length) / stiffness : 0;
        return stiffness * (setIncrement(i, share * first, hardening) + setIncrement(i + 1, share * second, hardening));
    }

    /** A hinge alone at a free joint has none, and carries nothing. */
    private double stiffness(int i, double[] hardening) {
        return Math.max(influences[i][i] + hardening[rows[i]], Double.MIN_NORMAL);
    }

    private double setIncrement(int i, double increment, double[] hardening) {
        double change = increment - increments[i];
        increments[i] = increment;
        redistribute(i, change, hardening);
        return Math.abs(change);
    }

    private void redistribute(int i, double increment, double[] hardening) {
        if (increment != 0) {
            double[] influence = influences[i];
            for (int j = 0; j < size; j++) {
                relativeForces[j] -= increment * influence[j];
            }
            relativeForces[i] -= increment * hardening[rows[i]];
        }
    }

    private void fillInfluences() {
        if (influences.length < size) {
            int room = Math.min(rows.length, size + size / 2);
            influences = new double[room][room];
            filledRows = 0;
        }
        for (int i = 0; i < size && filledRows < size; i++) {
            double[] column = model.influence(rows[i]);
            double[] local = influences[i];
            for (int j = i < filledRows ? filledRows : 0; j < size; j++) {
                local[j] = column[rows[j]];
            }
        }
        filledRows = size;
    }
}
