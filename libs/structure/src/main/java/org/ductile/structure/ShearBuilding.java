package org.ductile.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.core.HysteresisRule;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;

/**
 * Rigid floors joined by one spring a storey, with a bilinear backbone. A gravity load P on a storey of height h acts
 * beside its spring as a stiffness of −P/h (P-delta). Stiffnesses, strengths and the hardening are the springs' own. A
 * storey's shear balances the lateral forces above it, so it is its spring's force less P/h times its drift. Immutable.
 */
public final class ShearBuilding implements Building {
    private final Floors floors;
    private final double[] stiffnesses;
    private final double[] strengths;
    private final double hardening;
    private final HysteresisRule rule;
    private final double[] geometricStiffnesses;

    /** A bilinear building without P-delta. */
    public ShearBuilding(Floors floors, double[] stiffnesses, double[] strengths, double hardening) {
        this(floors, stiffnesses, strengths, hardening, HysteresisRule.BILINEAR, new double[floors.count()]);
    }

    /** Stiffnesses in kN/m, and yield strengths and each storey's P in kN. Without strengths it stays elastic. */
    public ShearBuilding(
            Floors floors,
            double[] stiffnesses,
            double[] strengths,
            double hardening,
            HysteresisRule rule,
            double[] gravityLoads) {
        if (!(hardening >= 0 && hardening < 1)) {
            throw new InvalidInputException("hardening", "must be at least 0 and below 1");
        }
        this.floors = floors;
        this.stiffnesses = Checks.positive("stiffnesses", stiffnesses, floors.count(), "storey");
        this.strengths =
                strengths.length == 0 ? strengths : Checks.positive("strengths", strengths, floors.count(), "storey");
        this.hardening = hardening;
        this.rule = rule;
        geometricStiffnesses = new double[floors.count()];
        for (int i = 0; i < floors.count(); i++) {
            geometricStiffnesses[i] = gravityLoads[i] / floors.height(i);
            if (netStiffness(i) <= 0) {
                throw new InvalidInputException(
                        "stiffnesses[" + i + "]",
                        "storey " + (i + 1) + " is unstable under P-delta: the weight above it over its height is "
                                + Numbers.text(geometricStiffnesses[i]) + " kN/m, and its stiffness only "
                                + Numbers.text(stiffnesses[i]) + " kN/m");
            }
        }
    }

    public HysteresisRule rule() {
        return rule;
    }

    public boolean hasPdelta() {
        return Numbers.peak(geometricStiffnesses) > 0;
    }

    public boolean canYield() {
        return strengths.length > 0;
    }

    public int storeys() {
        return floors.count();
    }

    /** What P-delta takes from a storey's stiffness, P/h, kN/m. */
    public double geometricStiffness(int storey) {
        return geometricStiffnesses[storey];
    }

    /** What is left of its elastic stiffness, kN/m. */
    public double netStiffness(int storey) {
        return stiffnesses[storey] - geometricStiffnesses[storey];
    }

    /** The elastic stiffness of a storey's spring, kN/m. */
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

    /** A spring's force, kN, at its largest drift so far, m, which lies on the backbone under either rule. */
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
            matrix[i][i] += netStiffness(i);
            if (i > 0) {
                matrix[i - 1][i - 1] += netStiffness(i);
                matrix[i - 1][i] = -netStiffness(i);
                matrix[i][i - 1] = -netStiffness(i);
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
