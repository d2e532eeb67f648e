package org.ductile.console.api;

import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Reads parameters strictly. Jakarta REST would take any word for false, and answer a bad number with 404. */
final class QueryValues {
    private QueryValues() {}

    static Optional<Boolean> flag(String name, @Nullable String value) {
        if (value != null && !value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new InvalidInputException(name, "must be true or false");
        }
        return Optional.ofNullable(value).map(Boolean::valueOf);
    }

    static UnitSystem units(@Nullable String value) {
        return value == null
                ? UnitSystem.SI
                : UnitSystem.named(value).orElseThrow(() -> new InvalidInputException("units", "must be si or us"));
    }

    static int whole(String name, @Nullable String value, int otherwise, int most) {
        if (value != null && (!value.matches("\\d{1,9}") || Integer.parseInt(value) > most)) {
            throw new InvalidInputException(name, "must be a whole number from 0 to " + most);
        }
        return value == null ? otherwise : Integer.parseInt(value);
    }
}
