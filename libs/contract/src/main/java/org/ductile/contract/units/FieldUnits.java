package org.ductile.contract.units;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.ductile.core.units.Measure;
import org.ductile.core.units.UnitSystem;

/**
 * What a field measures, by its schema. Its comment gives the unit after a comma, as in "The weight, kN." The annotation
 * {@code measure} names a {@link Measure} where that does not tell, and {@code fraction} marks a plain number too.
 */
public final class FieldUnits {
    private static final Pattern UNIT = Pattern.compile(Arrays.stream(Measure.values())
            .map(UnitSystem.SI::symbol)
            .filter(symbol -> !symbol.isEmpty())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", ", (", ")(?=[.,:;]| from| clockwise)")));

    private FieldUnits() {}

    /** Empty if the field does not say. A number in a record then has the measure of the field that holds the record. */
    public static Optional<Measure> of(Schema.Field field) {
        String named = field.getProp("measure");
        if (named != null) {
            return Optional.of(Measure.valueOf(named.toUpperCase(Locale.ROOT)));
        }
        Matcher unit = UNIT.matcher(field.doc());
        if (unit.find()) {
            return Measure.withUnit(unit.group(1));
        }
        return field.getObjectProp("fraction") == null ? Optional.empty() : Optional.of(Measure.NUMBER);
    }

    /** A field's comment with another text in place of its unit and the comma before that. */
    public static String replaceUnit(String comment, String replacement) {
        return UNIT.matcher(comment).replaceFirst(Matcher.quoteReplacement(replacement));
    }
}
