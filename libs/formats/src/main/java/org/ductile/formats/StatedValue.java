package org.ductile.formats;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time step or a factor of units, with who states it.
 *
 * @param value null if nobody does
 */
public record StatedValue(@Nullable Double value, String by) {
    private static final double AGREEMENT = 0.002;
    private static final Pattern NUMBER = Pattern.compile("\\d*[.,]?\\d+(?:[eE][-+]?\\d{1,3})?");

    public static boolean agree(double one, double other) {
        return Math.abs(one / other - 1) <= AGREEMENT;
    }

    /** The value of the first who states one. Each later one who disagrees gets a warning with both values. */
    public static @Nullable Double settle(
            String what, DoubleFunction<String> text, List<String> warnings, StatedValue... ranked) {
        Double value = null;
        String by = "";
        for (StatedValue each : ranked) {
            Double other = each.value;
            if (value == null) {
                value = other;
                by = each.by;
            } else if (other != null && !agree(other, value)) {
                warnings.add(by + " and " + each.by + " disagree on the " + what + ": " + text.apply(value)
                        + " against " + text.apply(other) + "; " + by + " was followed");
            }
        }
        return value;
    }

    /** Whether some number in a text is this step in s or ms, or its rate. */
    public static boolean hasStep(String text, double dt) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group().replace(',', '.')))
                .anyMatch(number -> agree(number, dt) || agree(number, 1000 * dt) || agree(number, 1 / dt));
    }
}
