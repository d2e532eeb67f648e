package org.ductile.structure.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ductile.core.InvalidInputException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A frame's elastic stiffness with the joints condensed out, by one sparse Cholesky factorisation. Thread-safe. */
public final class Condensation {
    private final int floors;
    private final int joints;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    /** Minus the joints' displacements for a unit of each floor freedom. */
    private final DMatrixRMaj recovery;

    private final double[][] stiffness;

    /** {@code floors} and {@code joints} count freedoms. */
    Condensation(List<Member> members, int floors, int joints) {
        this.floors = floors;
        this.joints = joints;
        stiffness = new double[floors][floors];
        DMatrixRMaj coupling = new DMatrixRMaj(joints, floors);
        Map<Long, Double> terms = new HashMap<>();
        members.forEach(member -> assemble(member, coupling, terms));
        DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(joints, joints, terms.size());
        terms.forEach((place, value) -> triplets.addItem((int) (place / joints), (int) (place % joints), value));
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
        matrix.sortIndices(null);
        if (!solver.setA(matrix)) {
            throw new InvalidInputException(
                    "the frame's joints form a mechanism; check the sections' properties and their units");
        }
        recovery = new DMatrixRMaj(joints, floors);
        solver.solve(coupling, recovery);
        for (int joint = 0; joint < joints; joint++) {
            for (int i = 0; i < floors; i++) {
                double term = coupling.unsafe_get(joint, i);
                for (int j = 0; term != 0 && j < floors; j++) {
                    stiffness[i][j] -= term * recovery.unsafe_get(joint, j);
                }
            }
        }
    }

    private void assemble(Member member, DMatrixRMaj coupling, Map<Long, Double> terms) {
        int[] freedoms = member.freedoms();
        for (int j = 0; j < freedoms.length; j++) {
            int local = j;
            double[] nodal = member.nodal(member.forces(Arrays.stream(member.compatibility())
                    .mapToDouble(row -> row[local])
                    .toArray()));
            for (int i = 0; i < freedoms.length; i++) {
                int row = freedoms[i];
                int column = freedoms[j];
                if (row < 0 || column < 0 || nodal[i] == 0) {
                    continue;
                }
                if (row < floors && column < floors) {
                    stiffness[row][column] += nodal[i];
                } else if (column < floors) {
                    coupling.add(row - floors, column, nodal[i]);
                } else if (row >= floors) {
                    terms.merge((long) (row - floors) * joints + column - floors, nodal[i], Double::sum);
                }
            }
        }
    }

    /** A copy of the stiffness over the floors' freedoms, without P-delta. */
    double[][] stiffness() {
        return Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
    }

    /** The number of the frame's freedoms. */
    public int size() {
        return floors + joints;
    }

    /** The displacements of all freedoms when the floors have these and the joints are unloaded. */
    public double[] expand(double[] floorDisplacements) {
        DMatrixRMaj moved = CommonOps_DDRM.mult(recovery, DMatrixRMaj.wrap(floors, 1, floorDisplacements), null);
        double[] all = Arrays.copyOf(floorDisplacements, size());
        for (int joint = 0; joint < joints; joint++) {
            all[floors + joint] = -moved.get(joint);
        }
        return all;
    }

    /** The displacements of all freedoms under loads at all freedoms, while the floors are held. */
    public synchronized double[] withFloorsHeld(double[] loads) {
        DMatrixRMaj moved = new DMatrixRMaj(joints, 1);
        solver.solve(DMatrixRMaj.wrap(joints, 1, Arrays.copyOfRange(loads, floors, size())), moved);
        double[] all = new double[size()];
        System.arraycopy(moved.data, 0, all, floors, joints);
        return all;
    }

    /** The forces at the floors that stand for loads at all freedoms. */
    double[] atFloors(double[] loads) {
        double[] forces = Arrays.copyOf(loads, floors);
        for (int joint = 0; joint < joints; joint++) {
            double load = loads[floors + joint];
            for (int i = 0; load != 0 && i < floors; i++) {
                forces[i] -= load * recovery.unsafe_get(joint, i);
            }
        }
        return forces;
    }
}
