package org.ductile.design.codes;

/**
 * Base shear over weight.
 *
 * @param value the ratio
 * @param rule the formula or bound that gave it
 */
public record Coefficient(double value, String rule) {
    Coefficient atMost(double bound, String name) {
        return bound < value ? new Coefficient(bound, name) : this;
    }

    Coefficient atLeast(Coefficient bound) {
        return atLeast(bound.value, bound.rule);
    }

    Coefficient atLeast(double bound, String name) {
        return bound > value ? new Coefficient(bound, name) : this;
    }
}
