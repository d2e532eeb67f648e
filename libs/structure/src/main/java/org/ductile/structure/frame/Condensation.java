package org.ductile.structure.frame;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A frame's elastic stiffness with the joints condensed out, by one sparse Cholesky factorisation. Thread-safe. */
public final class Condensation {
    private final int floors;
    private final int joints;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    /** Minus the joints' displacements for a unit of each floor freedom. */
    private final DMatrixRMaj recovery;

    private final DMatrixRMaj stiffness;

    /** {@code floors} and {@code joints} count freedoms. */
    Condensation(List<Member> members, int floors, int joints) {
        this.floors = floors;
        this.joints = joints;
        stiffness = new DMatrixRMaj(floors, floors);
        DMatrixSparseTriplet couplingTerms = new DMatrixSparseTriplet(joints, floors, 0);
        DMatrixSparseTriplet jointTerms = new DMatrixSparseTriplet(joints, joints, 0);
        members.forEach(member -> assemble(member, couplingTerms, jointTerms));
        if (!solver.setA(sum(jointTerms))) {
            throw new InvalidInputException(
                    "the frame's joints form a mechanism; check the sections' properties and their units");
        }
        DMatrixSparseCSC coupling = sum(couplingTerms);
        recovery = new DMatrixRMaj(joints, floors);
        solver.solve(DConvertMatrixStruct.convert(coupling, (DMatrixRMaj) null), recovery);
        CommonOps_DDRM.subtractEquals(stiffness, CommonOps_DSCC.multTransA(coupling, recovery, null, null));
    }

    private static DMatrixSparseCSC sum(DMatrixSparseTriplet terms) {
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(terms, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        matrix.sortIndices(null);
        return matrix;
    }

    private void assemble(Member member, DMatrixSparseTriplet coupling, DMatrixSparseTriplet terms) {
        int[] freedoms = member.freedoms();
        for (int j = 0; j < freedoms.length; j++) {
            double[] nodal =
                    member.nodal(member.forces(CommonOps_DDRM.extractColumn(member.compatibility(), j, null).data));
            for (int i = 0; i < freedoms.length; i++) {
                int row = freedoms[i];
                int column = freedoms[j];
                if (row < 0 || column < 0 || nodal[i] == 0) {
                    continue;
                }
                if (row < floors && column < floors) {
                    stiffness.add(row, column, nodal[i]);
                } else if (column < floors) {
                    coupling.addItem(row - floors, column, nodal[i]);
                } else if (row >= floors) {
                    terms.addItem(row - floors, column - floors, nodal[i]);
                }
            }
        }
    }

    /** A copy of the stiffness over the floors' freedoms, without P-delta. */
    double[][] stiffness() {
        return stiffness.get2DData();
    }

    /** The number of the frame's freedoms. */
    public int size() {
        return floors + joints;
    }

    /** The displacements of all freedoms when the floors have these and the joints are unloaded. */
    public double[] expand(double[] floorDisplacements) {
        DMatrixRMaj moved = CommonOps_DDRM.mult(recovery, Vectors.column(floorDisplacements), null);
        double[] all = Arrays.copyOf(floorDisplacements, size());
        for (int joint = 0; joint < joints; joint++) {
            all[floors + joint] = -moved.get(joint);
        }
        return all;
    }

    /** The displacements of all freedoms under loads at all freedoms, while the floors are held. */
    public synchronized double[] withFloorsHeld(double[] loads) {
        DMatrixRMaj moved = new DMatrixRMaj(joints, 1);
        solver.solve(atJoints(loads), moved);
        double[] all = new double[size()];
        System.arraycopy(moved.data, 0, all, floors, joints);
        return all;
    }

    /** The forces at the floors that stand for loads at all freedoms. */
    double[] atFloors(double[] loads) {
        double[] forces = Arrays.copyOf(loads, floors);
        CommonOps_DDRM.multAddTransA(-1, recovery, atJoints(loads), Vectors.column(forces));
        return forces;
    }

    private DMatrixRMaj atJoints(double[] loads) {
        return Vectors.column(Arrays.copyOfRange(loads, floors, size()));
    }
}
