package org.ductile.assessment.iteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.structure.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;

/**
 * Anderson's (1965) acceleration of a fixed-point iteration: the mix of the latest iterates, with weights that sum to
 * 1, whose residual is least. It is a least-squares problem in the changes from one iterate to the next, solved by QR
 * (Walker and Ni 2011). A change that depends on newer ones is left out.
 *
 * @param depth how many iterates before the latest take part
 * @param ridge penalises an earlier iterate's weight by this share of the squares of the latest residual and of the
 *     distance between the two residuals; 0 for none
 */
public record AndersonMixing(int depth, double ridge) {
    private static final double DEPENDENT = 1e-8;

    /** A value that is mixed, such as g(x) for the iteration x ← g(x), and the residual that goes with it. */
    public record Iterate(double[] value, double[] residual) {
        Iterate minus(double factor, Iterate other) {
            Iterate difference = new Iterate(value.clone(), residual.clone());
            Vectors.add(difference.value, -factor, other.value);
            Vectors.add(difference.residual, -factor, other.residual);
            return difference;
        }

        double squaredResidual() {
            return Vectors.dot(residual, residual);
        }
    }

    /** The mixed value and its predicted residual, from at least one iterate, oldest first. Changes none of them. */
    public Iterate mix(List<Iterate> iterates) {
        int last = iterates.size() - 1;
        int count = Math.min(depth, last);
        Iterate latest = iterates.get(last);
        int size = latest.residual.length;
        List<Iterate> changes = new ArrayList<>();
        DMatrixRMaj matrix = new DMatrixRMaj(size + count, count);
        for (int j = 0; j < count; j++) {
            Iterate earlier = iterates.get(last - j - 1);
            changes.add(iterates.get(last - j).minus(1, earlier));
            CommonOps_DDRM.insert(Vectors.column(changes.get(j).residual), matrix, 0, j);
            // The earlier iterate's weight is coefficient j less coefficient j + 1.
            double penalty = Math.sqrt(ridge * (latest.minus(1, earlier).squaredResidual() + latest.squaredResidual()));
            matrix.set(size + j, j, penalty);
            if (j + 1 < count) {
                matrix.set(size + j, j + 1, -penalty);
            }
        }
        DMatrixRMaj coefficients = fit(matrix, changes, latest);
        Iterate mixed = latest;
        for (int j = 0; j < changes.size(); j++) {
            mixed = mixed.minus(coefficients.get(j), changes.get(j));
        }
        return mixed;
    }

    /** Removes the dependent changes from the list and the matrix, and returns the coefficients of the rest. */
    private static DMatrixRMaj fit(DMatrixRMaj matrix, List<Iterate> changes, Iterate latest) {
        LinearSolverQrHouseCol_DDRM solver = new LinearSolverQrHouseCol_DDRM();
        DMatrixRMaj coefficients = new DMatrixRMaj(0, 1);
        while (!changes.isEmpty()) {
            solver.setA(matrix);
            DMatrixRMaj triangle = solver.getDecomposition().getR(null, true);
            int j = 0;
            while (j < changes.size()
                    && Math.pow(triangle.get(j, j), 2)
                            > DEPENDENT * Math.max(changes.get(j).squaredResidual(), latest.squaredResidual())) {
                j++;
            }
            if (j == changes.size()) {
                solver.solve(new DMatrixRMaj(Arrays.copyOf(latest.residual, matrix.numRows)), coefficients);
                break;
            }
            changes.remove(j);
            CommonOps_DDRM.removeColumns(matrix, j, j);
        }
        return coefficients;
    }
}
