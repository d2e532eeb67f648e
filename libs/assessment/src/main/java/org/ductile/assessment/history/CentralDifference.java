package org.ductile.assessment.history;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ductile.assessment.hinges.DisplacementControl;
import org.ductile.assessment.hinges.HingeStates;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.ModalBasis;
import org.ductile.assessment.history.HingePeaks.Energy;
import org.ductile.assessment.history.HingePeaks.Outcome;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Vectors;

/**
 * One run of a {@link HingeHistory} by the central difference method (Chopra, Dynamics of Structures, 5.3), with its
 * peaks and energies so far. A step moves the modes explicitly, commits the hinges at those coordinates, and finds the
 * next increments from the restoring forces. It starts at rest under gravity.
 */
final class CentralDifference {
    private static final double HINGE_TOLERANCE = 1e-6;

    private final HingedModel model;
    private final HingeStates states;
    private final double step;
    private final double collapseDrift;
    private final boolean traced;
    private final int storeys;

    /** By mode. {@code increments} lead from the present coordinates to the next. */
    private final double[] stiffnesses;

    /** Slightly over 1, so that the stepped mode has the exact period. */
    private final double[] masses;

    private final double[] dampings;
    private final double[] alongParticipations;
    private final double[] acrossParticipations;
    private final double[] underGravity;
    private final double[] coordinates;
    private final double[] increments;
    private final double[] displacements;
    private final double[] restoringForces;
    private final double[] inertiaForces;

    /** Drifts along, across and in twist, storey by storey, and then the roof's displacement and rotation. */
    private final double[][] driftTable;

    /** The edges' arms over the radius of gyration. Edge drifts follow from the table's, for less than rows of their own. */
    private final double[] edgeArms;

    private final double[] edgePeaks;
    private final Envelope drifts;
    private final Envelope deformations;
    private final Envelope shears;
    private final Envelope accelerations;
    private final DecimatedTrace trace = new DecimatedTrace();
    private final double initialStrain;
    private final double initialWork;
    private long steps;
    private double inputEnergy;
    private double largestInput;
    private double dampingEnergy;
    private double kineticEnergy;

    CentralDifference(HingedModel model, double[] dampings, double step, double collapseDrift, boolean traced) {
        this.model = model;
        this.dampings = dampings;
        this.step = step;
        this.collapseDrift = collapseDrift;
        this.traced = traced;
        ModalBasis basis = model.basis();
        Floors floors = basis.floors();
        storeys = floors.count();
        states = new HingeStates(model, HINGE_TOLERANCE);
        underGravity = DisplacementControl.underGravity(model, states);
        coordinates = underGravity.clone();
        initialStrain = states.strainEnergy(coordinates);
        initialWork = states.work();
        stiffnesses = Arrays.stream(basis.omegas()).map(omega -> omega * omega).toArray();
        masses = Arrays.stream(basis.omegas())
                .map(omega -> Math.pow(omega * step / 2 / Math.sin(omega * step / 2), 2))
                .toArray();
        alongParticipations = basis.participations();
        acrossParticipations = basis.across().stream()
                .mapToDouble(shape -> Vectors.dot(shape.displacements(), floors.masses()))
                .toArray();
        increments = new double[stiffnesses.length];
        displacements = new double[stiffnesses.length];
        restoringForces = new double[stiffnesses.length];
        inertiaForces = new double[stiffnesses.length];
        driftTable = IntStream.range(0, stiffnesses.length)
                .mapToObj(n -> drifts(basis, n))
                .toArray(double[][]::new);
        drifts = new Envelope(driftTable);
        edgeArms = new double[basis.arms().length];
        Arrays.setAll(edgeArms, i -> basis.arms()[i] / basis.gyrationRadii()[i / 2]);
        edgePeaks = new double[edgeArms.length];
        deformations = new Envelope(model.deformations());
        shears = envelope(basis, shape -> floors.carried(floors.inertiaForces(shape)));
        accelerations = envelope(basis, shape -> Numbers.times(shape, 1 / Units.G));
    }

    private static Envelope envelope(ModalBasis basis, UnaryOperator<double[]> ofShape) {
        return new Envelope(Deflection.table(basis.along(), shape -> ofShape.apply(shape.displacements())));
    }

