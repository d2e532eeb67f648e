package org.ductile.structure.ideal;

import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Floors;
import org.ductile.structure.MatrixBuilding;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The one-bay frame of Cruz and Chopra (1985), Part II section 4.1: equal storey heights h, a bay of 2h, and members
 * that only bend. The beam at the top of a storey has I_b = 4ρ I_c (Eq. 28). By symmetry one column stands for both,
 * and the beam restrains its joint with 6 E I_b / 2h. The joints' rotations are condensed out.
 */
public final class IdealFrame {
    /** A column with EI = h = 1, over the sway and rotation of its foot and then of its top. */
    private static final double[][] COLUMN = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};

    private IdealFrame() {}

    /** The frame with this first period, s. The height is in m, the masses in t, and the inertias are relative. */
    public static MatrixBuilding of(
            double period, double rho, double storeyHeight, double[] masses, double[] inertias) {
        if (inertias.length != masses.length) {
            throw new InvalidInputException(
                    "inertias", "needs one entry a storey, " + masses.length + " in all, but has " + inertias.length);
        }
        Floors floors = new Floors(Numbers.filled(masses.length, storeyHeight), masses);
        DMatrixRMaj unit = lateralStiffness(rho, Numbers.times(inertias, 1 / Numbers.peak(inertias)));
        double ratio = Eigenmode.solve(masses, unit.get2DData()).get(0).period() / period;
        CommonOps_DDRM.scale(ratio * ratio, unit);
        return new MatrixBuilding(floors, unit.get2DData());
    }

    private static DMatrixRMaj lateralStiffness(double rho, double[] inertias) {
        int n = inertias.length;
        DMatrixRMaj full = new DMatrixRMaj(2 * n, 2 * n);
        for (int storey = 0; storey < n; storey++) {
            int[] freedoms = {storey - 1, n + storey - 1, storey, n + storey};
            int firstFree = storey == 0 ? 2 : 0;
            for (int i = firstFree; i < 4; i++) {
                for (int j = firstFree; j < 4; j++) {
                    full.add(freedoms[i], freedoms[j], inertias[storey] * COLUMN[i][j]);
                }
            }
            full.add(n + storey, n + storey, 12 * rho * inertias[storey]);
        }
        DMatrixRMaj coupling = CommonOps_DDRM.extract(full, n, 2 * n, 0, n);
        DMatrixRMaj rotations = new DMatrixRMaj(n, n);
        if (!CommonOps_DDRM.solve(CommonOps_DDRM.extract(full, n, 2 * n, n, 2 * n), coupling, rotations)) {
            throw new AnalysisException("the frame's joints are a mechanism; check its inertias");
        }
        DMatrixRMaj lateral = CommonOps_DDRM.extract(full, 0, n, 0, n);
        CommonOps_DDRM.multAddTransA(-1, coupling, rotations, lateral);
        return lateral;
    }
}
