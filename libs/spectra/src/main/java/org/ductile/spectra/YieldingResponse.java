package org.ductile.spectra;

import java.util.Arrays;
import org.ductile.core.HysteresisRule;
import org.ductile.spectra.kernel.Bank;
import org.ductile.spectra.kernel.Kernel;
import org.ductile.spectra.kernel.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * Runs yielding oscillators of one period and many strengths through a record.
 *
 * <p>Until the weakest yields, all follow the elastic response, so a run starts there from the exact state. It ends
 * when no peak can rise. A bilinear oscillator that has stopped yielding moves as the elastic one plus a free
 * vibration, and both are bounded for the rest of the record. A peak-oriented one never stops, so {@link EnergyBound}
 * shows that its force stays below that of its peak.
 */
final class YieldingResponse {
    /** What one strength gives; {@code reduction} is the elastic peak force over the yield force. */
    record Trial(double reduction, double ductility, double sa) {}

    /** Below this ω·h, single precision loses the restoring force. */
    private static final double LEAST_VECTOR_ANGLE = 2e-4;
    /** Room for the difference between the stepped and the exact elastic response. */
    private static final double MARGIN = 1.02;

    private final ElasticResponse elastic;
    private final double hardening;
    private final Kernel kernel;
    private final TimeSteps steps;
    private final double h;
    private final Scheme scheme;

    /** Only for peak-oriented oscillators. */
    private final @Nullable EnergyBound energy;

    private final double peak;
    private final double[] laterDisplacement;
    private final double[] laterAcceleration;

    YieldingResponse(ElasticResponse elastic, double hardening, HysteresisRule rule, Kernel kernel) {
        this.elastic = elastic;
        this.hardening = hardening;
        peak = elastic.psa() / (elastic.omega * elastic.omega);
        // The peak-oriented step is the dearer one, and so it skips the samples that a long period does not need.
        steps = new TimeSteps(elastic, peak, rule == HysteresisRule.PEAK_ORIENTED);
        h = steps.h;
        scheme = Scheme.of(elastic.omega * h, elastic.damping, hardening, rule);
        energy = rule == HysteresisRule.PEAK_ORIENTED ? new EnergyBound(elastic) : null;
        this.kernel = scheme.angle() < LEAST_VECTOR_ANGLE ? Kernel.scalar() : kernel;

        laterDisplacement = largestFromEach(elastic.blockDisplacement);
        laterAcceleration = largestFromEach(elastic.blockAcceleration);
    }

    int lanes() {
        return kernel.lanes();
    }

    /** One trial for each of the ascending reductions. */
    Trial[] run(double[] reductions) {
        Trial[] trials = new Trial[reductions.length];
        for (int from = 0; from < reductions.length; from += lanes()) {
            double[] batch = Arrays.copyOfRange(reductions, from, Math.min(reductions.length, from + lanes()));
            System.arraycopy(runUpTo(batch, Double.POSITIVE_INFINITY), 0, trials, from, batch.length);
        }
        return trials;
    }

    /** Trials for at most {@link #lanes} ascending reductions, up to the first whose ductility reaches {@code enough}. */
    Trial[] runUpTo(double[] reductions, double enough) {
        int used = reductions.length;
        int block = 0;
        double earlierAcceleration = 0;
        while (block < elastic.blocks - 1 && elastic.blockDisplacement[block] * reductions[used - 1] * MARGIN < peak) {
            earlierAcceleration = Math.max(earlierAcceleration, elastic.blockAcceleration[block++]);
        }
        Bank bank = start(reductions, block, earlierAcceleration);
        bank.used = used;
        do {
            kernel.advance(scheme, steps.loads(block++), bank);
            used = lanesUpTo(bank, used, enough);
            bank.used = used;
        } while (block < elastic.blocks && !hasSettled(bank, used, block));
        if (block == elastic.blocks) {
            runOut(bank, block);
            used = lanesUpTo(bank, used, enough);
        }
        Trial[] trials = new Trial[used];
        for (int lane = 0; lane < used; lane++) {
            double sa = bank.peakAcceleration[lane] * peak / (reductions[lane] * h * h);
            trials[lane] = new Trial(reductions[lane], bank.peakDisplacement[lane], sa);
        }
        return trials;
    }

