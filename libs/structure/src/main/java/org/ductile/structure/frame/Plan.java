package org.ductile.structure.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Spelling;
import org.jspecify.annotations.Nullable;

/** The columns and beams of one storey, in plan. Beams meet only at columns. Immutable. */
public record Plan(List<Column> columns, List<Beam> beams) {
    /** m. */
    private static final double TOUCHING = 0.001;

    /** A column this near a run of bays is in it, m. */
    private static final double OFF_LINE = 0.05;

    /** Position in m, and the direction of its web in degrees. */
    public record Column(String name, double x, double y, double angle) {}

    /** A beam between the tops of two columns. */
    public record Beam(Column start, Column end) {
        public String name() {
            return start.name() + "-" + end.name();
        }

        public Beam reversed() {
            return new Beam(end, start);
        }

        public double length() {
            return Math.hypot(end.x() - start.x(), end.y() - start.y());
        }

        /** The direction from its start to its end, rad from x. */
        public double bearing() {
            return Math.atan2(end.y() - start.y(), end.x() - start.x());
        }

        /** The share of the length at which a point lies beside it. */
        double along(double x, double y) {
            double dx = end.x() - start.x();
            double dy = end.y() - start.y();
            return Math.max(0, Math.min(1, ((x - start.x()) * dx + (y - start.y()) * dy) / (dx * dx + dy * dy)));
        }

        double distance(double x, double y) {
            double share = along(x, y);
            double dx = start.x() + share * (end.x() - start.x()) - x;
            double dy = start.y() + share * (end.y() - start.y()) - y;
            return Math.sqrt(dx * dx + dy * dy);
        }

        private double side(Column column) {
            return (end.x() - start.x()) * (column.y() - start.y()) - (end.y() - start.y()) * (column.x() - start.x());
        }

        private boolean crosses(Beam other) {
            return side(other.start) * side(other.end) < -TOUCHING && other.side(start) * other.side(end) < -TOUCHING;
        }
    }

    /** Columns named A1, B1 and so on, with beams between neighbours and any further ones. */
    public static Plan grid(double[] xs, double[] ys, List<List<String>> moreBeams) {
        requireRising("grid.x", xs);
        requireRising("grid.y", ys);
        List<Column> columns = new ArrayList<>();
        List<List<String>> beams = new ArrayList<>(moreBeams);
        for (int row = 0; row < ys.length; row++) {
            for (int line = 0; line < xs.length; line++) {
                columns.add(new Column(gridName(line, row), xs[line], ys[row], 0));
                if (line > 0) {
                    beams.add(List.of(gridName(line - 1, row), gridName(line, row)));
                }
                if (row > 0) {
                    beams.add(List.of(gridName(line, row - 1), gridName(line, row)));
                }
            }
        }
        return of(columns, beams);
    }

    /** Beams are pairs of column names. Refuses what would be loose or doubled. */
    public static Plan of(List<Column> columns, List<List<String>> beamEnds) {
        Map<String, Column> named = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (named.put(key(column.name()), column) != null) {
                throw new InvalidInputException("columns[" + i + "]", "the name " + column.name() + " is given twice");
            }
            for (Column other : columns.subList(0, i)) {
                if (Math.hypot(other.x() - column.x(), other.y() - column.y()) < TOUCHING) {
                    throw new InvalidInputException(
                            "columns[" + i + "]", column.name() + " stands where " + other.name() + " does");
                }
            }
        }
        List<Beam> beams = new ArrayList<>();
        Set<Set<Column>> seen = new HashSet<>();
        for (List<String> ends : beamEnds) {
            String field = "beams[" + beams.size() + "]";
            if (ends.size() != 2 || key(ends.get(0)).equals(key(ends.get(1)))) {
                throw new InvalidInputException(field, "needs the names of two different columns");
            }
            Beam beam = new Beam(find(named, ends.get(0), field), find(named, ends.get(1), field));
            if (!seen.add(Set.of(beam.start(), beam.end()))) {
                throw new InvalidInputException("beams", beam.name() + " is there twice");
            }
            requireClear(beam, columns, beams);
            beams.add(beam);
        }
        return new Plan(List.copyOf(columns), List.copyOf(beams));
    }

    /** The plan without some columns and their beams. */
    public Plan without(List<Column> gone) {
        return new Plan(
                columns.stream().filter(column -> !gone.contains(column)).toList(),
                beams.stream()
                        .filter(beam -> !gone.contains(beam.start()) && !gone.contains(beam.end()))
                        .toList());
    }

    /** The column of a name, whatever its case. */
    public Column column(String name, String field) {
        return find(byName(), name, field);
    }

    /** The bays along a straight run such as B1-D1, in its direction. Refuses one that a beam is missing from. */
    public List<Beam> run(String name) {
        Map<String, Column> named = byName();
        int dash = IntStream.range(1, name.length())
                .filter(at -> name.charAt(at) == '-'
                        && named.containsKey(key(name.substring(0, at)))
                        && named.containsKey(key(name.substring(at + 1))))
                .findFirst()
                .orElse(name.indexOf('-'));
        if (dash < 0 || key(name.substring(0, dash)).equals(key(name.substring(dash + 1)))) {
            throw new InvalidInputException("needs two different columns, as in B1-D1, but is " + name);
        }
        Beam line = new Beam(find(named, name.substring(0, dash), null), find(named, name.substring(dash + 1), null));
        List<Column> along = columns.stream()
                .filter(column -> line.distance(column.x(), column.y()) < OFF_LINE)
                .sorted(Comparator.comparingDouble(column -> line.along(column.x(), column.y())))
                .toList();
        Set<Beam> given = Set.copyOf(beams);
        List<Beam> bays = IntStream.range(1, along.size())
                .mapToObj(i -> new Beam(along.get(i - 1), along.get(i)))
                .toList();
        for (Beam bay : bays) {
            if (!given.contains(bay) && !given.contains(bay.reversed())) {
                throw new InvalidInputException(name + " is no straight run of bays: there is no beam " + bay.name());
            }
        }
        return bays;
    }

    /** How names are compared. */
    public static String key(String name) {
        return name.strip().toUpperCase(Locale.ROOT);
    }

    private Map<String, Column> byName() {
        Map<String, Column> named = new HashMap<>();
        columns.forEach(column -> named.put(key(column.name()), column));
        return named;
    }

    private static Column find(Map<String, Column> named, String name, @Nullable String field) {
        Column column = named.get(key(name));
        if (column == null) {
            throw new InvalidInputException(
                    field,
                    "there is no column " + name + ", so the member is loose; the nearest name is "
                            + Spelling.nearest(name, named.keySet()));
        }
        return column;
    }

    private static void requireClear(Beam beam, List<Column> columns, List<Beam> others) {
        for (Column column : columns) {
            if (!column.equals(beam.start())
                    && !column.equals(beam.end())
                    && beam.distance(column.x(), column.y()) < TOUCHING) {
                throw new InvalidInputException(
                        "beams",
                        beam.name() + " passes column " + column.name() + " without a joint; give it as two beams");
            }
        }
        for (Beam other : others) {
            if (beam.crosses(other)) {
                throw new InvalidInputException(
                        "beams", beam.name() + " crosses " + other.name() + " where there is no column");
            }
        }
    }

    private static void requireRising(String field, double[] positions) {
        if (IntStream.range(1, positions.length).anyMatch(i -> positions[i] < positions[i - 1] + TOUCHING)) {
            throw new InvalidInputException(field, "must rise: these are positions, not bay widths");
        }
    }

    private static String gridName(int line, int row) {
        return Character.toString('A' + line) + (row + 1);
    }
}
