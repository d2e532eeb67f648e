package org.ductile.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.core.Text;
import org.ductile.core.Units;
import org.jspecify.annotations.Nullable;

/** Units of acceleration as people write them, each as the factor that turns it into g. */
public final class AccelerationUnits {
    private static final Map<String, Double> METRES = Map.of(
            "nm", 1e-9, "um", 1e-6, "mm", 1e-3, "cm", 1e-2, "m", 1.0, "in", 0.0254, "inch", 0.0254, "ft", 0.3048);
    private static final Map<String, Double> NAMED =
            Map.of("g", 1.0, "mg", 1e-3, "ug", 1e-6, "%g", 1e-2, "g/10", 0.1, "gal", 0.01 / Units.G);
    private static final String LENGTH = "(nm|um|mm|cm|m|inch|in|ft)";
    private static final Pattern PER_SECOND_SQUARED =
            Pattern.compile(LENGTH + "(?:(?: ?/ ?|_|p)(?:sec|s)(?: ?(?:\\^|\\*\\*)?2|/sec|/s|_s|s)|[ .*]?s\\^?-2)");
    private static final Pattern MENTION = Pattern.compile(
            "(?<![a-z0-9/%])(?:" + PER_SECOND_SQUARED.pattern() + "|gals?|g/10|% ?g|[mu]?g)(?![a-z0-9/])");
    private static final Pattern BEFORE_G = Pattern.compile(
            "(?:[(\\[_]|\\bin |\\bunits?\\b(?: of| are| is)?[ \\t:=,;\"]*|\\bacc(?!elero[gm])[a-zé]*[ :,]+)\\s*$");
    /** A word follows a letter that is a name, as in "in G block". */
    private static final Pattern BEFORE_WORD =
            Pattern.compile(" +(?!(?:units?|at|with|and|every|for|from|vs|versus|sampled|dt|npts|time)\\b)[a-z]{2}");

    private static final Pattern BEFORE_VALUE = Pattern.compile("[)\\]] *[:=] *[-+]?\\.?\\d");
    private static final Pattern BRACKETS =
            Pattern.compile("(?<!10|[-^]\\d|10 |[-^]\\d )[(\\[]([^()\\[\\]]{1,20})[)\\]]");
    private static final Pattern CUE =
            Pattern.compile("(?iu)\\bunit|unidad|einheit|\\bacc?[eé]l(?!ero[gm])|\\bacc\\b|beschl|ivme");
    private static final Pattern NAME = Pattern.compile(
            "(?<![\\p{L}\\d/])(?:[MU]?G|Mg|(?<![(\\[]|in )(?:GAL|Gal))(?![\\p{L}\\d/])|(?<=_)[mu]?g(?![\\p{L}\\d])");
    private static final List<String> USUAL =
            List.of("g", "mg", "ug", "g/10", "%g", "m/s2", "cm/s2", "mm/s2", "um/s2", "nm/s2", "in/s2", "ft/s2");
    private static final Pattern AFTER_NUMBER = Pattern.compile("(?<![a-z0-9])[0-9]+[ (\\[*x]*$");
    private static final Pattern BEFORE_FACTOR = Pattern.compile(" ?[*x/] ?\\d");
    private static final Pattern PEAK = Pattern.compile("pga|peak|max|gravity");

    private AccelerationUnits() {}

    /** The factor of a unit that stands alone. */
    public static double toG(String unit) {
        Double factor = exact(plain(unit).replaceAll("[()\\[\\]]", "").strip());
        if (factor == null) {
            throw new InvalidInputException(
                    "units",
                    Text.quote(unit) + " are no known units of acceleration; use g, mg, m/s2, cm/s2, gal, mm/s2, in/s2"
                            + " or ft/s2");
        }
        return factor;
    }

    /** The usual name of the units with a factor. */
    public static String name(double toG) {
        return USUAL.stream()
                .filter(unit -> Math.abs(toG(unit) / toG - 1) < 1e-9)
                .findFirst()
                .orElseGet(() -> "steps of " + Numbers.text(toG) + " g");
    }

    /** The units of a column's heading, in which a number before the brackets is part of the name. */
    public static @Nullable Double ofHeading(String heading) {
        Double found = find(heading);
        Matcher brackets = BRACKETS.matcher(plain(heading));
        while (found == null
                && !heading.matches("(?is).*(?:[:=*]|pga|peak|max|[)\\]] ?[x/]? ?\\d).*")
                && brackets.find()) {
            found = exact(brackets.group(1).strip());
        }
        return found;
    }

    /** A title without the paths and the names, such as Gal or MG, that only look like units. */
    public static String withoutNames(String title) {
        String line = FileNames.withoutPaths(title);
        return CUE.matcher(line).find()
                        || exact(plain(line).replaceAll("[()\\[\\]#]", "").strip()) != null
                ? line
                : NAME.matcher(line).replaceAll("name");
    }

    /** Whether a title gives its samples any units, even several. */
    public static boolean isStated(String title) {
        return !all(withoutNames(title)).isEmpty();
    }

    /** Whether a text has units anywhere, of whatever they are. */
    public static boolean isMentioned(String text) {
        return MENTION.matcher(plain(text)).find();
    }

    public static boolean isMentionedOtherThanG(String title) {
        return MENTION.matcher(plain(withoutNames(title)))
                .results()
                .anyMatch(mention -> !mention.group().equals("g"));
    }

    /** The units that a heading or a title gives its samples; null if it gives none, or several. */
    public static @Nullable Double find(String text) {
        Set<Double> found = all(text);
        return found.size() == 1 ? found.iterator().next() : null;
    }

    private static Set<Double> all(String text) {
        Set<Double> found = new HashSet<>();
        for (String written : plain(text).split("\n", -1)) {
            String line = FileNames.withoutPaths(written);
            Matcher mention = MENTION.matcher(line);
            while (mention.find()) {
                String before = line.substring(Math.max(0, mention.start() - 24), mention.start());
                boolean bareLetter = mention.group().matches("[mu]?g")
                        && !line.strip().equals(mention.group())
                        && (!BEFORE_G.matcher(before).find()
                                || (before.endsWith("in ")
                                        && !CUE.matcher(line).find()
                                        && follows(BEFORE_WORD, line, mention)));
                boolean ofOneValue = AFTER_NUMBER.matcher(before).find()
                        || follows(BEFORE_VALUE, line, mention)
                        || (PEAK.matcher(before).find() && !before.contains("unit"));
                boolean scaled = follows(BEFORE_FACTOR, line, mention);
                Double factor = exact(mention.group());
                if (factor != null && !bareLetter && !ofOneValue && !scaled) {
                    found.add(factor);
                }
            }
        }
        return found;
    }

    private static boolean follows(Pattern pattern, String line, Matcher mention) {
        return pattern.matcher(line).region(mention.end(), line.length()).lookingAt();
    }

    private static @Nullable Double exact(String unit) {
        Matcher rate = PER_SECOND_SQUARED.matcher(unit);
        if (rate.matches()) {
            return METRES.getOrDefault(rate.group(1), Double.NaN) / Units.G;
        }
        return NAMED.get(unit.replace(" ", "").replace("gals", "gal"));
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('⁻', '-')
                .replace('·', '.')
                .replace('µ', 'u')
                .replace('μ', 'u');
    }
}
