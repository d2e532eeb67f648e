package org.ductile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A solution of K φ = ω² M φ over any freedoms with lumped masses: translations, or rotations with their inertias.
 *
 * @param omega circular frequency, rad/s
 * @param shape one value a freedom, scaled so that φᵀ M φ = 1
 */
public record Eigenmode(double omega, double[] shape) {
    /** Rounding leaves each ω² wrong by about 1e-16 of the largest, so at this ratio the least keeps four digits. */
    private static final double LEAST_EIGENVALUE_RATIO = 1e-12;

    /**
     * All modes, longest period first, from the symmetric problem in M^-½ K M^-½. Changes neither argument.
     *
     * @throws InvalidInputException without a field, unless the stiffness is clearly positive definite
     */
    public static List<Eigenmode> solve(double[] masses, double[][] stiffness) {
        int size = masses.length;
        double[] roots = Arrays.stream(masses).map(Math::sqrt).toArray();
        DMatrixRMaj scaled = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled.set(i, j, (stiffness[i][j] + stiffness[j][i]) / 2 / roots[i] / roots[j]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
        if (!Arrays.stream(scaled.getData()).allMatch(Double::isFinite) || !solver.decompose(scaled)) {
            throw new AnalysisException("the modes could not be found; check the units of masses and stiffnesses");
        }
        double[] squares = new double[size];
        Arrays.setAll(squares, n -> solver.getEigenvalue(n).getReal());
        requireDefinite(squares);
        List<Eigenmode> modes = new ArrayList<>();
        for (int n = 0; n < size; n++) {
            DMatrixRMaj vector = solver.getEigenVector(n);
            double[] shape = new double[size];
            Arrays.setAll(shape, i -> vector.get(i) / roots[i]);
            modes.add(new Eigenmode(Math.sqrt(squares[n]), shape));
        }
        modes.sort(Comparator.comparingDouble(Eigenmode::omega));
        return List.copyOf(modes);
    }

    private static void requireDefinite(double[] squares) {
        double least = Arrays.stream(squares).min().orElseThrow();
        double noise = LEAST_EIGENVALUE_RATIO * Arrays.stream(squares).max().orElseThrow();
        if (least < -noise) {
            throw new InvalidInputException("is not positive definite, so the building is unstable");
        }
        if (!(least > noise)) {
            throw new InvalidInputException("is not positive definite within rounding: the building is a mechanism,"
                    + " or a part is so stiff or light that the periods span more than a factor of a million");
        }
    }

    /** The period, s. */
    public double period() {
        return 2 * Math.PI / omega;
    }

    /** Γ = φᵀ M ι, where the influence ι is the motion of each freedom under a unit displacement of the ground. */
    public double participation(double[] masses, double[] influence) {
        return Vectors.dot(shape, masses, influence);
    }
}
