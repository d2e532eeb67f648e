package org.ductile.structure.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;

/** IPE, HEA, HEB, HEM and W sections, HSS tubes, square boxes, and a user's own. Names ignore case and blanks. */
public final class Catalogue {
    private static final double MM = 0.001;
    private static final Pattern BOX = Pattern.compile("BOX(\\d{2,4})X(?:\\1X)?(\\d{1,3}(?:\\.\\d)?)");
    private static final Pattern ROLLED = Pattern.compile("(W|IPE|HE[ABM])\\d");

    private final Map<String, Section> own = new LinkedHashMap<>();

    /** A user's own sections come before those of the same name in the catalogue. */
    public Catalogue(List<Section> own) {
        for (Section section : own) {
            if (this.own.put(Designation.key(section.name()), section) != null) {
                throw new InvalidInputException("sections", section.name() + " is given twice");
            }
        }
    }

    /** Every rolled section, the W shapes under their US names. */
    public static List<Section> rolled() {
        return Rolled.all();
    }

    /** The standard square HSS, under their US names. */
    public static List<Section> squareTubes() {
        return Tubes.square();
    }

    /** A section that is asked for by a metric name has a metric name. An unknown name is refused with the nearest. */
    public Section find(String name) {
        String key = Designation.key(name);
        return Optional.ofNullable(own.get(key))
                .or(() -> Rolled.find(key))
                .or(() -> box(name, key))
                .or(() -> Tubes.find(key))
                .orElseThrow(() -> unknown(name, key));
    }

    private static Optional<Section> box(String name, String key) {
        Matcher box = BOX.matcher(key);
        if (!box.matches()) {
            return Optional.empty();
        }
        double width = Double.parseDouble(box.group(1));
        double wall = Double.parseDouble(box.group(2));
        if (wall == 0 || 2 * wall > width) {
            throw new InvalidInputException("the wall of " + name + " must be above 0 and at most half its width");
        }
        return Optional.of(Section.box("BOX" + box.group(1) + "x" + box.group(2), width * MM, wall * MM));
    }

    private InvalidInputException unknown(String name, String key) {
        List<String> nearest = NearestNames.to(key, own.keySet()).stream()
                .filter(near -> own.containsKey(near) || !key.startsWith("BOX"))
                .map(near -> own.containsKey(near) ? own.get(near).name() : near)
                .toList();
        StringBuilder reason = new StringBuilder("no section is named \"" + name + "\"");
        if (!nearest.isEmpty()) {
            reason.append(nearest.size() == 1 ? "; the nearest is " : "; the nearest are ")
                    .append(String.join(", ", nearest));
        }
        if (key.startsWith(Tubes.FAMILY)) {
            reason.append("; ").append(Tubes.FORM);
        } else if (!ROLLED.matcher(key).lookingAt()) {
            reason.append("; a box is written as BOX280x20");
        }
        return new InvalidInputException(reason.toString());
    }
}
