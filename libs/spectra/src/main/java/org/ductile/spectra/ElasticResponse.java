package org.ductile.spectra;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.Cancellation;
import org.ductile.core.Numbers;
import org.ductile.core.OscillatorStep;
import org.ductile.core.Units;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.kernel.Kernel;
import org.ductile.spectra.kernel.LinearBank;

/**
 * The exact response of a linear oscillator that starts at rest, with one period of free vibration after the record.
 *
 * <p>A first pass keeps, for each block of samples, the state at its start and the largest values at its steps. The
 * few blocks that could hide a higher peak between two steps are then run again with cubic interpolation. The blocks
 * also let {@link YieldingResponse} skip the times when nothing yields.
 *
 * <p>The load is the ground acceleration itself, not its negative, since only magnitudes are reported. Inside the
 * package, accelerations are in g and displacements in g s².
 */
public final class ElasticResponse {
    /** Samples in a block. */
    static final int BLOCK = 64;

    private static final int STEPS_A_PERIOD = 12;
    /** A period below this share of the time step follows the ground. */
    static final double RIGID = 0.02;

    final Accelerogram motion;
    final double period;
    final double omega;
    final double damping;
    final int blocks;
    final double[] startDisplacement;
    final double[] startVelocity;
    /** Upper bounds of the displacement in each block. */
    final double[] blockDisplacement;
    /** The largest total acceleration at the steps of each block. */
    final double[] blockAcceleration;

    private final double[] blockVelocity;
    private double peakDisplacement;
    private double peakVelocity;
    private double peakAcceleration;

    /** Solves the oscillator of a period, s, and a damping ratio below 1. */
    public ElasticResponse(Accelerogram motion, double period, double damping) {
        this(period, damping, motion);
        solve(List.of(this), Kernel.scalar());
    }

    /** The oscillator before it is solved. */
    private ElasticResponse(double period, double damping, Accelerogram motion) {
        this.motion = motion;
        this.period = period;
        this.damping = damping;
        this.omega = 2 * Math.PI / period;
        this.blocks = substeps(motion, period) == 0 ? 0 : (motion.length() + samplesAPeriod()) / BLOCK + 1;
        startDisplacement = new double[blocks + 1];
        startVelocity = new double[blocks + 1];
        blockDisplacement = new double[blocks];
        blockVelocity = new double[blocks];
        blockAcceleration = new double[blocks];
        peakAcceleration = isRigid() ? motion.pga() : 0;
    }

    /** Solves at most {@link LinearBank#LANES} periods that have the same {@link #substeps}. */
    static List<ElasticResponse> together(Accelerogram motion, double[] periods, double damping, Kernel kernel) {
        List<ElasticResponse> responses = Arrays.stream(periods)
                .mapToObj(period -> new ElasticResponse(period, damping, motion))
                .toList();
        solve(responses, kernel);
        return responses;
    }

    /** The steps to a sample; none for a rigid oscillator. */
    static int substeps(Accelerogram motion, double period) {
        return period < RIGID * motion.dt() ? 0 : (int) Math.ceil(STEPS_A_PERIOD * motion.dt() / period);
    }

    /** Peak relative displacement, m. */
    public double sd() {
        return peakDisplacement * Units.G;
    }

    /** Peak relative velocity, m/s. */
    public double sv() {
        return peakVelocity * Units.G;
    }

    /** Peak total acceleration, g. */
    public double sa() {
        return peakAcceleration;
    }

    /** Pseudo-acceleration, g. */
    public double psa() {
        return isRigid() ? motion.pga() : omega * omega * peakDisplacement;
    }

    /** Pseudo-velocity, m/s. */
    public double psv() {
        return isRigid() ? 0 : omega * sd();
    }

    boolean isRigid() {
        return blocks == 0;
    }

    int samplesAPeriod() {
        return (int) Math.ceil(period / motion.dt());
    }

