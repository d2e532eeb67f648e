package org.ductile.structure.model;

/** Young's modulus and the yield stress, kN/m². */
public record Material(double modulus, double yieldStress) {
    public static final double KPA_PER_MPA = 1000;
    private static final double SHEAR_MODULUS_RATIO = 2.6;

    public static Material inMegapascals(double modulus, double yieldStress) {
        return new Material(modulus * KPA_PER_MPA, yieldStress * KPA_PER_MPA);
    }

    public double shearModulus() {
        return modulus / SHEAR_MODULUS_RATIO;
    }
}
