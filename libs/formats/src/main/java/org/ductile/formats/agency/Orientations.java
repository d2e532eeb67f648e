package org.ductile.formats.agency;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Axis;
import org.jspecify.annotations.Nullable;

/** Which way a channel points, from the name that its agency gives it. */
final class Orientations {
    private static final Pattern DEGREES = Pattern.compile("(\\d{1,3})(?:DEG\\w*)?");
    private static final Pattern BEARING = Pattern.compile("([NS])(\\d{1,2})([EW])");
    private static final Pattern SEED_CODE = Pattern.compile("[BCDEFGHS][GHLN]([ENZ])");
    private static final Set<String> VERTICAL = Set.of("UP", "DOWN", "DWN", "U", "UD", "V", "Z", "VERT", "VERTICAL");
    private static final Set<String> HORIZONTAL = Set.of("L", "T", "LONG", "TRAN", "RADL", "H1", "H2");

    /** "NS" and "EW" name a line, and by custom north and east are positive, whichever letter is first. */
    private static final Map<String, Double> COMPASS =
            Map.of("N", 0.0, "NS", 0.0, "SN", 0.0, "E", 90.0, "EW", 90.0, "WE", 90.0, "S", 180.0, "W", 270.0);

    private Orientations() {}

    /** Sets the component, and the axis and azimuth as far as its name tells them. */
    static void name(Header header, @Nullable String component) {
        if (component == null) {
            return;
        }
        header.component = component;
        String name = component.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
        Matcher code = SEED_CODE.matcher(name);
        if (code.matches()) {
            name = code.group(1);
        }
        Matcher degrees = DEGREES.matcher(name);
        Matcher bearing = BEARING.matcher(name);
        if (VERTICAL.contains(name)) {
            header.axis = Axis.VERTICAL;
        } else if (HORIZONTAL.contains(name)) {
            header.axis = Axis.HORIZONTAL;
        } else if (degrees.matches()) {
            azimuth(header, Double.parseDouble(degrees.group(1)));
        } else if (bearing.matches()) {
            double turn = Double.parseDouble(bearing.group(2));
            double fromNorth = name.startsWith("N") ? turn : 180 - turn;
            azimuth(header, name.endsWith("E") ? fromNorth : 360 - fromNorth);
        } else {
            azimuth(header, COMPASS.get(name));
        }
    }

    /** Marks a channel as horizontal, if the angle is one and the channel is not known to be vertical. */
    static void azimuth(Header header, @Nullable Double degrees) {
        if (degrees != null && degrees >= 0 && degrees <= 360 && header.axis != Axis.VERTICAL) {
            header.axis = Axis.HORIZONTAL;
            header.azimuth = degrees % 360;
        }
    }
}
