package org.ductile.spectra.kernel;

import org.ductile.core.OscillatorStep;

/** The plain twin of {@link VectorKernel}: one oscillator at a time, in double precision. */
final class ScalarKernel implements Kernel {
    @Override
    public int lanes() {
        return 8;
    }

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void advance(Scheme scheme, float[] loads, Bank bank) {
        switch (scheme.rule()) {
            case BILINEAR -> bilinear(scheme, loads, bank);
            case PEAK_ORIENTED -> {
                for (int lane = 0; lane < bank.used; lane++) {
                    peakOriented(scheme, loads, bank, lane);
                }
                bank.mergePeaks();
            }
        }
    }

    private static void bilinear(Scheme scheme, float[] loads, Bank bank) {
        double hardeningSpring = scheme.hardeningSpring();
        double yieldingSpring = scheme.yieldingSpring();
        for (int lane = 0; lane < bank.gain.length; lane++) {
            double gain = bank.gain[lane];
            double displacement = bank.displacement[lane];
            double increment = bank.increment[lane];
            double stretch = bank.stretch[lane];
            double peakDisplacement = bank.peakDisplacement[lane];
            double peakAcceleration = bank.peakAcceleration[lane];
            for (float load : loads) {
                double resistance =
                        scheme.drag() * increment + hardeningSpring * displacement + yieldingSpring * stretch;
                double change = scheme.loadGain() * gain * load - resistance;
                increment += change;
                displacement += increment;
                stretch += increment;
                if (Math.abs(stretch) > 1) {
                    stretch = Math.signum(stretch);
                }
                if (Math.abs(displacement) > peakDisplacement) {
                    peakDisplacement = Math.abs(displacement);
                }
                if (Math.abs(change - gain * load) > peakAcceleration) {
                    peakAcceleration = Math.abs(change - gain * load);
                }
            }
            bank.displacement[lane] = (float) displacement;
            bank.increment[lane] = (float) increment;
            bank.stretch[lane] = (float) stretch;
            bank.peakDisplacement[lane] = (float) peakDisplacement;
            bank.peakAcceleration[lane] = (float) peakAcceleration;
        }
    }

    private static void peakOriented(Scheme scheme, float[] loads, Bank bank, int lane) {
        double gain = bank.gain[lane];
        double displacement = bank.displacement[lane];
        double increment = bank.increment[lane];
        double force = bank.stretch[lane];
        double ahead = bank.peakAhead[lane];
        double behind = bank.peakBehind[lane];
        double slope = -bank.reloading[lane];
        double peakAcceleration = bank.peakAcceleration[lane];
        for (float load : loads) {
            double change = scheme.loadGain() * gain * load - scheme.drag() * increment - scheme.spring() * force;
            if (Math.abs(change - gain * load) > peakAcceleration) {
                peakAcceleration = Math.abs(change - gain * load);
            }
            increment += change;
            displacement += increment;
            force += increment;
            if (force < 0) {
                slope = scheme.backbone(behind) / (behind + displacement - force);
                force *= -slope;
                gain = -gain;
                displacement = -displacement;
                increment = -increment;
                double left = ahead;
                ahead = behind;
                behind = left;
            } else {
                if (displacement > ahead) {
                    ahead = displacement;
                }
                double line = scheme.backbone(ahead) - slope * (ahead - displacement);
                if (force > line) {
                    force = line;
                }
            }
        }
        bank.gain[lane] = (float) gain;
        bank.displacement[lane] = (float) displacement;
        bank.increment[lane] = (float) increment;
        bank.stretch[lane] = (float) force;
        bank.peakAhead[lane] = (float) ahead;
        bank.peakBehind[lane] = (float) behind;
        bank.reloading[lane] = (float) -slope;
        bank.peakAcceleration[lane] = (float) peakAcceleration;
    }

    @Override
    public void sweep(double[] loads, LinearBank bank) {
        for (int lane = 0; lane < bank.steps.length; lane++) {
            sweep(loads, bank, lane);
        }
    }

    /** Magnitudes are compared as bits, which needs no branch. */
    private static void sweep(double[] loads, LinearBank bank, int lane) {
        OscillatorStep step = bank.steps[lane];
        double c = bank.viscosity[lane];
        double k = bank.stiffness[lane];
        double u = bank.displacement[lane];
        double v = bank.velocity[lane];
        long mostU = magnitude(u);
        long mostV = magnitude(v);
        long mostA = magnitude(c * v + k * u);
        for (int i = 1; i < loads.length; i++) {
            double next = step.displacement(u, v, loads[i - 1], loads[i]);
            v = step.velocity(u, v, loads[i - 1], loads[i]);
            u = next;
            mostU = larger(mostU, magnitude(u));
            mostV = larger(mostV, magnitude(v));
            mostA = larger(mostA, magnitude(c * v + k * u));
        }
        bank.displacement[lane] = u;
        bank.velocity[lane] = v;
        bank.peakDisplacement[lane] = Double.longBitsToDouble(mostU);
        bank.peakVelocity[lane] = Double.longBitsToDouble(mostV);
        bank.peakAcceleration[lane] = Double.longBitsToDouble(mostA);
    }

    private static long magnitude(double value) {
        return Double.doubleToRawLongBits(Math.abs(value));
    }

    private static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }
}
