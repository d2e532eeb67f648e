package org.ductile.spectra;

/**
 * Bounds the rest of an oscillator's response under any hysteresis whose spring is never stiffer than at first, and
 * whose plastic flow follows its force.
 *
 * <p>With the velocity v and the spring's stretch f, let (ωW)² = v² + 2ζω·v·f + ω²·f². Under the ground acceleration a,
 * the equation of motion gives W' ≤ |a|/ω − ζω·W. Both |f| and the total acceleration over ω² are at most W/√(1 − ζ²).
 * Accelerations are in g, and lengths in g s².
 */
final class EnergyBound {
    /** Samples over which the decay is taken as none. */
    private static final int SPAN = 8;

    private final double damping;
    private final double decay;
    /** By block: the most that the ground adds to W within it, and what is left of that at its end. */
    private final double[] most;

    private final double[] left;

    EnergyBound(ElasticResponse elastic) {
        damping = elastic.damping;
        double dt = elastic.motion.dt();
        double spanDecay = Math.exp(-damping * elastic.omega * dt * SPAN);
        decay = Math.pow(spanDecay, (double) ElasticResponse.BLOCK / SPAN);
        most = new double[elastic.blocks];
        left = new double[elastic.blocks];
        double[] ground = new double[ElasticResponse.BLOCK + 1];
        for (int block = 0; block < elastic.blocks; block++) {
            elastic.motion.interpolate(block * ElasticResponse.BLOCK, 1, ground);
            for (int from = 0; from < ElasticResponse.BLOCK; from += SPAN) {
                double sum = (Math.abs(ground[from]) + Math.abs(ground[from + SPAN])) / 2;
                for (int i = from + 1; i < from + SPAN; i++) {
                    sum += Math.abs(ground[i]);
                }
                double added = sum * dt / elastic.omega;
                most[block] = left[block] + added > most[block] ? left[block] + added : most[block];
                left[block] = left[block] * spanDecay + added;
            }
        }
    }

    /** W of a stretch and a velocity over ω. */
    double size(double stretch, double speed) {
        return Math.sqrt(speed * speed + 2 * damping * speed * stretch + stretch * stretch);
    }

    /** Whether, from a W at the start of a block on, the stretch and the acceleration over ω² stay below a limit. */
    boolean staysBelow(double limit, double size, int block) {
        double largest = limit * Math.sqrt(1 - damping * damping);
        double bound = size;
        for (int later = block; later < most.length; later++) {
            if (bound + most[later] >= largest) {
                return false;
            }
            bound = bound * decay + left[later];
        }
        return true;
    }
}
