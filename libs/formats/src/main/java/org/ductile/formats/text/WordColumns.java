package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.formats.AccelerationUnits;

/** Takes columns of notes out of a table that has two columns of numbers or more. Its lines keep their numbers. */
final class WordColumns {
    private static final int MAX_CHARACTERS = 32 << 20;
    private static final int HEADING_LINES = 2;
    private static final Pattern NUMBER =
            Pattern.compile("[\\s\"]*+[-+]?[.,]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?[\\s\"]*+");
    /** A missing value or a number with a slip in it is no note. */
    private static final Pattern NOTE =
            Pattern.compile("(?is)[\\s\"]*+(?:(?!(?:nan|inf|infinity|null|n/?a)\\b)\\p{L}.*)?");

    private WordColumns() {}

    /** Empty if the table has no such column. */
    static Optional<String> without(String text) {
        if (text.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        return Stream.of('\t', ';', '|', ',')
                .filter(separator -> text.indexOf(separator) >= 0)
                .flatMap(separator -> without(text.lines().toList(), separator).stream())
                .findFirst();
    }

    private static Optional<String> without(List<String> lines, char separator) {
        int first = 0;
        while (first < lines.size()
                && numbers(cells(lines.get(first), separator)).cardinality() < 2) {
            first++;
        }
        BitSet filled = new BitSet();
        BitSet kept = new BitSet();
        for (String line : lines.subList(first, lines.size())) {
            List<String> cells = cells(line, separator);
            for (int column = 0; column < cells.size(); column++) {
                String cell = cells.get(column);
                if (!NOTE.matcher(cell).matches() || AccelerationUnits.isMentioned(cell)) {
                    kept.set(column);
                } else if (!cell.isBlank()) {
                    filled.set(column);
                }
            }
        }
        filled.andNot(kept);
        if (filled.isEmpty()) {
            return Optional.empty();
        }
        List<String> table = new ArrayList<>(lines);
        for (int line = lines.size() - 1, headings = 0; line >= 0 && headings < HEADING_LINES; line--) {
            List<String> cells = cells(lines.get(line), separator);
            headings += line < first && !lines.get(line).isBlank() ? 1 : 0;
            if (line >= first || cells.size() >= kept.length()) {
                table.set(
                        line,
                        IntStream.range(0, cells.size())
                                .filter(column -> !filled.get(column))
                                .mapToObj(cells::get)
                                .collect(Collectors.joining(String.valueOf(separator))));
            }
        }
        return Optional.of(String.join("\n", table));
    }

    private static BitSet numbers(List<String> cells) {
        BitSet numbers = new BitSet();
        for (int column = 0; column < cells.size(); column++) {
            numbers.set(column, NUMBER.matcher(cells.get(column)).matches());
        }
        return numbers;
    }

    /** The cells with their quotes, which tell a decimal comma from a separator. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            if (line.charAt(i) == separator && !quoted) {
                cells.add(line.substring(start, i));
                start = i + 1;
            }
        }
        cells.add(line.substring(start));
        return cells;
    }
}
