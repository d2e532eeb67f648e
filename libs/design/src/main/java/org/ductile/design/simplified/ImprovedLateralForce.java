package org.ductile.design.simplified;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/**
 * The improved code-type analysis of Part III section 5.4, for the preliminary design of planar frames: two modes of
 * approximate shape, whose responses are to be combined by the square root of the sum of squares.
 *
 * @param delta the exponent of the first shape, Eq. 29
 * @param nodeHeight the node of the second shape over the building's height, Eq. 30
 */
public record ImprovedLateralForce(CoefficientSpectrum coefficients, double delta, double nodeHeight) {
    /** A second shape with less of the mass than this turns a small base shear into huge opposed forces. */
    private static final double LEAST_SECOND_MASS = 0.005;

    /** An approximate mode with the pseudo-acceleration, g, that gives it its part of the base shear. */
    public record Part(Mode mode, double psa) {}

    /** The first mode, and the second if any shear is left for it. The second period, s, only sets displacements. */
    public List<Part> parts(Floors floors, double period, double secondPeriod) {
        double[] levels = Shapes.levels(floors);
        Mode first = Mode.ofShape(
                period, Arrays.stream(levels).map(x -> Math.pow(x, delta)).toArray(), floors);
        double psa = coefficients.spectrum().psa(period);
        double coefficient = coefficients.coefficient(period);
        if (floors.count() == 1 || coefficient <= psa) {
            return List.of(new Part(first, coefficient));
        }
        Mode second = Mode.ofShape(
                secondPeriod,
                Arrays.stream(levels)
                        .map(x -> x / nodeHeight * (1 - x / nodeHeight))
                        .toArray(),
                floors);
        if (second.participation() <= 0 || second.effectiveMass() < LEAST_SECOND_MASS * floors.totalMass()) {
            throw new InvalidInputException(
                    "nodeHeight",
                    "of " + Numbers.text(nodeHeight) + " leaves the second shape too little resultant to carry its"
                            + " shear; give a higher one, or use responseSpectrum");
        }
        double remainder = first.effectiveMass() * Math.sqrt(coefficient * coefficient - psa * psa);
        return List.of(new Part(first, psa), new Part(second, remainder / second.effectiveMass()));
    }
}
