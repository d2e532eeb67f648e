package org.ductile.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;

/** A metadata.csv, or PEER's _SearchResults.csv: rows of facts, by the name of the file that they describe. */
final class MetadataTable {
    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_ROWS = 200_000;

    private final String name;
    private final Map<String, List<MetadataRow>> rows = new HashMap<>();

    MetadataTable(String name, byte[] bytes) {
        this.name = name;
        // macOS may store accents apart, which would make two earthquakes of one.
        String text = Normalizer.normalize(Text.decode(bytes), Normalizer.Form.NFC);
        int start = 0;
        for (int line = 1; line <= MAX_TITLE_LINES && start < text.length(); line++) {
            int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            for (String separator : List.of(",", ";", "\t", "|")) {
                List<MetadataColumn> known = Stream.of(
                                text.substring(start, end).split("[" + separator + "]", 1000))
                        .flatMap(heading -> Stream.ofNullable(MetadataColumn.of(heading)))
                        .toList();
                if (known.contains(MetadataColumn.FILE)
                        && text.substring(start, end).contains(separator)) {
                    parse(text.substring(start), separator, line);
                    return;
                }
            }
            start = end + 1;
        }
        throw new InvalidInputException(name + ": no line has headings with a column \"file\" among them");
    }

    /** The rows of a file, found by its name in any case, with or without its extension. */
    List<MetadataRow> rowsOf(String file) {
        String key = key(file);
        List<MetadataRow> found = Stream.of(key, key + ".gz", key.replaceFirst("\\.[^.]*$", ""))
                .filter(rows::containsKey)
                .findFirst()
                .map(spelling -> rows.getOrDefault(spelling, List.of()))
                .orElse(List.of());
        found.forEach(MetadataRow::check);
        Map<String, MetadataRow> byChannel = new HashMap<>();
        for (MetadataRow row : found) {
            MetadataRow other = byChannel.putIfAbsent(String.valueOf(row.channel()), row);
            if (other != null && !other.cells().equals(row.cells())) {
                throw new InvalidInputException(row.place() + ": describes the same file as " + other.place()
                        + "; keep one row, or tell channels apart in a column channel_number");
            }
        }
        return found;
    }

    /** A table with only these rows. */
    static byte[] excerpt(List<MetadataRow> rows) {
        return Stream.concat(Stream.of(rows.get(0).headings()), rows.stream().map(MetadataRow::cells))
                .map(cells -> CSVFormat.DEFAULT.format(cells.toArray()))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private void parse(String text, String separator, int firstLine) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setTrim(true)
                .get();
        List<String> headings = new ArrayList<>();
        Map<MetadataColumn, Integer> columns = new EnumMap<>(MetadataColumn.class);
        List<Integer> fileColumns = new ArrayList<>();
        long line = firstLine;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.toList();
                if (headings.isEmpty()) {
                    headings.addAll(cells);
                    findColumns(headings, columns, fileColumns);
                } else if (cells.get(0).startsWith("-- ")) {
                    // PEER's spectra follow.
                    break;
                } else if (record.getRecordNumber() > MAX_ROWS) {
                    throw new InvalidInputException("has more than " + MAX_ROWS + " rows");
                } else {
                    add(new MetadataRow(name + " line " + line, headings, columns, cells), fileColumns);
                }
                line = firstLine + parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(name + " line " + line + ": a quoted cell is not closed");
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + " line " + line + ": " + e.reason());
        }
    }

    private static void findColumns(List<String> headings, Map<MetadataColumn, Integer> columns, List<Integer> files) {
        for (int i = 0; i < headings.size(); i++) {
            MetadataColumn.checkUnits(headings.get(i));
            MetadataColumn column = MetadataColumn.of(headings.get(i));
            if (column == MetadataColumn.FILE) {
                files.add(i);
            } else if (column != null) {
                Integer other = columns.putIfAbsent(column, i);
                if (other != null) {
                    throw new InvalidInputException("the columns " + Text.quote(headings.get(other)) + " and "
                            + Text.quote(headings.get(i)) + " mean the same; keep one");
                }
            }
        }
    }

    private void add(MetadataRow row, List<Integer> fileColumns) {
        Set<String> files = new HashSet<>();
        for (int column : fileColumns) {
            if (column < row.cells().size() && files.add(key(row.cells().get(column)))) {
                rows.computeIfAbsent(key(row.cells().get(column)), key -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    private static String key(String file) {
        return Normalizer.normalize(FileNames.base(file), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