    private Bank start(double[] reductions, int block, double earlierAcceleration) {
        Bank bank = new Bank(lanes());
        double increment = steps.elasticIncrement(block);
        for (int lane = 0; lane < lanes(); lane++) {
            double reduction = reductions[Math.min(lane, reductions.length - 1)];
            bank.gain[lane] = (float) reduction;
            bank.displacement[lane] = (float) (reduction * elastic.startDisplacement[block] / peak);
            bank.stretch[lane] = bank.displacement[lane];
            bank.increment[lane] = (float) (reduction * increment / peak);
            bank.peakAcceleration[lane] = (float) (reduction * earlierAcceleration * h * h / peak);
        }
        return bank;
    }

    /** A yielding oscillator can slide for longer than a period. Damping or the spring ends that in finite time. */
    private void runOut(Bank bank, int firstBlock) {
        int block = firstBlock;
        float[] before;
        do {
            before = bank.peakDisplacement.clone();
            for (int i = 0; i <= elastic.samplesAPeriod() / ElasticResponse.BLOCK; i++) {
                kernel.advance(scheme, steps.loads(block++), bank);
            }
        } while (hasGrown(before, bank.peakDisplacement) || (energy != null && mayRegainPeak(bank)));
    }

    /** A soft reloading line can take many periods. Only a lane with the strain energy of its peak gets to its end. */
    private boolean mayRegainPeak(Bank bank) {
        for (int lane = 0; lane < bank.used; lane++) {
            double force = bank.stretch[lane];
            double increment = bank.increment[lane];
            double swing = increment * increment / scheme.spring() + force * (force - increment);
            if (swing > MARGIN * Math.pow(scheme.backbone(bank.peakDisplacement[lane]), 2)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasGrown(float[] before, float[] after) {
        for (int lane = 0; lane < before.length; lane++) {
            if (after[lane] > before[lane] * 1.0001) {
                return true;
            }
        }
        return false;
    }

    private static int lanesUpTo(Bank bank, int used, double enough) {
        for (int lane = 0; lane < used; lane++) {
            if (bank.peakDisplacement[lane] >= enough) {
                return lane + 1;
            }
        }
        return used;
    }

    private boolean hasSettled(Bank bank, int used, int block) {
        return energy == null ? staysElastic(bank, used, block) : staysBelowPeaks(energy, bank, used, block);
    }

    private boolean staysBelowPeaks(EnergyBound bound, Bank bank, int used, int block) {
        double angle = scheme.angle();
        for (int lane = used - 1; lane >= 0; lane--) {
            double yieldDisplacement = peak / Math.abs(bank.gain[lane]);
            double size = (1 + angle) * bound.size(bank.stretch[lane], bank.increment[lane] / angle);
            double limit = Math.min(
                    scheme.backbone(bank.peakDisplacement[lane]), bank.peakAcceleration[lane] / (angle * angle));
            if (!bound.staysBelow(yieldDisplacement * limit / MARGIN, yieldDisplacement * size, block)) {
                return false;
            }
        }
        return true;
    }

    private boolean staysElastic(Bank bank, int used, int block) {
        if (bank.gain[used - 1] * laterDisplacement[block] >= peak) {
            return false;
        }
        double angle = scheme.angle();
        double increment = steps.elasticIncrement(block);
        double accelerationOfUnitSwing = angle * angle * Math.sqrt(1 + 4 * elastic.damping * elastic.damping);
        for (int lane = used - 1; lane >= 0; lane--) {
            double gain = bank.gain[lane] / peak;
            double plastic = bank.displacement[lane] - bank.stretch[lane];
            double offset = bank.stretch[lane] + hardening * plastic - gain * elastic.startDisplacement[block];
            double speed = (bank.increment[lane] - gain * increment) / angle;
            double swing = (1 + angle) * Math.sqrt(offset * offset + speed * speed);
            double stretch = gain * laterDisplacement[block] + swing + hardening * Math.abs(plastic);
            double acceleration = gain * laterAcceleration[block] * h * h + swing * accelerationOfUnitSwing;
            if (stretch * MARGIN >= 1 || acceleration * MARGIN >= bank.peakAcceleration[lane]) {
                return false;
            }
        }
        return true;
    }

    private static double[] largestFromEach(double[] values) {
        double[] largest = values.clone();
        for (int i = largest.length - 2; i >= 0; i--) {
            largest[i] = Math.max(largest[i], largest[i + 1]);
        }
        return largest;
    }
}
