package org.ductile.assessment.pushover;

import java.util.Arrays;
import org.ductile.assessment.hinges.ModalBasis;
import org.ductile.assessment.hinges.ModalBasis.ExcitedMode;
import org.ductile.structure.Vectors;

/**
 * The mode with the largest effective mass, seen only along the direction of the push. A mode that runs at an angle to
 * it, or twists, has just a part of the motion, so its own Γ would give too small a target.
 *
 * @param forces mass times its shape
 * @param period Rayleigh's, from the building's deflection under those forces, s
 * @param roofFactor the shape's Γ times its roof ordinate
 * @param mass the shape's effective mass, t
 * @param nearbyMass the effective mass of the modes with about its period, t
 */
public record MainMode(double[] forces, double period, double roofFactor, double mass, double nearbyMass) {
    private static final double NEARBY = 0.2;

    public static MainMode of(ModalBasis basis) {
        ExcitedMode mode = basis.excited().get(0);
        double[] shape = basis.at(mode.coordinates()).displacements();
        double[] forces = basis.floors().inertiaForces(shape);
        double excitation = Arrays.stream(forces).sum();
        double gamma = excitation / Vectors.dot(forces, shape);
        double[] deflection = basis.at(basis.deflectedBy(forces)).displacements();
        double inertia = Vectors.dot(basis.floors().inertiaForces(deflection), deflection);
        return new MainMode(
                forces,
                2 * Math.PI * Math.sqrt(inertia / Vectors.dot(forces, deflection)),
                Math.abs(gamma * shape[shape.length - 1]),
                gamma * excitation,
                basis.excited().stream()
                        .filter(other -> Math.abs(other.period() / mode.period() - 1) < NEARBY)
                        .mapToDouble(ExcitedMode::mass)
                        .sum());
    }
}
