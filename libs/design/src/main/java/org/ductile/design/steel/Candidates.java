package org.ductile.design.steel;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.structure.frame.Plan;
import org.ductile.structure.section.Catalogue;
import org.ductile.structure.section.Section;

/** The sections that member design chooses from. */
public final class Candidates {
    private static final Set<String> ROLLED = Set.of("IPE", "HEA", "HEB", "HEM", "W");
    /** mm. */
    private static final List<Integer> WALLS = List.of(8, 10, 12, 15, 18, 20, 22, 25, 30, 35, 40, 50, 60);

    private Candidates() {}

    /** The sections of families or of single names, lightest first, and of two equally heavy the stiffer. */
    public static List<Section> of(List<String> names) {
        return names.stream()
                .flatMap(Candidates::named)
                .distinct()
                .sorted(Comparator.comparingDouble((Section section) -> (float) section.area())
                        .thenComparingDouble(section -> -section.inertia()))
                .toList();
    }

    private static Stream<Section> named(String name) {
        String key = Plan.key(name);
        Catalogue catalogue = new Catalogue(List.of());
        if (ROLLED.contains(key)) {
            return Catalogue.rolled().stream().filter(section -> section.name().startsWith(key));
        }
        if (key.equals("HSS")) {
            return Catalogue.squareTubes().stream();
        }
        if (!key.equals("BOX")) {
            return Stream.of(catalogue.find(name));
        }
        return IntStream.iterate(120, width -> width <= 1000, width -> width + (width < 500 ? 20 : 50))
                .boxed()
                .flatMap(width -> WALLS.stream()
                        .filter(wall -> width >= 8 * wall && width <= 24 * wall)
                        .map(wall -> catalogue.find("BOX" + width + "x" + wall)));
    }
}
