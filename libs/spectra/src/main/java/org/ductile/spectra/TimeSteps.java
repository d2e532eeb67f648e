package org.ductile.spectra;

import org.ductile.core.OscillatorStep;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/**
 * The time steps of yielding oscillators through a record, block by block, at 80 or more a period. A step divides the
 * record's, or strides over several samples. Its load is the ground acceleration weighted by a triangle over the steps
 * on either side, which makes the step exact for a free mass under a broken-line load.
 */
final class TimeSteps {
    private static final int STEPS_A_PERIOD = 80;
    /** It divides a block. */
    private static final int LONGEST_STRIDE = 8;
    /** The most of the elastic peak displacement that the PGA may hide between the ends of a stride. */
    private static final double HIDDEN = 0.002;
    /** The most of the elastic peak force by which the PGA may change the damper's force in half a stride. */
    private static final double HIDDEN_IN_DAMPER = 0.01;

    /** s. */
    final double h;

    private final ElasticResponse elastic;
    private final Accelerogram motion;
    private final double peak;
    private final int substeps;
    private final int stride;
    private final OscillatorStep back;
    private final double[] ground;
    private final float[] loads;
    /** With a stride, the loads of each block that has been asked for. */
    private final float[] @Nullable [] kept;

    /** Lengths are over {@code peak}, the elastic peak displacement in g s². */
    TimeSteps(ElasticResponse elastic, double peak, boolean mayStride) {
        this.elastic = elastic;
        this.peak = peak;
        motion = elastic.motion;
        substeps = (int) Math.ceil(STEPS_A_PERIOD * motion.dt() / elastic.period - 1e-9);
        stride = mayStride ? stride(elastic, peak) : 1;
        h = motion.dt() * stride / substeps;
        back = new OscillatorStep(elastic.omega, elastic.damping, -motion.dt() / substeps);
        loads = new float[ElasticResponse.BLOCK * substeps];
        ground = new double[loads.length + 1];
        kept = new float[stride == 1 ? 0 : elastic.blocks][];
    }

    private static int stride(ElasticResponse elastic, double peak) {
        double longest = Math.min(elastic.period / STEPS_A_PERIOD, Math.sqrt(8 * HIDDEN * peak / elastic.motion.pga()));
        longest = Math.min(
                longest, HIDDEN_IN_DAMPER * elastic.psa() / (elastic.damping * elastic.omega * elastic.motion.pga()));
        return Integer.highestOneBit((int) Math.max(1, Math.min(LONGEST_STRIDE, longest / elastic.motion.dt() + 1e-9)));
    }

    /** The loads of a block, as the kernels take them. The next call may overwrite them. */
    float[] loads(int block) {
        if (stride == 1) {
            return divided(block);
        }
        float[] known = block < kept.length ? kept[block] : null;
        if (known == null) {
            known = strided(block);
            if (block < kept.length) {
                kept[block] = known;
            }
        }
        return known;
    }

    private float[] divided(int block) {
        motion.interpolate(block * ElasticResponse.BLOCK, substeps, ground);
        double scale = h * h / (6 * peak);
        loads[0] = (float) (scale * (groundBefore(block * ElasticResponse.BLOCK) + 4 * ground[0] + ground[1]));
        for (int i = 1; i < loads.length; i++) {
            loads[i] = (float) (scale * (ground[i - 1] + 4 * ground[i] + ground[i + 1]));
        }
        return loads;
    }

    /** The triangle on the samples, with the sixths at its three corners that a broken line adds. */
    private float[] strided(int block) {
        float[] strided = new float[ElasticResponse.BLOCK / stride];
        double scale = motion.dt() * motion.dt() / peak;
        for (int i = 0; i < strided.length; i++) {
            int centre = block * ElasticResponse.BLOCK + i * stride;
            double sum = (stride - 1.0 / 3) * at(centre) + (at(centre - stride) + at(centre + stride)) / 6;
            for (int away = 1; away < stride; away++) {
                sum += (stride - away) * (at(centre - away) + at(centre + away));
            }
            strided[i] = (float) (scale * sum);
        }
        return strided;
    }

    /** The exact change of the elastic displacement over the step before a block, g s². */
    double elasticIncrement(int block) {
        double u = elastic.startDisplacement[block];
        double v = elastic.startVelocity[block];
        for (int i = 0; i < stride; i++) {
            int sample = block * ElasticResponse.BLOCK - i;
            double earlier = back.displacement(u, v, at(sample), groundBefore(sample));
            v = back.velocity(u, v, at(sample), groundBefore(sample));
            u = earlier;
        }
        return elastic.startDisplacement[block] - u;
    }

    /** The ground acceleration one substep before a sample. */
    private double groundBefore(int sample) {
        return at(sample) + (at(sample - 1) - at(sample)) / substeps;
    }

    /** Before the record the first sample holds, in the loads and in the step back alike. */
    private double at(int sample) {
        return motion.at(Math.max(0, sample));
    }
}
