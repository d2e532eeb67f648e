package org.ductile.assessment.history;

import org.ductile.assessment.hinges.ModalBasis;
import org.ductile.structure.Deflection;
import org.ductile.structure.ShearBuilding;

/**
 * A shear building in the coordinates of all its elastic modes, each of unit mass. Nothing changes the arrays.
 *
 * @param building the building
 * @param omegas ascending circular frequencies, rad/s
 * @param dampings 2ζω of each mode, 1/s
 * @param participations Γ of each mode
 * @param drifts by mode, then storey: the drift that a unit of the mode gives
 */
record ModalSystem(
        ShearBuilding building, double[] omegas, double[] dampings, double[] participations, double[][] drifts) {

    static ModalSystem of(ShearBuilding building, Damping damping, double ratio) {
        ModalBasis basis = ModalBasis.planar(building.floors().orElseThrow(), building.eigenmodes());
        double[] omegas = basis.omegas();
        return new ModalSystem(
                building,
                omegas,
                damping.coefficients(ratio, omegas),
                basis.participations(),
                Deflection.table(basis.along(), Deflection::drifts));
    }

    int size() {
        return omegas.length;
    }

    /** The period of a mode, s. */
    double period(int mode) {
        return 2 * Math.PI / omegas[mode];
    }
}
