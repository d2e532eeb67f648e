package org.ductile.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.core.InvalidInputException;

/** Rigid floors joined by one spring a storey, bilinear with kinematic hardening. Immutable. */
public final class ShearBuilding implements Building {
    private final Floors floors;
    private final double[] stiffnesses;
    private final double[] strengths;
    private final double hardening;

    /** Stiffnesses in kN/m and yield strengths in kN. Without strengths the building stays elastic. */
    public ShearBuilding(Floors floors, double[] stiffnesses, double[] strengths, double hardening) {
        if (!(hardening >= 0 && hardening < 1)) {
            throw new InvalidInputException("hardening", "must be at least 0 and below 1");
        }
        this.floors = floors;
        this.stiffnesses = Checks.positive("stiffnesses", stiffnesses, floors.count(), "storey");
        this.strengths =
                strengths.length == 0 ? strengths : Checks.positive("strengths", strengths, floors.count(), "storey");
        this.hardening = hardening;
    }

    public boolean canYield() {
        return strengths.length > 0;
    }

    public int storeys() {
        return floors.count();
    }

    /** A storey's elastic stiffness, kN/m. */
    public double stiffness(int storey) {
        return stiffnesses[storey];
    }

    /** Post-yield stiffness over elastic stiffness. */
    public double hardening() {
        return hardening;
    }

    /** The drift at which a storey yields, m; infinite if it never does. */
    public double yieldDrift(int storey) {
        return canYield() ? strengths[storey] / stiffnesses[storey] : Double.POSITIVE_INFINITY;
    }

    /** A storey's shear, kN, at its largest drift so far, m. Kinematic hardening keeps it on the backbone. */
    public double backboneShear(int storey, double drift) {
        double elastic = Math.min(drift, yieldDrift(storey));
        return stiffnesses[storey] * (elastic + hardening * (drift - elastic));
    }

    @Override
    public Optional<Floors> floors() {
        return Optional.of(floors);
    }

    @Override
    public List<Mode> modes() {
        return Mode.planar(eigenmodes(), floors);
    }

    /** All modes over the floor displacements. */
    public List<Eigenmode> eigenmodes() {
        double[][] matrix = new double[storeys()][storeys()];
        for (int i = 0; i < storeys(); i++) {
            matrix[i][i] += stiffnesses[i];
            if (i > 0) {
                matrix[i - 1][i - 1] += stiffnesses[i];
                matrix[i - 1][i] = -stiffnesses[i];
                matrix[i][i - 1] = -stiffnesses[i];
            }
        }
        try {
            return Eigenmode.solve(floors.masses(), matrix);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("stiffnesses", "their matrix " + e.reason());
        }
    }

    /** Drifts over yield drifts, of drifts over storey heights; empty if the building cannot yield. */
    public double[] ductilities(double[] driftRatios) {
        double[] ductilities = new double[strengths.length];
        Arrays.setAll(ductilities, i -> driftRatios[i] * floors.height(i) / yieldDrift(i));
        return ductilities;
    }

    @Override
    public Optional<Flexibility> flexibility() {
        return Optional.of(new Flexibility(eigenmodes()));
    }
}
