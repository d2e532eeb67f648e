package org.ductile.spectra;

import org.ductile.core.HysteresisRule;
import org.ductile.motion.Accelerogram;

/** A slow check by another method: velocity Verlet with thousands of steps a period, and no short cuts. */
record ReferenceOscillator(double displacement, double velocity, double acceleration, double force) {
    /** Peaks in g and s. An infinite strength, in g, keeps it elastic. */
    static ReferenceOscillator run(
            Accelerogram motion, double period, double damping, double hardening, double strength) {
        return run(motion, period, damping, hardening, strength, HysteresisRule.BILINEAR, 8);
    }

    /** It runs on after the record for so many periods. */
    static ReferenceOscillator run(
            Accelerogram motion,
            double period,
            double damping,
            double hardening,
            double strength,
            HysteresisRule rule,
            int periods) {
        double omega = 2 * Math.PI / period;
        double k = omega * omega;
        double c = 2 * damping * omega;
        int substeps = (int) Math.max(20, Math.ceil(2000 * motion.dt() / period));
        double h = motion.dt() / substeps;
        double u = 0;
        double v = 0;
        double spring = 0;
        PeakOriented concrete = new PeakOriented(k, strength / k, hardening);
        double a = -motion.at(0);
        double[] peaks = new double[4];
        for (int i = 0; i < motion.length() + periods * period / motion.dt(); i++) {
            for (int j = 1; j <= substeps; j++) {
                double ground = motion.at(i) + (motion.at(i + 1) - motion.at(i)) * j / substeps;
                v += a * h / 2;
                u += v * h;
                spring = Math.max(-strength, Math.min(strength, spring + k * v * h));
                double force = rule == HysteresisRule.BILINEAR
                        ? hardening * k * u + (1 - hardening) * spring
                        : concrete.moveTo(u);
                a = (-ground - force - c * v) / (1 + c * h / 2);
                v += a * h / 2;
                peaks[0] = Math.max(peaks[0], Math.abs(u));
                peaks[1] = Math.max(peaks[1], Math.abs(v));
                peaks[2] = Math.max(peaks[2], Math.abs(a + ground));
                peaks[3] = Math.max(peaks[3], Math.abs(force));
            }
        }
        return new ReferenceOscillator(peaks[0], peaks[1], peaks[2], peaks[3]);
    }

    /** By the points of each side's reloading line, without the kernels' turning round. */
    private static final class PeakOriented {
        private final double stiffness;
        private final double yieldDisplacement;
        private final double hardening;
        /** For the positive side and the negative, each measured towards that side. */
        private final double[] peak;

        private final double[] start = new double[2];
        private double displacement;
        private double force;

        PeakOriented(double stiffness, double yieldDisplacement, double hardening) {
            this.stiffness = stiffness;
            this.yieldDisplacement = yieldDisplacement;
            this.hardening = hardening;
            peak = new double[] {yieldDisplacement, yieldDisplacement};
        }

        double moveTo(double next) {
            int side = next > displacement ? 0 : 1;
            double sign = 1 - 2 * side;
            if (sign * force <= 0) {
                start[side] = sign * (displacement - force / stiffness);
            }
            peak[side] = Math.max(peak[side], sign * next);
            double target = stiffness * (yieldDisplacement + hardening * (peak[side] - yieldDisplacement));
            double line = target * (sign * next - start[side]) / (peak[side] - start[side]);
            force = sign * Math.min(sign * (force + stiffness * (next - displacement)), Math.max(0, line));
            displacement = next;
            return force;
        }
    }
}
