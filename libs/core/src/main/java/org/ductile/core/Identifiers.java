package org.ductile.core;

/** The ids that users choose for requests and buildings. Each must be usable as one segment of an address. */
public final class Identifiers {
    private Identifiers() {}

    public static void check(String id) {
        if (id.isBlank() || id.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException("id", "must not be blank or hold control characters");
        }
        if (id.equals(".") || id.equals("..")) {
            throw new InvalidInputException("id", "must not be . or .., which no address can name");
        }
    }
}
