package org.ductile.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.formats.Header.Placement;
import org.jspecify.annotations.Nullable;

/** Where a sensor sits, from its depth or from the words that describe its place. */
public final class Placements {
    /** m. Vaults and postholes are shallower. */
    private static final double BOREHOLE_DEPTH = 4;
    /** m. */
    private static final double STOREY_HEIGHT = 2.5;

    private static final String FLOOR = "(?:floor|flr|level|stor(?:e?y))";
    private static final String LENGTH = "(\\d{1,4}(?:\\.\\d+)?) ?(m|ft|feet|')(?![a-z])";
    private static final String GROUND = "(?:sub-?)?basement|bsmt|free[ -]?field|campo libre|s[oó]tano"
            + "|(?:ground|grnd|first|1st|street) " + FLOOR + "|" + FLOOR + " 0?[01]|ground";
    private static final String ABOVE =
            "roof(?:top)?|penthouse|mezzanine|azotea|(?:dam )?crest|(?:\\d{1,3}(?:st|nd|rd|th)"
                    + "|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|top|upper) " + FLOOR + "|" + FLOOR
                    + " \\d{1,3}";
    private static final String BURIED = "down-?hole|bore-?hole";

    /** The first of these in a description decides, as in "Roof: above the basement stairs". */
    private static final Pattern PLACE = Pattern.compile("(?i)\\b(?:(?<ground>" + GROUND
            + "|surface|foundation|footing|toe|(?:tower |column |pier |bent )?base|top of (?:foundation|footing))"
            + "|(?<above>" + ABOVE + "|structure|(?<!es-)deck|tower|girder|truss|parapet|ceiling|span|top of)"
            + "|(?<buried>" + BURIED + "))\\b");

    private static final Pattern DEPTH =
            Pattern.compile("(?i)\\b(?:depth|pozo)\\D{0,6}" + LENGTH + "|" + LENGTH + "\\.? (?:depth|deep|below)");
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?i)(?:[,;:(]| -|\\bdam|\\bbldg\\.?|\\bbuilding) *(" + GROUND + "|" + ABOVE + "|" + BURIED + ")\\)?\\s*$");
    private static final Pattern FREE_FIELD = Pattern.compile("(?i)\\b(?:FF|free[ -]?field|grounds)\\)?\\s*$");

    private Placements() {}

    /** By the depth below the surface in m, which is negative above it. */
    public static Placement ofDepth(@Nullable Double depth) {
        // -999 and the like stand for a depth that is not known.
        if (depth == null || depth <= -999) {
            return Placement.UNKNOWN;
        }
        if (depth >= BOREHOLE_DEPTH) {
            return Placement.BOREHOLE;
        }
        return depth <= -STOREY_HEIGHT ? Placement.STRUCTURE : Placement.GROUND;
    }

    /** By a text that describes the sensor's place, such as "2nd Floor: North End". */
    public static Placement ofLocation(@Nullable String text) {
        if (text == null) {
            return Placement.UNKNOWN;
        }
        Matcher depth = DEPTH.matcher(text);
        Matcher place = PLACE.matcher(text.replaceAll("\\s+", " "));
        boolean named = place.find();
        if (named && place.group("above") != null) {
            return Placement.STRUCTURE;
        }
        if (depth.find()) {
            int group = depth.group(1) == null ? 3 : 1;
            double metres = depth.group(group + 1).equalsIgnoreCase("m") ? 1 : 0.3048;
            return ofDepth(metres * Double.parseDouble(depth.group(group)));
        }
        if (!named) {
            return Placement.UNKNOWN;
        }
        return place.group("ground") != null ? Placement.GROUND : Placement.BOREHOLE;
    }

    /** By what ends a station's name, as in "Del Valle Dam, crest". "Pine Crest" is only a name. */
    public static Placement ofStation(@Nullable String name) {
        if (name != null && FREE_FIELD.matcher(name).find()) {
            return Placement.GROUND;
        }
        Matcher qualifier = QUALIFIER.matcher(name == null ? "" : name);
        return qualifier.find() ? ofLocation(qualifier.group(1)) : Placement.UNKNOWN;
    }
}
