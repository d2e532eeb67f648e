package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.FreeNumbers;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/** A text file as some lines of words, and then rows of numbers. Every row but the last has the same length. */
final class NumberGrid {
    private static final int MAX_TITLE_LINES = 1000;
    private static final int MAX_TITLE_CHARACTERS = 100_000;
    private static final int MAX_VALUES = 8 * Accelerogram.MAX_SAMPLES;
    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*+(?:#(?![A-Z/0]+[!?]|N/A)|%|//|!)");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?i)(?:[-+\\d.,;|\"'\\s]|(?<=[\\d.])[ed](?=[-+\\d])|\\b(?:nan|inf|infinity|null|n/?a)\\b|#[a-z/0]++[!?]?)++");
    private static final Pattern DATE = Pattern.compile("\\W*+\\d{1,4}([-.])\\d\\d\\1\\d{2,4}\\W*");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;|]|[\\d\"][ \\t]+[-+\\d\"]|\"[-+]?\\d*,\\d");
    private static final Pattern SURELY_DECIMAL = Pattern.compile("(?m),0\\d|^\\s*-0,");
    private static final Pattern SURELY_SEPARATOR = Pattern.compile(",[-+ \"]|,[^\\n,]*,");
    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+(]?(?:\\d*\\.\\d+[^.]*|0)");
    private static final Pattern THOUSANDS = Pattern.compile("\"-?\\d{1,3}(?:,\\d{3})+\\.\\d");

