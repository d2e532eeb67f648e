package org.ductile.methods.structures.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Spelling;
import org.ductile.core.Text;
import org.ductile.structure.frame.Plan;

/** The items of one of a model's lists by their names, which ignore case. */
final class Names {
    private final String what;
    private final List<String> names;
    private final Map<String, Integer> places = new HashMap<>();

    /** {@code what} is one item, and with an s the list's field. Refuses a name that is blank or given twice. */
    Names(String what, List<String> names) {
        this.what = what;
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            String field = what + "s[" + i + "].name";
            if (names.get(i).isBlank()) {
                throw new InvalidInputException(field, "is blank");
            }
            Integer earlier = places.put(Plan.key(names.get(i)), i);
            if (earlier != null) {
                throw new InvalidInputException(
                        field, names.get(i) + " is already the name of " + what + "s[" + earlier + "]");
            }
        }
    }

    /** The place of a name that a field holds. */
    int find(String name, String field) {
        Integer place = places.get(Plan.key(name));
        if (place == null) {
            throw new InvalidInputException(
                    field,
                    "unknown " + what + " " + Text.quote(name)
                            + (names.isEmpty()
                                    ? "; the model lists none"
                                    : "; the nearest name is " + Spelling.nearest(name, names)));
        }
        return place;
    }
}
