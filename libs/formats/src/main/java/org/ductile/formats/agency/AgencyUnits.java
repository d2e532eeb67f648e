package org.ductile.formats.agency;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.Units;
import org.jspecify.annotations.Nullable;

/** Units of acceleration, as agencies spell them. */
final class AgencyUnits {
    static final double CM_PER_S2 = 0.01 / Units.G;

    private static final Pattern PER_SECOND_SQUARED = Pattern.compile("([a-z]+)/s(?:/s|\\*\\*2|\\^2|2|\u00b2)");
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "nm", 1e-9, "in", 0.0254);
    private static final Map<String, Double> NAMED = Map.of("g", 1.0, "g/10", 0.1, "mg", 1e-3, "gal", CM_PER_S2);

    private AgencyUnits() {}

    static boolean isVelocity(String units) {
        return units.matches("(?i)[a-z]?m/s(ec)?");
    }

    /** The factor to g; null for anything that is not a known unit of acceleration. */
    static @Nullable Double toG(String units) {
        String name = units.toLowerCase(Locale.ROOT).replaceAll("se[cg]", "s").replaceAll("\\s|\\.\\s*$", "");
        Matcher matcher = PER_SECOND_SQUARED.matcher(name);
        Double metres = matcher.matches() ? METRES.get(matcher.group(1)) : null;
        if (metres == null) {
            return NAMED.get(name);
        }
        return metres / Units.G;
    }
}
