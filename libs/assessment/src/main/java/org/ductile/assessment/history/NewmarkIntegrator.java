package org.ductile.assessment.history;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.Vectors;

/**
 * Steps a shear building through time, from rest, and keeps its peaks.
 *
 * <p>Plastic drifts act as loads on the elastic building (the force analogy), so its modes stay uncoupled and no matrix
 * is ever factorised. Each mode follows Newmark's (1959) method with γ = 1/2. A mode that the step resolves takes
 * β = 1/12, whose period error is of fourth order. The others take β = 1/4, which is stable however stiff
 * they are.
 *
 * <p>Drifts cost n² operations, so they are found only when they may matter. Since Σ k·Δd² over the storeys, with P-delta in k, equals
 * Σ ω²·Δx² over the modes, that sum bounds how far any drift has moved since they were last found.
 */
final class NewmarkIntegrator {
    private final ModalSystem system;
    private final int size;
    private final double step;

    /** β·h² of each mode. */
    private final double[] betaStepSquared;

    /** Each mode's acceleration under a unit load at the end of a step. */
    private final double[] inverseEffectiveMass;

    /** By storey, then mode: the load of a unit plastic drift. */
    private final double[][] unitPlasticLoads;

    private final StoreyReturnMapping storeys;
    private final double[] displacement;
    private final double[] velocity;
    private final double[] acceleration;
    private final double[] plasticLoad;
    private final double[] drifts;
    private final double[] peakDrifts;
    /** Followed only with P-delta. Without it, they come with the peak drifts. */
    private final double[] peakShears;

    private final boolean hasPdelta;
    /** The modal displacements when the drifts were last found. */
    private final double[] lastChecked;

    private final double[] netStiffnesses;
    private final double roofFlexibility;
    /** The Σ ω²·Δx² from there within which no storey yields and no peak rises. */
    private double energyMargin;

    /** By storey, m. */
    private final double[] collapseDrifts;

    private boolean collapsed;
    private double peakRoof;
    private long steps;

    /** The step is in s, the ground's acceleration at the start in m/s², and the drift of collapse a ratio. */
    NewmarkIntegrator(ModalSystem system, double step, double ground, double collapseDrift) {
        this.system = system;
        this.size = system.size();
        this.step = step;
        betaStepSquared = new double[size];
        inverseEffectiveMass = new double[size];
        acceleration = new double[size];
        for (int n = 0; n < size; n++) {
            double omega = system.omegas()[n];
            betaStepSquared[n] = step * step / (omega * step <= 1 ? 12 : 4);
            inverseEffectiveMass[n] = 1 / (1 + system.dampings()[n] * step / 2 + omega * omega * betaStepSquared[n]);
            acceleration[n] = -system.participations()[n] * ground;
        }
        ShearBuilding building = system.building();
        unitPlasticLoads = new double[size][size];
        double[][] influence = new double[size][size];
        for (int s = 0; building.canYield() && s < size; s++) {
            for (int n = 0; n < size; n++) {
                unitPlasticLoads[s][n] = (1 - building.hardening()) * building.stiffness(s) * system.drifts()[n][s];
                Vectors.add(
                        influence[s],
                        unitPlasticLoads[s][n] * inverseEffectiveMass[n] * betaStepSquared[n],
                        system.drifts()[n]);
            }
        }
        storeys = new StoreyReturnMapping(building, influence);
        displacement = new double[size];
        velocity = new double[size];
        plasticLoad = new double[size];
        drifts = new double[size];
        peakDrifts = new double[size];
        peakShears = new double[size];
        hasPdelta = building.hasPdelta();
        lastChecked = new double[size];
        collapseDrifts = new double[size];
        Arrays.setAll(
                collapseDrifts,
                s -> collapseDrift * building.floors().orElseThrow().height(s));
        netStiffnesses =
                IntStream.range(0, size).mapToDouble(building::netStiffness).toArray();
        roofFlexibility =
                Arrays.stream(netStiffnesses).map(stiffness -> 1 / stiffness).sum();
    }