    private static void solve(List<ElasticResponse> responses, Kernel kernel) {
        Cancellation.check();
        ElasticResponse first = responses.get(0);
        int substeps = substeps(first.motion, first.period);
        if (substeps == 0) {
            return;
        }
        double[] omegas = new double[responses.size()];
        int blocks = 0;
        for (int lane = 0; lane < omegas.length; lane++) {
            omegas[lane] = responses.get(lane).omega;
            blocks = Math.max(blocks, responses.get(lane).blocks);
        }
        LinearBank bank = new LinearBank(omegas, first.damping, first.motion.dt() / substeps);
        double[] loads = new double[BLOCK * substeps + 1];
        for (int block = 0; block < blocks; block++) {
            first.motion.interpolate(block * BLOCK, substeps, loads);
            kernel.sweep(loads, bank);
            for (int lane = 0; lane < omegas.length; lane++) {
                responses.get(lane).keep(block, bank, lane);
            }
        }
        for (int lane = 0; lane < omegas.length; lane++) {
            responses.get(lane).refine(bank.step(lane), substeps, loads);
        }
    }

    private void keep(int block, LinearBank bank, int lane) {
        if (block < blocks) {
            startDisplacement[block + 1] = bank.displacement[lane];
            startVelocity[block + 1] = bank.velocity[lane];
            blockDisplacement[block] = bank.peakDisplacement[lane];
            blockVelocity[block] = bank.peakVelocity[lane];
            blockAcceleration[block] = bank.peakAcceleration[lane];
        }
    }

    private void refine(OscillatorStep step, int substeps, double[] loads) {
        peakDisplacement = Numbers.peak(blockDisplacement);
        peakVelocity = Numbers.peak(blockVelocity);
        peakAcceleration = Numbers.peak(blockAcceleration);
        double h = motion.dt() / substeps;
        // Between steps a curve passes its ends by at most h²/8 times its second derivative, taken here with a margin.
        double bulge = h * h / 6;
        double c = 2 * damping * omega;
        double k = omega * omega;
        for (int block = 0; block < blocks; block++) {
            double relative = blockAcceleration[block] + motion.pga();
            double jerk = c * relative + k * blockVelocity[block] + 2 * motion.pga() / motion.dt();
            blockDisplacement[block] += bulge * relative;
            if (blockDisplacement[block] > peakDisplacement
                    || blockVelocity[block] + bulge * jerk > peakVelocity
                    || blockAcceleration[block] + bulge * (c * jerk + k * relative) > peakAcceleration) {
                motion.interpolate(block * BLOCK, substeps, loads);
                findPeaksBetweenSteps(step, h, loads, block);
            }
        }
    }

    private void findPeaksBetweenSteps(OscillatorStep step, double h, double[] loads, int block) {
        double c = 2 * damping * omega;
        double k = omega * omega;
        double u0 = startDisplacement[block];
        double v0 = startVelocity[block];
        for (int i = 1; i < loads.length; i++) {
            double u1 = step.displacement(u0, v0, loads[i - 1], loads[i]);
            double v1 = step.velocity(u0, v0, loads[i - 1], loads[i]);
            double total0 = c * v0 + k * u0;
            double total1 = c * v1 + k * u1;
            double a0 = loads[i - 1] - total0;
            double a1 = loads[i] - total1;
            peakDisplacement = cubicPeak(peakDisplacement, u0, h * v0, u1, h * v1);
            peakVelocity = cubicPeak(peakVelocity, v0, h * a0, v1, h * a1);
            peakAcceleration =
                    cubicPeak(peakAcceleration, total0, h * (c * a0 + k * v0), total1, h * (c * a1 + k * v1));
            u0 = u1;
            v0 = v1;
        }
    }

    /** The larger of {@code peak} and the turning values of the cubic with the given ends and slopes on [0, 1]. */
    private static double cubicPeak(double peak, double start, double startSlope, double end, double endSlope) {
        double reach = (Math.abs(startSlope) + Math.abs(endSlope)) * (4.0 / 27);
        if (Math.abs(start) + reach <= peak && Math.abs(end) + reach <= peak) {
            return peak;
        }
        double square = 3 * (end - start) - 2 * startSlope - endSlope;
        double cube = 2 * (start - end) + startSlope + endSlope;
        double q = -(square + Math.copySign(Math.sqrt(square * square - 3 * cube * startSlope), square));
        double highest = peak;
        for (double x : new double[] {q / (3 * cube), startSlope / q}) {
            if (x > 0 && x < 1) {
                highest = Math.max(highest, Math.abs(start + x * (startSlope + x * (square + x * cube))));
            }
        }
        return highest;
    }
}
