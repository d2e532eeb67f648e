package org.ductile.core.units;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A size in kg, m, s and degrees, with the power of each. Sizes are decimal, so that 30 ft is the very double 9.144.
 *
 * @param customary whether a US unit is among its factors
 */
record Unit(BigDecimal size, int mass, int length, int time, int angle, boolean customary) {
    static final MathContext DIGITS = MathContext.DECIMAL128;
    static final Unit ONE = new Unit(BigDecimal.ONE, 0, 0, 0, 0, false);

    Unit times(Unit other, int power) {
        BigDecimal factor = other.size.pow(Math.abs(power), DIGITS);
        return new Unit(
                power < 0 ? size.divide(factor, DIGITS) : size.multiply(factor, DIGITS),
                mass + power * other.mass,
                length + power * other.length,
                time + power * other.time,
                angle + power * other.angle,
                customary || other.customary);
    }

    Unit times(String factor) {
        return new Unit(size.multiply(new BigDecimal(factor), DIGITS), mass, length, time, angle, customary);
    }

    Unit asCustomary() {
        return new Unit(size, mass, length, time, angle, true);
    }

    boolean isSameKind(Unit other) {
        return mass == other.mass && length == other.length && time == other.time && angle == other.angle;
    }
}
