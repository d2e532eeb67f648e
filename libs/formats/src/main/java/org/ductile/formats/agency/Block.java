package org.ductile.formats.agency;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * Lines of a text header. Patterns ignore case, and "#" in one stands for a captured number.
 *
 * @param firstLine the number in the file of the first of them
 */
record Block(List<String> lines, int firstLine) {
    private static final String NUMBER = "((?<![\\d.])[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:E[-+]?\\d++)?)";

    /** The readers' patterns, which are a fixed set. */
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    /** One of the lines, counted from 1; an empty block if there is no such line. */
    Block line(int number) {
        return new Block(number <= lines.size() ? List.of(lines.get(number - 1)) : List.of(), firstLine + number - 1);
    }

    /** So many lines, from the first that matches a pattern; an empty block if none does. */
    Block from(String pattern, int count) {
        int start = 0;
        while (start < lines.size() && !line(start + 1).has(pattern)) {
            start++;
        }
        return new Block(lines.subList(start, Math.min(lines.size(), start + count)), firstLine + start);
    }

    /** The first match of a pattern within a line. */
    @Nullable
    Matcher find(String pattern) {
        Pattern compiled = COMPILED.computeIfAbsent(
                pattern, key -> Pattern.compile(key.replace("#", NUMBER), Pattern.CASE_INSENSITIVE));
        for (String line : lines) {
            Matcher matcher = compiled.matcher(line);
            if (matcher.find()) {
                return matcher;
            }
        }
        return null;
    }

    boolean has(String pattern) {
        return find(pattern) != null;
    }

    /** The first group of the first match, stripped; null if there is none or it is blank. */
    @Nullable
    String text(String pattern) {
        Matcher matcher = find(pattern);
        return matcher == null || matcher.group(1).isBlank()
                ? null
                : matcher.group(1).strip();
    }

    @Nullable
    Double number(String pattern) {
        return NumberLayouts.parse(text(pattern));
    }

    /** What follows the colon on the line that starts with a key, which is a pattern. */
    @Nullable
    String value(String key) {
        return text("^\\W?" + key + "[^:]*:(.*)");
    }

    /** The number that starts a key's value. */
    @Nullable
    Double numberOf(String key) {
        return number("^\\W?" + key + "[^:]*:\\s*#(?![\\d,.])");
    }

    /** An angle in degrees, negative where the letter in the pattern's second group is S or W. */
    @Nullable
    Double coordinate(String pattern) {
        Matcher matcher = find(pattern);
        Double degrees = matcher == null ? null : NumberLayouts.parse(matcher.group(1));
        if (matcher == null || degrees == null) {
            return null;
        }
        return matcher.group(2).matches("[SWsw]") ? -Math.abs(degrees) : Math.abs(degrees);
    }

    /** A quantity that the samples cannot be read without. */
    double positive(@Nullable Double value, String what) {
        if (value == null) {
            throw fault("the header does not give " + what);
        }
        if (value < 1e-30 || value > 1e30) {
            throw fault("the header gives " + value + " for " + what + ", which cannot be right");
        }
        return value;
    }

    int samples(@Nullable Double announced) {
        return NumberLayouts.sampleCount(positive(announced, "the number of samples"));
    }

    /** The factor to g of the units that the header names. */
    double toG(@Nullable String units) {
        if (units == null) {
            throw fault("the header does not give the units");
        }
        Double factor = AgencyUnits.toG(units);
        if (factor == null) {
            throw fault(Text.quote(units) + " is not a known unit of acceleration");
        }
        return factor;
    }

    InvalidInputException fault(String cause) {
        String where =
                lines.size() > 1 ? "lines " + firstLine + " to " + (firstLine + lines.size() - 1) : "line " + firstLine;
        return new InvalidInputException(where + ": " + cause);
    }
}