    private static final Pattern GROUPED = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}([.,])\\d{3}(?![\\d.,eE])");

    /** The number of samples and their time step, s. */
    record Size(int count, double step) {}

    /** What a first row of just these two numbers announces, as DEEPSOIL and eqsig write it. */
    @Nullable
    Size size;

    /** The lines above the numbers that are not blank. */
    final List<String> titles = new ArrayList<>();

    int columns;
    int count;
    /** The first blank line that parts rows which otherwise follow each other, or 0. */
    int hole;

    private double[] values = new double[1024];
    private int[] lines = new int[1024];
    private int rows;
    private String firstRow = "";

    private boolean seeksSize;

    /** {@code severalColumns} if the user says so, which settles whether "1,5" is one number or two. */
    static NumberGrid ofRecord(String text, boolean severalColumns) {
        return withoutNotes(text, table -> {
            NumberGrid grid = new NumberGrid(table, severalColumns, true);
            return grid.size == null || grid.bearsOut(grid.size) ? grid : new NumberGrid(table, severalColumns, false);
        });
    }

    /** A grid of several columns, in which every row is data. */
    static NumberGrid ofTable(String text) {
        return withoutNotes(text, table -> new NumberGrid(table, true, false));
    }

    private static NumberGrid withoutNotes(String text, Function<String, NumberGrid> reader) {
        try {
            return reader.apply(text);
        } catch (InvalidInputException refusal) {
            return reader.apply(WordColumns.without(text).orElseThrow(() -> refusal));
        }
    }

    /** Whether some line holds numbers alone, or beside notes. */
    static boolean hasRows(String text) {
        return text.lines().anyMatch(NumberGrid::isRow)
                || WordColumns.without(text).isPresent();
    }

    private NumberGrid(String text, boolean severalColumns, boolean seeksSize) {
        this.seeksSize = seeksSize;
        boolean decimalComma = false;
        int titleLine = 0;
        for (int start = 0, number = 1; start < text.length(); number++) {
            int end = text.indexOf('\n', start);
            String line = text.substring(start, end < 0 ? text.length() : end);
            if (rows == 0 && !isRow(line)) {
                if (number > MAX_TITLE_LINES || start + line.length() > MAX_TITLE_CHARACTERS) {
                    break;
                }
                if (line.chars().anyMatch(Character::isLetterOrDigit)) {
                    titles.add(line);
                    titleLine = number;
                }
            } else {
                if (rows == 0 && size == null) {
                    decimalComma = hasDecimalCommas(text, start, severalColumns);
                }
                addRow(line, number, decimalComma);
            }
            start += line.length() + 1;
        }
        String last = titles.isEmpty() ? "" : titles.get(titles.size() - 1);
        if (rows == 0) {
            throw new InvalidInputException(
                    (seeksSize ? "this is in no known record format, and" : "it") + " has no rows of plain numbers"
                            + (last.chars().anyMatch(Character::isDigit)
                                    ? "; " + notANumber(last, titleLine, false).reason()
                                    : ""));
        }
        if (isBrokenRow(last, decimalComma)) {
            throw notANumber(last, titleLine, decimalComma);
        }
    }

    /** Whether a first row that may give the size does so, and is no row of two columns like the others. */
    private boolean bearsOut(Size announced) {
        if (columns != 2) {
            return true;
        }
        double[] lead = column(0);
        boolean counted = announced.count() == count || announced.count() == rows;
        return TimeColumn.climbs(lead) ? lead[0] < announced.count() : counted;
    }

    private static @Nullable Size size(double[] row) {
        double count = row[0];
        double step = row[row.length - 1];
        boolean fits = row.length == 2 && count > 2 && count < 1e9 && count == Math.rint(count) && step > 0 && step < 1;
        return fits ? new Size((int) count, step) : null;
    }

    /** Whether the first of several columns only numbers the rows. */
    boolean isNumbered() {
        return columns > 1 && count > 2 * columns && TimeColumn.counts(column(0));
    }

    /** A first row with a slip in it must not pass for a title. */
    private boolean isBrokenRow(String line, boolean decimalComma) {
        List<String> cells = List.of(blanked(line.replaceAll("[(\\[][^)\\]]*[a-zA-Z][^)\\]]*[)\\]]", ""), decimalComma)
                .strip()
                .split("\\s+", -1));
        long numbers = cells.stream()
                .filter(cell -> NUMBER_LIKE.matcher(cell).matches())
                .count();
        return numbers >= Math.max(1, columns - 1)
                && cells.size() <= columns + 2
                && !COMMENT.matcher(line).lookingAt()
                && !line.matches(".*[=:].*")
                && new Titles(List.of(line)).step() == null;
    }

    /** The headings over the columns that hold numbers, in a table that has empty columns too; else none. */
    List<String> filledHeadings(Titles above) {
        for (String separator : List.of(";", "\t", "\\|", ",")) {
            String[] cells = firstRow.split(separator, -1);
            int[] filled = IntStream.range(0, cells.length)
                    .filter(i -> !cells[i].replace("\"", "").isBlank())
                    .toArray();
            List<String> all = filled.length == columns ? above.headings(cells.length) : List.of();
            if (!all.isEmpty()) {
                return Arrays.stream(filled).mapToObj(all::get).toList();
            }
        }
        return List.of();
    }

    int rows() {
        return rows;
    }

    /** The file's line of a row. */
    int line(int row) {
        return lines[row];
    }

    boolean endsShort() {
        return count < rows * columns;
    }

    /** All numbers, row by row. */
    double[] all() {
        return Arrays.copyOf(values, count);
    }

    /** The numbers from a column on, row by row. */
    double[] from(int column) {
        return IntStream.range(0, count)
                .filter(i -> i % columns >= column)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** One column of the full rows. */
    double[] column(int index) {
        double[] column = new double[count / columns];
        Arrays.setAll(column, row -> values[row * columns + index]);
        return column;
    }

    private static boolean isRow(String line) {
        return !COMMENT.matcher(line).lookingAt()
                && NUMERIC.matcher(line).matches()
                && line.chars().anyMatch(Character::isLetterOrDigit)
                && !DATE.matcher(line).matches();
    }

    private boolean hasDecimalCommas(String text, int from, boolean severalColumns) {
        // Leading zeros show no decimal mark, so look from the first comma on.
        int comma = text.indexOf(',', from);
        int start = comma < 0 ? from : text.lastIndexOf('\n', comma) + 1;
        String sample = text.substring(start, Math.min(text.length(), start + SAMPLE_CHARACTERS))
                .replaceAll("(?m)^[ \\t\"]*[#%!/].*$", "");
        if (sample.indexOf(',') < 0) {
            return false;
        }
        if (THOUSANDS.matcher(sample).find()) {
            throw new InvalidInputException("its numbers have thousands separators; save them without");
        }
        boolean separated = OTHER_SEPARATOR.matcher(sample).find();
        if (sample.indexOf('.') >= 0 || text.lastIndexOf('.', start) >= from) {
            // Among other separators, a comma between digits groups thousands or is a second decimal mark.
            boolean mixed =
                    separated && Pattern.compile("\\d,\\d").matcher(sample).find();
            if (mixed) {
                refuseGrouping(sample, text, start);
            }
            return mixed;
        }
        if (separated || SURELY_DECIMAL.matcher(sample).find()) {
            return true;
        }
        if (severalColumns
                || SURELY_SEPARATOR.matcher(sample).find()
                || (!titles.isEmpty() && titles.get(titles.size() - 1).contains(","))) {
            return false;
        }
        throw new InvalidInputException("its commas may be decimal marks or may part two columns; write decimal points,"
                + " or put a heading over each column");
    }

    /** Beside the other mark, 1,234 or 1.234 may be a thousand, unless its own mark is elsewhere a decimal one. */
    private static void refuseGrouping(String sample, String text, int start) {
        String others = GROUPED.matcher(sample).replaceAll("");
        for (MatchResult number : GROUPED.matcher(sample).results().toList()) {
            if (!others.contains(number.group(1))) {
                int at = Math.max(0, text.indexOf(number.group(), start));
                long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
                throw new InvalidInputException("line " + line + ": " + Text.quote(number.group())
                        + " may have a thousands separator or a decimal mark; use one decimal mark, and no separators");
            }
        }
    }

    private void addRow(String line, int number, boolean decimalComma) {
        double[] row = FreeNumbers.row(blanked(line, decimalComma));
        if (row == null) {
            if (COMMENT.matcher(line).lookingAt()) {
                return;
            }
            throw notANumber(line, number, decimalComma);
        }
        if (row.length == 0) {
            return;
        }
        if (seeksSize) {
            seeksSize = false;
            size = size(row);
            if (size != null) {
                return;
            }
        }
        if (rows == 0) {
            columns = row.length;
            firstRow = line;
        } else if (endsShort() || row.length > columns) {
            throw new InvalidInputException("line " + (endsShort() ? lines[rows - 1] : number) + " has "
                    + (endsShort() ? count % columns : row.length) + " values, but line " + lines[0] + " has " + columns
                    + "; a value is missing or too many");
        }
        if (rows == Accelerogram.MAX_SAMPLES || count + row.length > MAX_VALUES) {
            throw new InvalidInputException(
                    "the file has more than " + Accelerogram.MAX_SAMPLES + " rows or " + MAX_VALUES + " values");
        }
        if (hole == 0 && rows > 1 && number - lines[rows - 1] > lines[1] - lines[0]) {
            hole = lines[rows - 1] + 1;
        }
        if (count + row.length > values.length) {
            values = Arrays.copyOf(values, 2 * (count + row.length));
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rows);
        }
        System.arraycopy(row, 0, values, count, row.length);
        count += row.length;
        lines[rows++] = number;
    }

    private static String blanked(String line, boolean decimalComma) {
        char[] characters = line.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (c == ',' && decimalComma && i + 1 < characters.length && Character.isDigit(characters[i + 1])) {
                characters[i] = '.';
            } else if (c == ',' || c == ';' || c == '|' || c == '"' || c == '\'') {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    private static InvalidInputException notANumber(String line, int number, boolean decimalComma) {
        Matcher cell = Pattern.compile("\\S+").matcher(blanked(line, decimalComma));
        for (int column = 1; cell.find(); column++) {
            if (FreeNumbers.row(cell.group()) == null) {
                return new InvalidInputException("line " + number + ", column " + column + ": "
                        + Text.quote(line.substring(cell.start(), cell.end())) + " is not a number");
            }
        }
        return new InvalidInputException("line " + number + ": " + Text.quote(line) + " is not a row of numbers");
    }
}
