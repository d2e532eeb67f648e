package org.ductile.core.units;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;

/** Reads a number with its unit, such as {@code 30 ft}, {@code 13'-6"} or {@code 5%}. */
public final class Quantities {
    /** Bounds the work on any text. */
    private static final int LONGEST = 80;

    private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)";
    private static final String FRACTION = "(?:\\d++[ -])?\\d++/[1-9]\\d*+";
    private static final String GROUPED = "[1-9]\\d{0,2}(?:(?:,\\d{3})++|(?: \\d{3})++)(?!\\d)(?:\\.\\d*+)?+";
    private static final Pattern QUANTITY = Pattern.compile("(?<sign>[-+]?)(?<number>" + FRACTION + "|" + GROUPED + "|"
            + DECIMAL + "(?:[eE][-+]?\\d{1,3}+)?+) ?(?<unit>[\\p{L}%°'\"].*)?");
    private static final Pattern FEET_AND_INCHES = Pattern.compile(
            "(?i)(?<sign>[-+]?)(?<feet>\\d++) ?(?:'|(?:ft\\.?|feet|foot)(?=.*(?:\"|''|in))) ?-? ?(?<inches>" + FRACTION
                    + "|" + DECIMAL + ") ?(?:\"|''|in\\.?|inch|inches)?");
    private static final Pattern ONE_COMMA = Pattern.compile("\\d++,\\d++");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Zs}]++");
    private static final BigDecimal INCHES_IN_A_FOOT = BigDecimal.valueOf(12);

    private Quantities() {}

    /** The value in the unit of events, which a number without a unit has already. A refusal names no field. */
    public static double parse(String text, Measure measure) {
        String plain = text.length() > LONGEST ? "" : plain(text);
        Matcher mixed = FEET_AND_INCHES.matcher(plain);
        if (mixed.matches()) {
            BigDecimal inches = number(mixed.group("inches"));
            if (inches.compareTo(INCHES_IN_A_FOOT) >= 0) {
                throw new InvalidInputException(Text.quote(text) + " has 12 inches or more after its feet");
            }
            BigDecimal all =
                    number(mixed.group("feet")).multiply(INCHES_IN_A_FOOT).add(inches);
            return converted(mixed.group("sign"), all, size("ft", measure).divide(INCHES_IN_A_FOOT, Unit.DIGITS));
        }
        Matcher quantity = QUANTITY.matcher(plain);
        if (!quantity.matches()) {
            throw new InvalidInputException(
                    "expected a number with a decimal point" + example(measure) + ", but found " + Text.quote(text));
        }
        String number = quantity.group("number");
        String unit = quantity.group("unit");
        BigDecimal size = unit == null ? BigDecimal.ONE : size(unit, measure);
        if (ONE_COMMA.matcher(number).matches() && (unit == null || !rulesOutADecimalComma(unit))) {
            throw new InvalidInputException("expected a number with a decimal point, but the comma in "
                    + Text.quote(text) + " is ambiguous; write " + number.replace(",", "") + " or "
                    + number.replace(',', '.'));
        }
        return converted(quantity.group("sign"), number(number), size);
    }

    /** Whether the text is a number with a known unit of any kind. */
    public static boolean hasUnit(String text) {
        Matcher quantity = QUANTITY.matcher(text.length() > LONGEST ? "" : plain(text));
        try {
            return quantity.matches()
                    && quantity.group("unit") != null
                    && UnitNames.parse(quantity.group("unit")).isPresent();
        } catch (InvalidInputException ambiguous) {
            return true;
        }
    }

    /** Without what word processors make of blanks, signs, quotes and fractions. */
    private static String plain(String text) {
        String typed = text.replace('−', '-')
                .replace('–', '-')
                .replace('′', '\'')
                .replace('’', '\'')
                .replace('″', '"')
                .replace('”', '"')
                .replace("¼", " 1/4")
                .replace("½", " 1/2")
                .replace("¾", " 3/4");
        return BLANKS.matcher(typed).replaceAll(" ").strip();
    }

    /** Those who write 29,000 ksi mean thousands. Inches and feet are also written where the comma is decimal. */
    private static boolean rulesOutADecimalComma(String name) {
        return UnitNames.parse(name)
                .filter(unit -> unit.customary() && Measure.LENGTH.sizeOf(unit).isEmpty())
                .isPresent();
    }

    private static BigDecimal number(String text) {
        if (!text.contains("/")) {
            return new BigDecimal(text.replace(",", "").replace(" ", ""));
        }
        String[] parts = text.split("[ /-]", -1);
        BigDecimal fraction =
                new BigDecimal(parts[parts.length - 2]).divide(new BigDecimal(parts[parts.length - 1]), Unit.DIGITS);
        return parts.length == 2 ? fraction : fraction.add(new BigDecimal(parts[0]));
    }

    private static double converted(String sign, BigDecimal number, BigDecimal size) {
        return (sign.equals("-") ? number.negate() : number)
                .multiply(size, Unit.DIGITS)
                .doubleValue();
    }

    private static BigDecimal size(String name, Measure measure) {
        String expected = "expected " + measure.noun + example(measure);
        Optional<Unit> unit = UnitNames.parse(name);
        if (unit.isEmpty()) {
            throw new InvalidInputException("unknown unit " + Text.quote(name) + "; " + expected);
        }
        return measure.sizeOf(unit.get()).orElseThrow(() -> {
            String kind = Measure.nounOf(unit.get()).orElse("another kind of quantity");
            boolean weight =
                    measure.sizeOf(unit.get().times(UnitNames.GRAVITY, 1)).isPresent()
                            && unit.get().mass() == 1;
            return new InvalidInputException(expected + ", but " + Text.quote(name) + " is the unit of " + kind
                    + (weight ? "; for its weight write kgf or tf" : ""));
        });
    }

    private static String example(Measure measure) {
        if (measure.si.isEmpty()) {
            return ", with % or no unit";
        }
        return ", in a unit such as " + measure.si + (measure.us.equals(measure.si) ? "" : " or " + measure.us);
    }
}
