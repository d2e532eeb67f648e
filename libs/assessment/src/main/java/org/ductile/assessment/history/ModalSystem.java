package org.ductile.assessment.history;

import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.structure.Deflection;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Floors;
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
        List<Eigenmode> modes = building.eigenmodes();
        Floors floors = building.floors().orElseThrow();
        double[] masses = floors.masses();
        double[] influence = Numbers.filled(masses.length, 1);
        double[] omegas = modes.stream().mapToDouble(Eigenmode::omega).toArray();
        return new ModalSystem(
                building,
                omegas,
                damping.coefficients(ratio, omegas),
                modes.stream()
                        .mapToDouble(mode -> mode.participation(masses, influence))
                        .toArray(),
                modes.stream()
                        .map(mode -> Deflection.planar(mode.shape()).drifts())
                        .toArray(double[][]::new));
    }

    int size() {
        return omegas.length;
    }

    /** The period of a mode, s. */
    double period(int mode) {
        return 2 * Math.PI / omegas[mode];
    }
}