    /** Takes one step, at whose end the ground has this acceleration, m/s². Returns whether a storey yielded. */
    boolean advance(double ground) {
        double[] omegas = system.omegas();
        double[] dampings = system.dampings();
        double[] participations = system.participations();
        double strainEnergy = 0;
        for (int n = 0; n < size; n++) {
            double u = displacement[n] + step * velocity[n] + (step * step / 2 - betaStepSquared[n]) * acceleration[n];
            double v = velocity[n] + step / 2 * acceleration[n];
            double load = plasticLoad[n] - participations[n] * ground;
            double a = inverseEffectiveMass[n] * (load - dampings[n] * v - omegas[n] * omegas[n] * u);
            acceleration[n] = a;
            velocity[n] = v + step / 2 * a;
            displacement[n] = u + betaStepSquared[n] * a;
            double change = omegas[n] * (displacement[n] - lastChecked[n]);
            strainEnergy += change * change;
        }
        steps++;
        if (strainEnergy < energyMargin) {
            return false;
        }
        Arrays.fill(drifts, 0);
        Vectors.accumulate(drifts, system.drifts(), displacement);
        boolean yielded = storeys.correct(drifts);
        if (yielded) {
            applyPlasticIncrements();
        }
        recordPeaks();
        return yielded;
    }

    private void applyPlasticIncrements() {
        for (int s = 0; s < size; s++) {
            double increment = storeys.increment(s);
            for (int n = 0; increment != 0 && n < size; n++) {
                double load = unitPlasticLoads[s][n] * increment;
                double a = inverseEffectiveMass[n] * load;
                plasticLoad[n] += load;
                acceleration[n] += a;
                velocity[n] += step / 2 * a;
                displacement[n] += betaStepSquared[n] * a;
            }
        }
    }

    private void recordPeaks() {
        double roof = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            roof += drifts[i];
            double drift = Math.abs(drifts[i]);
            if (!(drift < peakDrifts[i])) {
                peakDrifts[i] = drift;
                collapsed |= drift > collapseDrifts[i];
            }
            double toPeak = peakDrifts[i] - drift;
            double toYield = storeys.yieldMargin(i, drifts[i]);
            double margin = toYield < toPeak ? toYield : toPeak;
            if (hasPdelta) {
                double toShear = recordShear(i);
                margin = toShear < margin ? toShear : margin;
            }
            double energy = margin > 0 ? netStiffnesses[i] * margin * margin : 0;
            least = energy < least ? energy : least;
        }
        peakRoof = Math.max(peakRoof, Math.abs(roof));
        double margin = peakRoof - Math.abs(roof);
        energyMargin = Math.min(least, margin * margin / roofFlexibility);
        System.arraycopy(displacement, 0, lastChecked, 0, size);
    }

    /** Returns how far the storey can move elastically before its peak shear rises, m. */
    private double recordShear(int storey) {
        ShearBuilding building = system.building();
        double relief = (1 - building.hardening()) * building.stiffness(storey) * storeys.plasticDrift(storey);
        double shear = Math.abs(netStiffnesses[storey] * drifts[storey] - relief);
        peakShears[storey] = shear > peakShears[storey] ? shear : peakShears[storey];
        return (peakShears[storey] - shear) / netStiffnesses[storey];
    }

    /** A storey's peak shear so far, kN. */
    double peakShear(int storey) {
        return hasPdelta ? peakShears[storey] : system.building().backboneShear(storey, peakDrifts[storey]);
    }

    /** Whether a storey has passed the drift of collapse. */
    boolean hasCollapsed() {
        return collapsed;
    }

    /** How far the storeys have flowed plastically, to and fro and all together, m. */
    double plasticTravel() {
        return storeys.plasticTravel();
    }

    /** The peak drift of each storey so far, and then the roof's peak displacement, m. */
    double[] peaks() {
        double[] peaks = Arrays.copyOf(peakDrifts, size + 1);
        peaks[size] = peakRoof;
        return peaks;
    }

    /** Roughly the multiplications done so far. */
    double work() {
        return steps * workPerStep(size) + storeys.relaxations() * (2.0 * size + 30);
    }

    /** Roughly the multiplications in one elastic step, with the overhead of its loops. */
    static double workPerStep(int storeys) {
        return storeys * (storeys + 30.0) + 30;
    }
}
