package org.ductile.methods.cost;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The size of a structure, and what one analysis of it costs, s.
 *
 * @param freedoms its degrees of freedom with mass
 * @param members its members or walls; 0 for a planar building
 * @param band a frame's degrees of freedom without mass on one floor; 0 for other structures
 */
public record StructureSize(int storeys, int freedoms, int members, int band) {
    private static final double PERIOD_A_STOREY = 0.1;

    public static StructureSize planar(int storeys) {
        return new StructureSize(storeys, storeys, 0, 0);
    }

    /** Whether freedoms without mass must be condensed out, which makes every analysis dear to set up. */
    public boolean isCondensed() {
        return band > 0;
    }

    /** The periods of the first modes, s, guessed as those of a uniform shear building. */
    public List<Double> periods(int used) {
        return IntStream.range(0, used)
                .mapToObj(mode -> PERIOD_A_STOREY * storeys / (1 + 2.0 * mode * storeys / freedoms))
                .toList();
    }

    /** Condensing a banded stiffness, and solving a dense eigenproblem. */
    public double modes() {
        return 1.2e-9 * storeys * band * band * (band + 2.0 * freedoms) + 2e-8 * Math.pow(freedoms, 3);
    }

    /** Setting the model up for each of the motions. */
    public double setUp(Motions motions) {
        return modes() * motions.lengths().size();
    }

    /** Combining every pair of modes, for each member's forces. */
    public double design() {
        return (isCondensed() ? modes() : 0) + 5e-9 * (members + storeys) * freedoms * freedoms;
    }

    /** Some rounds of analysing the frame and trying sections for each member. */
    public double sizing() {
        return 20 * (modes() + design() + 2e-5 * members);
    }

    /** One history under each of the motions, without the cost of setting the model up. */
    public double histories(Motions motions, boolean linear) {
        if (linear || members == 0) {
            return motions.steps(0.002) * (5e-8 * freedoms + 1e-9 * freedoms * freedoms);
        }
        return motions.steps(0.002) * hingedStep();
    }

    /** Each of its steps redistributes forces several times. */
    public double pushover(int extraSteps) {
        return modes() + 50.0 * (200 + extraSteps) * hingedStep();
    }

    /** A hinge that yields changes the forces of all others, so a large frame costs more for each member. */
    private double hingedStep() {
        return 3e-7 + 2e-8 * members + 1e-11 * members * members + 2e-9 * freedoms * freedoms;
    }
}
