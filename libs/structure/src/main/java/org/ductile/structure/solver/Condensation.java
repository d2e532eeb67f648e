package org.ductile.structure.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.Vectors;
import org.ductile.structure.model.Model;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * A model's elastic stiffness with the joints condensed out, by one sparse Cholesky factorisation. Thread-safe.
 *
 * <p>Every joint's rotations get a spring too weak to change an answer. It holds what only pins touch, which no load
 * turns and which is thus no mechanism.
 */
public final class Condensation {
    private final int floors;
    private final int joints;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    /** By joint freedom: minus its displacement for a unit of each floor freedom. */
    private final double[][] recovery;

    private final double[][] stiffness;

    /** Refuses a mechanism. */
    Condensation(Model model, Freedoms freedoms, List<Element> elements) {
        floors = freedoms.floors();
        joints = freedoms.joints();
        stiffness = new double[floors][floors];
        recovery = new double[joints][floors];
        DMatrixSparseTriplet couplingTerms = new DMatrixSparseTriplet(joints, floors, 0);
        DMatrixSparseTriplet jointTerms = new DMatrixSparseTriplet(joints, joints, 0);
        double[] diagonal = new double[size()];
        Element.Assembler assembler = (row, column, term) -> {
            diagonal[row] += row == column ? term : 0;
            if (row < floors && column < floors) {
                stiffness[row][column] += term;
            } else if (column < floors) {
                couplingTerms.addItem(row - floors, column, term);
            } else if (row >= floors) {
                jointTerms.addItem(row - floors, column - floors, term);
            }
        };
        elements.forEach(element -> element.assemble(assembler));
        Mechanisms mechanisms = new Mechanisms(model, freedoms, elements, diagonal);
        if (joints > 0) {
            boolean definite = factorise(jointTerms, mechanisms, freedoms::turns);
            if (!definite && !factorise(jointTerms, mechanisms, freedom -> !freedoms.turns(freedom))) {
                throw new InvalidInputException(
                        "its joints form a mechanism; check the sections' properties and their units");
            }
            mechanisms.refuseAtJoints(this::withFloorsHeld, !definite);
            condense(sum(couplingTerms));
        }
        mechanisms.refuseAtFloors(stiffness(), this::expand);
    }

    /** After adding weak springs to some freedoms. */
    private boolean factorise(DMatrixSparseTriplet terms, Mechanisms mechanisms, IntPredicate sprung) {
        IntStream.range(floors, size())
                .filter(sprung)
                .forEach(freedom -> terms.addItem(freedom - floors, freedom - floors, mechanisms.weakSpring(freedom)));
        return solver.setA(sum(terms));
    }

    private void condense(DMatrixSparseCSC coupling) {
        coupling.createCoordinateIterator().forEachRemaining(term -> recovery[term.row][term.col] = term.value);
        CholeskyUpLooking_DSCC factors = solver.getDecomposition();
        Substitution.solve(factors.getL(), recovery);
        coupling.createCoordinateIterator()
                .forEachRemaining(term -> Vectors.add(stiffness[term.col], -term.value, recovery[term.row]));
    }

    private static DMatrixSparseCSC sum(DMatrixSparseTriplet terms) {
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(terms, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        matrix.sortIndices(null);
        return matrix;
    }

    /** A copy of the stiffness over the floors' freedoms, without P-delta. */
    double[][] stiffness() {
        return Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
    }

    /** The number of the model's freedoms. */
    public int size() {
        return floors + joints;
    }

    /** The displacements of all freedoms when the floors have these and the joints are unloaded. */
    public double[] expand(double[] floorDisplacements) {

        double[] all = Arrays.copyOf(floorDisplacements, size());
        for (int joint = 0; joint < joints; joint++) {
            all[floors + joint] = -Vectors.dot(recovery[joint], floorDisplacements);
        }
        return all;
    }

    /** Adds a multiple of a joint freedom's displacement, for a unit of each floor freedom. */
    void addMovement(int freedom, double factor, double[] to) {
        Vectors.add(to, -factor, recovery[freedom - floors]);
    }

    /** The displacements of all freedoms under loads at all freedoms, while the floors are held. */
    public synchronized double[] withFloorsHeld(double[] loads) {
        double[] all = new double[size()];
        if (joints > 0) {
            DMatrixRMaj moved = new DMatrixRMaj(joints, 1);
            solver.solve(Vectors.column(Arrays.copyOfRange(loads, floors, size())), moved);
            System.arraycopy(moved.data, 0, all, floors, joints);
        }
        return all;
    }

    /** The forces at the floors that stand for loads at all freedoms. */
    double[] atFloors(double[] loads) {
        double[] forces = Arrays.copyOf(loads, floors);
        for (int joint = 0; joint < joints; joint++) {
            Vectors.add(forces, -loads[floors + joint], recovery[joint]);
        }
        return forces;
    }
}
