package org.ductile.core.units;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a unit as a product of names with powers, such as {@code kip-in-s2} or {@code kN/m²}. Everything after a slash
 * divides. The foot, the pound and standard gravity have their exact, defined sizes.
 */
final class UnitNames {
    private static final Unit KILOGRAM = new Unit(BigDecimal.ONE, 1, 0, 0, 0, false);
    private static final Unit METRE = new Unit(BigDecimal.ONE, 0, 1, 0, 0, false);
    private static final Unit SECOND = new Unit(BigDecimal.ONE, 0, 0, 1, 0, false);
    private static final Unit DEGREE = new Unit(BigDecimal.ONE, 0, 0, 0, 1, false);
    static final Unit GRAVITY = METRE.times(SECOND, -2).times("9.80665");

    private static final Pattern FACTOR =
            Pattern.compile("[ .·⋅*×-]*+(/)? *+([\\p{L}]++|''|[%°'\"])(?:(?:\\^|\\*\\*)?(-[1-4]|[2-4]))?\\.?");
    private static final Pattern SQUARE = Pattern.compile("(?i)\\bsq(?:uare)?\\.? ?(\\p{L}++)");
    private static final Pattern PER = Pattern.compile("(?i) per ");
    /** Products that people write as one word. */
    private static final Pattern JOINED = Pattern.compile(
            "(?i)(?<!\\p{L})(kn|kip|kgf?|tf?|lbf?)(m|ft|in|s)(?=\\^?2)|(?<!\\p{L})(kn|kip)(m|ft|in)(?!\\p{L})");

    private static final Set<String> TONS = Set.of("ton", "tons", "tonf");
    /** The prefixes milli and mega differ by case alone. */
    private static final Set<String> WRONG_CASE = Set.of("mN", "mn", "mPa", "Mm", "Ms", "MG");

    private static final Map<String, Unit> NAMES = names();

    private UnitNames() {}

    /** Empty if the text is no unit. A name that has two meanings is refused. */
    static Optional<Unit> parse(String text) {
        String plain = SQUARE.matcher(PER.matcher(withPlainPowers(text)).replaceAll("/"))
                .replaceAll("$1^2");
        Matcher factor = FACTOR.matcher(JOINED.matcher(plain).replaceAll("$1$3 $2$4"));
        Unit product = Unit.ONE;
        boolean divides = false;
        while (factor.regionStart() < factor.regionEnd()) {
            Unit named = factor.lookingAt() ? named(factor.group(2)) : null;
            if (named == null) {
                return Optional.empty();
            }
            divides |= factor.group(1) != null;
            int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
            product = product.times(named, divides ? -power : power);
            factor.region(factor.end(), factor.regionEnd());
        }
        return Optional.of(product);
    }

    private static String withPlainPowers(String text) {
        return text.replace('¹', '1')
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4')
                .replace('⁻', '-');
    }

    private static @Nullable Unit named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (TONS.contains(lower)) {
            throw new InvalidInputException("the unit " + Text.quote(name)
                    + " is ambiguous; write t for 1000 kg, tf for" + " their weight, or kip, of which a US ton is 2");
        }
        if (WRONG_CASE.contains(name)) {
            throw new InvalidInputException("the unit " + Text.quote(name) + " is ambiguous, since m is milli and M is"
                    + " mega; write MN, MPa, Mg, mm, ms or mg");
        }
        return NAMES.getOrDefault(name, NAMES.get(lower));
    }

    /** In lower case, but for Mg. */
    private static Map<String, Unit> names() {
        Unit inch = METRE.times("0.0254").asCustomary();
        Unit foot = inch.times("12");
        Unit newton = KILOGRAM.times(METRE, 1).times(SECOND, -2);
        Unit pascal = newton.times(METRE, -2);
        Unit poundMass = KILOGRAM.times("0.45359237").asCustomary();
        Unit pound = poundMass.times(GRAVITY, 1);
        Unit kip = pound.times("1000");
        Unit radian = DEGREE.times("57.29577951308232087679815481410517");
        Map<String, Unit> names = new HashMap<>();
        Map.ofEntries(
                        Map.entry("% percent", Unit.ONE.times("0.01")),
                        Map.entry("m metre metres meter meters", METRE),
                        Map.entry("cm", METRE.times("0.01")),
                        Map.entry("mm", METRE.times("0.001")),
                        Map.entry("km", METRE.times("1000")),
                        Map.entry("in inch inches \" ''", inch),
                        Map.entry("ft foot feet '", foot),
                        Map.entry("yd yard yards", foot.times("3")),
                        Map.entry("mi mile miles", foot.times("5280")),
                        Map.entry("s sec secs second seconds", SECOND),
                        Map.entry("ms msec", SECOND.times("0.001")),
                        Map.entry("min minute minutes", SECOND.times("60")),
                        Map.entry("h hr hour hours", SECOND.times("3600")),
                        Map.entry("hz", Unit.ONE.times(SECOND, -1)),
                        Map.entry("fps", foot.times(SECOND, -1)),
                        Map.entry("g", GRAVITY),
                        Map.entry("mg", GRAVITY.times("0.001")),
                        Map.entry("gal", METRE.times(SECOND, -2).times("0.01")),
                        Map.entry("° º deg degree degrees", DEGREE),
                        Map.entry("rad radian radians", radian),
                        Map.entry("mrad", radian.times("0.001")),
                        Map.entry("kg", KILOGRAM),
                        Map.entry("t tonne tonnes Mg", KILOGRAM.times("1000")),
                        Map.entry("lbm", poundMass),
                        Map.entry("slug slugs", pound.times(SECOND, 2).times(foot, -1)),
                        Map.entry("n", newton),
                        Map.entry("dan", newton.times("10")),
                        Map.entry("kn", newton.times("1e3")),
                        Map.entry("mn", newton.times("1e6")),
                        Map.entry("kgf", KILOGRAM.times(GRAVITY, 1)),
                        Map.entry("tf", KILOGRAM.times(GRAVITY, 1).times("1000")),
                        Map.entry("lb lbs lbf pound pounds", pound),
                        Map.entry("kip kips k", kip),
                        Map.entry("plf", pound.times(foot, -1)),
                        Map.entry("klf", kip.times(foot, -1)),
                        Map.entry("pa", pascal),
                        Map.entry("kpa", pascal.times("1e3")),
                        Map.entry("mpa", pascal.times("1e6")),
                        Map.entry("gpa", pascal.times("1e9")),
                        Map.entry("psi", pound.times(inch, -2)),
                        Map.entry("ksi", kip.times(inch, -2)),
                        Map.entry("psf", pound.times(foot, -2)),
                        Map.entry("ksf", kip.times(foot, -2)))
                .forEach((spellings, unit) -> {
                    for (String name : spellings.split(" ", -1)) {
                        names.put(name, unit);
                    }
                });
        return Map.copyOf(names);
    }
}
