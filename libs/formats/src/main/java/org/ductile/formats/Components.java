package org.ductile.formats;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.formats.Header.Axis;
import org.jspecify.annotations.Nullable;

/** Which way a channel points, from the name that an agency, a program or a user gives it. */
public final class Components {
    /** SEED's band and instrument codes, which the letter of the direction follows. */
    private static final String SEED = "[bcdefghs][ghlnp]";

    private static final Pattern VERTICAL = Pattern.compile("x?up|upward|updown|dwn|down|downward|dn|ud[12]?|du|u|v"
            + "|v[12]|z|zz|ver|vrt|vt|vert|vertic\\p{L}*|verti[kc]a+l|vertikale?|arriba|dusey|上下|上下動|垂直|竖向");
    private static final Pattern HORIZONTAL = Pattern.compile("[xylt]|h[12]?|hor|horiz|horizontal[12e]?|ln|lg|long"
            + "|longitudinal|tr|tran|trans|transverse|transversal|tang|radl|radial|fn|fp|\\d{1,3}");
    private static final Pattern SEED_CODE = Pattern.compile(SEED + "([enz12])(?:\\d\\d)?");
    /** As in "az", "accZ" or "AccelUD". */
    private static final Pattern PREFIXED = Pattern.compile("a([xyz])|ac+(?:el(?:eration)?)?([xyzenv]|ud|up|ns|ew)");

    private static final Pattern DEGREES =
            Pattern.compile("(0|\\d{2,3}(?:\\.\\d+)?)|(\\d{1,3}(?:\\.\\d+)?)(?:deg\\w*|°)");
    private static final Pattern BEARING = Pattern.compile("([ns])(\\d{1,3}(?:\\.\\d+)?)([ew])");

    /** "NS" and "EW" name a line, and by custom north and east are positive, whichever letter is first. */
    private static final Map<Pattern, Double> COMPASS = Map.of(
            Pattern.compile("n|north|norte|ns[12]?|sn|northsouth|nortesur|南北"), 0.0,
            Pattern.compile("e|east|este|ew[12]?|we|eo|eastwest|esteoeste|東西|东西"), 90.0,
            Pattern.compile("s|south|sur"), 180.0,
            Pattern.compile("w|west|oeste"), 270.0);

    private static final Pattern TITLE = Pattern.compile(
            "(?im)^\\W{0,9}(?:direction|orientation|channel|comp|componente?) *[:=,;\\t] *([^\\n]{1,60})$");
    /** The last word of a file's name, or its extension. Numbers and most single letters mean too many things. */
    private static final Pattern FILE_NAME = Pattern.compile("(?i)(?:\\.peer_([nez])|[._ -](up|dwn|u-?d|z|vrt|vert"
            + "|vertical|n-?s|e-?w|[bh][hln][enz]))(?:[._]acc)?(?:\\.\\w{1,5})?$");

    private record Direction(Axis axis, @Nullable Double azimuth) {
        static final Direction UNKNOWN = new Direction(Axis.UNKNOWN, null);
    }

    private Components() {}

    /** Sets the component, and the axis and azimuth as far as its name tells them. */
    public static void name(Header header, @Nullable String component) {
        // A name that only repeats the file's must not replace a measured azimuth with a nominal one.
        if (component == null || (component.equalsIgnoreCase(header.component) && header.axis != Axis.UNKNOWN)) {
            return;
        }
        header.component = component;
        Direction direction = direction(component);
        if (direction.axis == Axis.VERTICAL) {
            vertical(header);
        } else if (direction.axis == Axis.HORIZONTAL) {
            header.axis = Axis.HORIZONTAL;
            azimuth(header, direction.azimuth);
        }
    }

    /** Marks a channel as horizontal, if the angle is one and the channel is not known to be vertical. */
    public static void azimuth(Header header, @Nullable Double degrees) {
        if (degrees != null && degrees >= 0 && degrees <= 360 && header.axis != Axis.VERTICAL) {
            header.axis = Axis.HORIZONTAL;
            header.azimuth = degrees % 360;
        }
    }

    public static void vertical(Header header) {
        header.axis = Axis.VERTICAL;
        header.azimuth = null;
    }

    public static Axis axis(String component) {
        return direction(component).axis;
    }

    /** For a file's only channel, whose reader found no direction: a line such as "Direction: UD", or the file's name. */
    static void infer(Header header, Source source) {
        if (header.axis != Axis.UNKNOWN) {
            return;
        }
        Matcher title = TITLE.matcher(source.head());
        while (title.find()) {
            String name = title.group(1).replaceAll("[,;\"\\s]+$", "");
            // A bare number may count the channels.
            if (!name.matches("\\d+") && axis(name) != Axis.UNKNOWN) {
                name(header, name);
                return;
            }
        }
        Matcher file = FILE_NAME.matcher(FileNames.base(source.name()));
        if (file.find()) {
            name(header, (file.group(1) == null ? file.group(2) : file.group(1)).toUpperCase(Locale.ROOT));
        }
    }

    /** The name as a whole, or else its words: any vertical one decides, and otherwise the first with an azimuth. */
    private static Direction direction(String component) {
        String name = Normalizer.normalize(component, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        Direction found = word(name.replaceAll("[\\s/_+-]", ""));
        if (found.axis != Axis.UNKNOWN) {
            return found;
        }
        // Units are no directions, though "m/s" ends as south does.
        String joined = name.replaceAll("\\w+(?:/s(?:ec)?)+\\b", " ")
                .replaceAll("\\b([nsewu])[-/]([nsewd])\\b", "$1$2")
                .replaceAll("(\\d) +deg", "$1deg");
        for (String word : List.of(joined.split("[^\\p{L}\\d]+", -1))) {
            // Among other words a bare number may be anything.
            Direction next = word.matches("\\d{1,3}") ? new Direction(Axis.HORIZONTAL, null) : word(word);
            if (next.axis == Axis.VERTICAL) {
                return next;
            }
            if (found.azimuth == null && next.axis == Axis.HORIZONTAL) {
                found = next;
            }
        }
        return found;
    }

    private static Direction word(String word) {
        Matcher code = SEED_CODE.matcher(word);
        if (code.matches()) {
            return word(code.group(1));
        }
        Matcher prefixed = PREFIXED.matcher(word);
        if (prefixed.matches()) {
            return word(prefixed.group(prefixed.group(1) == null ? 2 : 1));
        }
        if (VERTICAL.matcher(word).matches()) {
            return new Direction(Axis.VERTICAL, null);
        }
        Double azimuth = azimuth(word);
        if (azimuth != null) {
            return azimuth <= 360 ? new Direction(Axis.HORIZONTAL, azimuth) : Direction.UNKNOWN;
        }
        return HORIZONTAL.matcher(word).matches() ? new Direction(Axis.HORIZONTAL, null) : Direction.UNKNOWN;
    }

    private static @Nullable Double azimuth(String word) {
        Matcher degrees = DEGREES.matcher(word);
        if (degrees.matches()) {
            return Double.valueOf(degrees.group(degrees.group(1) == null ? 2 : 1));
        }
        Matcher bearing = BEARING.matcher(word);
        if (bearing.matches()) {
            double turn = Double.parseDouble(bearing.group(2));
            double fromNorth = word.startsWith("n") ? turn : 180 - turn;
            return ((word.endsWith("e") ? fromNorth : -fromNorth) + 1080) % 360;
        }
        return COMPASS.entrySet().stream()
                .filter(point -> point.getKey().matcher(word).matches())
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(null);
    }
}
