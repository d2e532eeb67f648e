package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/** The layouts in which agencies print numbers, each held to the count that the header announces. */
final class NumberLayouts {
    private static final int WORD_LETTERS = 4;
    private static final int COMPARED_NUMBERS = 6;
    private static final Pattern FRACTION =
            Pattern.compile("\\.\\d*+(?:[Ee][-+]?\\d*+)?|(?:(?<=\\s)-?|(?<=\\d)-)\\d*+$");

    private NumberLayouts() {}

    /** A finite decimal number, with Fortran's "D" or "E 00" exponents too; otherwise null. */
    static @Nullable Double parse(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String number = text.strip().replace('D', 'E').replace("E ", "E+");
        for (int i = 0; i < number.length(); i++) {
            if ("0123456789.-+Ee".indexOf(number.charAt(i)) < 0) {
                return null;
            }
        }
        try {
            double value = Double.parseDouble(number);
            return Double.isFinite(value) ? value : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** An announced number of samples, checked before anything is allocated for it. */
    static int sampleCount(double announced) {
        if (announced > Accelerogram.MAX_SAMPLES) {
            throw new InvalidInputException("the file announces " + Math.round(announced)
                    + " samples in a channel; the limit is " + Accelerogram.MAX_SAMPLES);
        }
        if (announced < 1 || announced != Math.rint(announced)) {
            throw new InvalidInputException("the file announces " + announced + " samples, which cannot be right");
        }
        return (int) announced;
    }

    /** Right-aligned fields of one width, which may touch. More numbers may follow on later lines. */
    static double[] fixed(Lines lines, int count, int width) {
        return fields(lines, count, width, false);
    }

    /** The same, where words or the end of the file must follow. */
    static double[] fixedToEnd(Lines lines, int count, int width) {
        return fields(lines, count, width, true);
    }

    private static double[] fields(Lines lines, int count, int width, boolean toEnd) {
        double[] values = new double[count];
        int found = 0;
        while ((toEnd || found < count) && lines.more() && !isWords(lines.peek())) {
            String line = lines.next();
            if (line.length() % width != 0) {
                if (!lines.more()) {
                    throw lines.fault(mismatch(count, found + line.length() / width) + " inside a number");
                }
                throw lines.fault(Text.quote(line) + " is not a row of numbers " + width + " characters wide");
            }
            for (int at = 0; at < line.length(); at += width, found++) {
                double value = number(lines, line.substring(at, at + width));
                if (found < count) {
                    values[found] = value;
                }
            }
        }
        if (found != count) {
            throw lines.fault(mismatch(count, found));
        }
        return values;
    }

    /** The rest of the file, as one series. */
    static double[] free(Lines lines, int count) {
        refuseDanglingSign(lines, count);
        double[] values = lines.rest();
        if (values.length != count) {
            throw new InvalidInputException(mismatch(count, values.length));
        }
        refuseCutNumber(lines.openEnd());
        return values;
    }

    /** The rest of the file, as columns parted by blanks or by a minus sign. */
    static double[][] columns(Lines lines, int count, int columns) {
        return table(lines, count, columns, false);
    }

    /** The same, where the writer may have repeated the last row. */
    static double[][] paddedColumns(Lines lines, int count, int columns) {
        return table(lines, count, columns, true);
    }

    private static double[][] table(Lines lines, int count, int columns, boolean padded) {
        refuseDanglingSign(lines, count);
        double[][] values = new double[columns][count];
        int row = 0;
        List<String> last = List.of();
        while (lines.more()) {
            List<String> cells = cells(lines.next());
            if (padded && row == count && cells.equals(last)) {
                continue;
            }
            if (cells.size() != columns) {
                throw lines.fault(
                        row < count && !lines.more()
                                ? mismatch(count, row)
                                : "the row has " + cells.size() + " values instead of " + columns);
            }
            for (int column = 0; column < columns && row < count; column++) {
                values[column][row] = number(lines, cells.get(column));
            }
            last = cells;
            row++;
        }
        if (row != count) {
            throw lines.fault(mismatch(count, row));
        }
        refuseCutNumber(lines.openEnd());
        return values;
    }

    static String mismatch(long announced, long found) {
        return "the header announces " + announced + " values but the file has " + found
                + (found < announced ? "; it was cut short" : "");
    }

    static void refuseDanglingSign(Lines lines, int count) {
        if (lines.openEnd().matches("(?s).*(?:[-+]|\\d[Ee])")) {
            throw new InvalidInputException(
                    "the header announces " + count + " values but the file was cut short inside a number");
        }
    }

    /** A file without a last line end is cut if its last number has fewer decimals than all those just before it. */
    static void refuseCutNumber(String openEnd) {
        List<Integer> lengths = FRACTION.matcher(openEnd)
                .results()
                .map(match -> match.group().startsWith(".") ? match.group().length() : 0)
                .toList();
        int last = lengths.size() - 1;
        if (last >= COMPARED_NUMBERS
                && Set.copyOf(lengths.subList(last - COMPARED_NUMBERS, last)).size() == 1
                && lengths.get(last) < lengths.get(last - 1)) {
            throw new InvalidInputException("the file was cut short inside its last number");
        }
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            boolean blank = at == line.length() || line.charAt(at) <= ' ';
            if (blank || (at > start && line.charAt(at) == '-' && Character.isDigit(line.charAt(at - 1)))) {
                if (at > start) {
                    cells.add(line.substring(start, at));
                }
                start = blank ? at + 1 : at;
            }
        }
        return cells;
    }

    static double number(Lines lines, String field) {
        Double value = parse(field);
        if (value == null) {
            throw lines.fault(Text.quote(field.strip()) + " is not a number");
        }
        return value;
    }

    /** Whether a line is a heading or an end mark, and so ends a run of numbers. */
    private static boolean isWords(String line) {
        int letters = 0;
        for (int at = 0; at < line.length() && letters < WORD_LETTERS; at++) {
            letters = Character.isLetter(line.charAt(at)) ? letters + 1 : 0;
        }
        return (letters == WORD_LETTERS && !line.contains("Infinity")) || line.startsWith("/&");
    }
}
