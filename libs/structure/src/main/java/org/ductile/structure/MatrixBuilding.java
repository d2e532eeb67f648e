package org.ductile.structure;

import static org.ductile.core.Numbers.text;

import java.util.List;
import java.util.Optional;
import org.ductile.core.InvalidInputException;

/** A planar building given by its lateral stiffness matrix. Immutable. */
public final class MatrixBuilding implements Building {
    /** Mirrored terms may differ by this share of their diagonal terms, as in a printed matrix. */
    private static final double ASYMMETRY = 1e-5;

    private final Floors floors;
    private final double[][] stiffness;

    /** The matrix is in kN/m, one row a floor. Whether it is positive definite shows in {@link #modes}. */
    public MatrixBuilding(Floors floors, double[][] stiffness) {
        int size = floors.count();
        Checks.requireCount("stiffness", stiffness.length, size, "floor");
        this.floors = floors;
        this.stiffness = new double[size][];
        for (int i = 0; i < size; i++) {
            this.stiffness[i] = Checks.sized("stiffness[" + i + "]", stiffness[i], size, "floor");
            if (stiffness[i][i] <= 0) {
                throw new InvalidInputException(
                        term(i, i), "is " + text(stiffness[i][i]) + ", so the matrix is not positive definite");
            }
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(stiffness[i][i]) * Math.sqrt(stiffness[j][j]);
                if (Math.abs(stiffness[i][j] - stiffness[j][i]) > ASYMMETRY * scale) {
                    throw new InvalidInputException(
                            term(i, j),
                            "is " + stiffness[i][j] + " but " + term(j, i) + " is " + stiffness[j][i]
                                    + "; the matrix must be symmetric");
                }
            }
        }
    }

    private static String term(int row, int column) {
        return "stiffness[" + row + "][" + column + "]";
    }

    @Override
    public Optional<Floors> floors() {
        return Optional.of(floors);
    }

    @Override
    public List<Mode> modes() {
        try {
            return Mode.planar(Eigenmode.solve(floors.masses(), stiffness), floors);
        } catch (InvalidInputException e) {
            throw e.within("stiffness");
        }
    }

    @Override
    public Optional<Flexibility> flexibility() {
        return Optional.of(new Flexibility(Eigenmode.solve(floors.masses(), stiffness)));
    }
}
