package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.formats.AccelerationUnits;
import org.ductile.formats.FileNames;
import org.ductile.formats.StatedValue;
import org.ductile.formats.Trace;
import org.jspecify.annotations.Nullable;

/** What the text above a grid states of its numbers. Paths and file names in it state nothing. */
final class Preamble {
    private static final Pattern SIZE = Pattern.compile(
            "(?im)^[ \\t#]*(\\d{1,9})[ \\t,;]+(\\d*[.,]\\d+(?:e[-+]?\\d{1,3})?)[ \\t,;]+npts[ \\t,;]+dt\\b");
    private static final Pattern CLAUSE_END = Pattern.compile("[,;] +(?=\\p{L})");
    private static final Pattern ABOUT_STEP = Pattern.compile(
            "(?i)(?<![a-z])(?:dt|delta|step|intervalo?|sampling|sample[ _]?rate|muestreo)(?![a-z])[^:=\\d]{0,40}[:=][\\s/]*\\.?\\d");
    private static final Pattern ABOUT_UNITS = Pattern.compile("(?i)\\bunits?\\b");
    private static final Pattern PROSE = Pattern.compile("(?i)in|of|the|at|is|are|and|from");
    private static final Set<Quantity> AXES = Set.of(Quantity.TIME, Quantity.PERIOD, Quantity.FREQUENCY);

    final Titles titles;
    /** One for each column of the grid, or none. */
    final List<String> headings = new ArrayList<>();

    private final NumberGrid.@Nullable Size size;

    Preamble(NumberGrid grid) {
        titles = new Titles(grid.titles.stream().map(FileNames::withoutPaths).toList());
        Titles written = new Titles(grid.titles);
        headings.addAll(written.headings(grid.columns));
        if (headings.isEmpty()) {
            headings.addAll(grid.filledHeadings(written));
        }
        if (headings.isEmpty()
                && grid.isNumbered()
                && !written.headings(grid.columns - 1).isEmpty()) {
            headings.add("");
            headings.addAll(written.headings(grid.columns - 1));
        }
        if (headings.isEmpty() && !grid.titles.isEmpty()) {
            headings.addAll(withEquals(grid.titles.get(grid.titles.size() - 1), grid.columns));
        }
        if (headings.stream().anyMatch(heading -> PROSE.matcher(heading).matches())) {
            headings.clear();
        }
        if (grid.columns == 1) {
            // Any last title passes for the heading of a lone column.
            headings.replaceAll(AccelerationUnits::withoutNames);
        }
        Matcher line = SIZE.matcher(titles.text());
        size = line.find()
                ? new NumberGrid.Size(
                        Integer.parseInt(line.group(1)),
                        Double.parseDouble(line.group(2).replace(',', '.')))
                : grid.size;
    }

    /** Headings such as "Sa, damping=5%" look like settings, but follow a heading of times or periods. */
    private static List<String> withEquals(String line, int columns) {
        return Stream.of("\t", ";", ",", " {2,}")
                .map(separator -> Stream.of(line.replace("\"", "").strip().split(separator, -1))
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> columns > 1
                        && cells.size() == columns
                        && !cells.get(0).matches(".*[=:\\d].*")
                        && AXES.contains(Quantity.of(cells.get(0))))
                .findFirst()
                .orElse(List.of());
    }

    String heading(int column) {
        return headings.isEmpty() ? "" : headings.get(column);
    }

    @Nullable
    Integer count() {
        return size == null ? titles.count() : Integer.valueOf(size.count());
    }

    /** The time step, s; null if there is none, or several. */
    @Nullable
    Double step() {
        if (size != null) {
            return size.step();
        }
        Double step = titles.step();
        return step != null && steps().allMatch(other -> StatedValue.agree(step, other)) ? step : null;
    }

    private Stream<Double> steps() {
        return titles.lines().stream()
                .flatMap(CLAUSE_END::splitAsStream)
                .map(clause -> new Titles(List.of(clause)).step())
                .filter(Objects::nonNull);
    }

    /** The units under a heading, as a factor to g. One column's units say nothing of another's. */
    @Nullable
    Double toG(String heading) {
        Double own = AccelerationUnits.ofHeading(heading);
        if (own != null) {
            return own;
        }
        boolean headed = headings.size() > 1
                && (heading.matches(".*[(\\[].*")
                        || headings.stream().anyMatch(other -> AccelerationUnits.ofHeading(other) != null));
        return headed ? toG(titles.lines().stream().filter(ABOUT_UNITS.asPredicate())) : toG();
    }

    /** The units of all the numbers, as a factor to g. */
    @Nullable
    Double toG() {
        return toG(titles.lines().stream());
    }

    private static @Nullable Double toG(Stream<String> lines) {
        return AccelerationUnits.find(
                String.join("\n", lines.map(AccelerationUnits::withoutNames).toList()));
    }

    /** The words that speak of the step, or of the units under a heading, for when they settle neither. */
    Trace.Remarks remarks(String heading) {
        List<String> ofUnits = new ArrayList<>();
        if (heading.matches(".*[(\\[].*")
                && (AccelerationUnits.isMentioned(heading)
                        || heading.matches("(?i).*\\b(?:counts?|m?v|volts?)\\b.*"))) {
            ofUnits.add(heading);
        }
        titles.lines().stream()
                .filter(line -> line.matches("(?i).*\\bunits?\\s*(?:[:=]|of\\b|are\\b).*")
                        || (headings.size() < 2 && AccelerationUnits.isStated(line)))
                .forEach(ofUnits::add);
        return new Trace.Remarks(
                titles.lines().stream()
                        .flatMap(CLAUSE_END::splitAsStream)
                        .filter(clause ->
                                ABOUT_STEP.matcher(clause).find() || new Titles(List.of(clause)).step() != null)
                        .toList(),
                ofUnits);
    }
}
