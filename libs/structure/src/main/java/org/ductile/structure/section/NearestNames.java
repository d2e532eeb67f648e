package org.ductile.structure.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.core.Spelling;

/**
 * The names to offer for an unknown one: those of its family that are nearest in size, depth before weight or wall, or
 * else those nearest in spelling. Sizes are compared by their ratios, so a metric name gets metric names.
 */
final class NearestNames {
    private static final int COUNT = 3;
    /** How much more a depth or width counts than the weight or wall that ends a name. */
    private static final double OUTLINE = 4;
    /** The distance for each size that the unknown name leaves out. */
    private static final double LEFT_OUT = 0.3;
    /** A name, other than a tube's, that is farther from all of its family is more likely mistyped than an odd size. */
    private static final double FAR = 1;

    private NearestNames() {}

    /** Keys, nearest first. One of the user's own leads if no name is spelt more alike. */
    static List<String> to(String key, Set<String> own) {
        List<String> known = Stream.of(own.stream(), Rolled.names(), Tubes.names())
                .flatMap(names -> names)
                .filter(name -> own.contains(name) || !key.startsWith(Tubes.FAMILY) || name.startsWith(Tubes.FAMILY))
                .distinct()
                .toList();
        List<String> spelt = Spelling.nearest(key, known, COUNT);
        List<String> sized =
                Designation.of(key).map(typed -> bySize(typed, known)).orElse(List.of());
        return Stream.of(spelt.stream().limit(1).filter(own::contains), sized.stream(), spelt.stream())
                .flatMap(names -> names)
                .distinct()
                .limit(COUNT)
                .toList();
    }

    private static List<String> bySize(Designation typed, List<String> known) {
        List<Map.Entry<String, Double>> family = new ArrayList<>();
        for (String name : known) {
            Designation.of(name)
                    .filter(other -> other.family().equals(typed.family())
                            && other.sizes().size() >= typed.sizes().size())
                    .ifPresent(other -> family.add(Map.entry(name, distance(typed, other))));
        }
        family.sort(Map.Entry.comparingByValue());
        return family.isEmpty()
                        || (family.get(0).getValue() > FAR && !typed.family().equals(Tubes.FAMILY))
                ? List.of()
                : family.stream().limit(COUNT).map(Map.Entry::getKey).toList();
    }

    private static double distance(Designation typed, Designation other) {
        List<Double> sizes = depthFirst(typed);
        List<Double> others = depthFirst(other);
        double distance = LEFT_OUT * (others.size() - sizes.size());
        for (int i = 0; i < sizes.size(); i++) {
            distance += (i < others.size() - 1 ? OUTLINE : 1) * Math.abs(Math.log(sizes.get(i) / others.get(i)));
        }
        return distance;
    }

    /** HSS8X12X5/8 is nearest to HSS12X8X5/8. */
    private static List<Double> depthFirst(Designation name) {
        return name.sizes().size() == 3 && name.value(0) < name.value(1)
                ? List.of(name.value(1), name.value(0), name.value(2))
                : name.sizes().stream().map(Designation.Size::value).toList();
    }
}
