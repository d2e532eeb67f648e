package org.ductile.assessment.hinges;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The terms of q = q₀ + B x − S p, with one row for each force that a nonlinear analysis follows. A force q is over its
 * strength, and its plastic deformation p is times that strength, so their product is work.
 *
 * @param gravityForces q₀, with the floors held
 * @param hardening each row's gain in force for a unit of plastic deformation
 * @param elasticForces the forces for displacements of the floors, which give B
 * @param influence a column of the influence matrix S: the fall of every force for a unit plastic deformation in one
 *     row, with the floors held
 */
record HingeEquations(
        List<Hinge> hinges,
        double[] gravityForces,
        double[] hardening,
        UnaryOperator<double[]> elasticForces,
        IntFunction<double[]> influence) {}