    private static double[] drifts(ModalBasis basis, int mode) {
        Floors floors = basis.floors();
        int storeys = floors.count();
        double[] all = Arrays.copyOf(basis.along().get(mode).driftRatios(floors), 3 * storeys + 2);
        double[] across = basis.across().get(mode).driftRatios(floors);
        double[] twists = Deflection.planar(basis.rotations()[mode]).driftRatios(floors);
        for (int i = 0; i < storeys; i++) {
            all[storeys + i] = across[i];
            all[2 * storeys + i] = twists[i] * basis.gyrationRadii()[i];
        }
        all[3 * storeys] = basis.along().get(mode).roof();
        all[3 * storeys + 1] = basis.rotations()[mode][storeys - 1];
        return all;
    }

    /** Goes on to the next time, at which the ground has these accelerations, g. */
    Outcome step(double along, double across) {
        Vectors.add(coordinates, 1, increments);
        if (!states.trial(coordinates)) {
            return Outcome.NOT_CONVERGED;
        }
        states.commit();
        kineticEnergy = 0;
        for (int n = 0; n < stiffnesses.length; n++) {
            double force = -Units.G * (alongParticipations[n] * along + acrossParticipations[n] * across);
            restoringForces[n] = stiffnesses[n] * coordinates[n] - states.load(n);
            double before = increments[n];
            double halfStepDamping = dampings[n] * step / 2;
            increments[n] = steps == 0
                    ? step * step * force / 2
                    : ((masses[n] - halfStepDamping) * before + step * step * (force - restoringForces[n]))
                            / (masses[n] + halfStepDamping);
            double meanIncrement = (before + increments[n]) / 2;
            double damping = dampings[n] * meanIncrement / step;
            inertiaForces[n] = restoringForces[n] + damping;
            displacements[n] = coordinates[n] - underGravity[n];
            inputEnergy += force * meanIncrement;
            dampingEnergy += damping * meanIncrement;
            kineticEnergy += masses[n] * meanIncrement * meanIncrement / (2 * step * step);
        }
        largestInput = Math.max(largestInput, inputEnergy);
        return recordPeaks();
    }

    private Outcome recordPeaks() {
        double[] now = drifts.add(displacements);
        double baseShear = shears.add(restoringForces)[0];
        for (int i = 0; i < edgeArms.length; i++) {
            double drift = Math.abs(now[i / 2] + edgeArms[i] * now[2 * storeys + i / 2]);
            if (drift > edgePeaks[i]) {
                edgePeaks[i] = drift;
            }
        }
        deformations.add(displacements);
        accelerations.add(inertiaForces);
        if (traced) {
            trace.add(steps * step, now[3 * storeys], baseShear);
        }
        steps++;
        for (int i = 0; i < storeys; i++) {
            double squared = now[i] * now[i] + now[storeys + i] * now[storeys + i];
            if (squared > collapseDrift * collapseDrift || Math.abs(now[2 * storeys + i]) > collapseDrift) {
                return Outcome.COLLAPSED;
            }
        }
        return Outcome.COMPLETED;
    }

    /** The drifts along, across and in twist that the present plastic deformations would leave at rest. */
    double[] residualDrifts() {
        double[] atRest = new double[stiffnesses.length];
        Arrays.setAll(atRest, n -> states.load(n) / stiffnesses[n] - underGravity[n]);
        return Arrays.copyOf(Vectors.combine(driftTable, atRest), 3 * storeys);
    }

    double peakDrift() {
        return Numbers.peak(Arrays.copyOf(drifts.peaks(), 3 * storeys));
    }

    Energy energy() {
        double strain = states.strainEnergy(coordinates) - initialStrain;
        double hysteretic = states.work() - initialWork;
        double imbalance = inputEnergy - kineticEnergy - dampingEnergy - strain - hysteretic;
        double scale = Math.max(largestInput, 1e-9 * (Math.abs(initialStrain) + initialWork));
        return new Energy(
                inputEnergy, kineticEnergy, dampingEnergy, strain, hysteretic, scale == 0 ? 0 : imbalance / scale);
    }

    HingePeaks peaks(Outcome outcome) {
        double[] peaks = drifts.peaks();
        return new HingePeaks(
                outcome,
                peaks[3 * storeys],
                peaks[3 * storeys + 1],
                Arrays.copyOf(peaks, storeys),
                Arrays.copyOfRange(peaks, storeys, 2 * storeys),
                Deflection.worseEdges(edgePeaks),
                outcome == Outcome.COMPLETED
                        ? Arrays.stream(residualDrifts(), 0, storeys)
                                .map(Math::abs)
                                .toArray()
                        : new double[0],
                shears.peaks(),
                accelerations.peaks(),
                deformations.peaks(),
                model.members(states),
                energy(),
                trace.points());
    }
}
