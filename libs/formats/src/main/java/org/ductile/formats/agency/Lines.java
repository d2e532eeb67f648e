package org.ductile.formats.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.FreeNumbers;
import org.ductile.formats.Source;

/** A cursor over the lines of a text, whose refusals name the line last read. */
final class Lines {
    /** Header lines are cut to this length, which bounds the work of the patterns that search them. */
    private static final int HEADER_WIDTH = 300;

    static final int MAX_HEADER_LINES = 500;

    private final String text;
    private int at;
    private int number;

    /** Starts at the first line that is not blank. */
    Lines(Source source) {
        text = source.text();
        more();
    }

    /** A file's first line that is not blank, stripped and in upper case. */
    static String first(Source source) {
        return shortened(source.head().stripLeading().lines().findFirst().orElse(""))
                .strip()
                .toUpperCase(Locale.ROOT);
    }

    /** Passes blank lines, and says whether a line is left. */
    boolean more() {
        while (at < text.length() && peek().isBlank()) {
            next();
        }
        return at < text.length();
    }

    /** The next line, without trailing blanks; empty at the end of the text. */
    String peek() {
        return text.substring(at, end()).stripTrailing();
    }

    String next() {
        if (at == text.length()) {
            throw fault("the file ends inside a header; it was cut short");
        }
        String line = peek();
        at = Math.min(end() + 1, text.length());
        number++;
        return line;
    }

    /** So many header lines, blank ones included. */
    Block block(int count) {
        if (count < 0 || count > MAX_HEADER_LINES) {
            throw fault("a header cannot have " + count + " lines");
        }
        List<String> lines = new ArrayList<>();
        while (lines.size() < count) {
            lines.add(shortened(next()));
        }
        return new Block(lines, number - count + 1);
    }

    /** The header lines that follow, for as long as they pass a test. */
    Block blockWhile(Predicate<String> test) {
        return blockWhile(test, MAX_HEADER_LINES);
    }

    Block blockWhile(Predicate<String> test, int most) {
        List<String> lines = new ArrayList<>();
        while (at < text.length() && lines.size() < most && test.test(shortened(peek()))) {
            lines.add(shortened(next()));
        }
        return new Block(lines, number - lines.size() + 1);
    }

    /** The comment lines that follow, with the blank lines among them. */
    Block comments() {
        return blockWhile(line -> line.isBlank() || "#%".indexOf(line.strip().charAt(0)) >= 0);
    }

    /** How many lines are left that are not blank. */
    long remaining() {
        return text.substring(at).lines().filter(line -> !line.isBlank()).count();
    }

    /** The numbers from here to the end of the text, however they are spaced. */
    double[] rest() {
        return FreeNumbers.read(text, at);
    }

    /** The end of the text if no blank or line end follows it, so that its last number may be cut; otherwise empty. */
    String openEnd() {
        boolean open = !text.isEmpty() && text.charAt(text.length() - 1) > ' ';
        return open ? text.substring(Math.max(0, text.length() - HEADER_WIDTH)) : "";
    }

    InvalidInputException fault(String cause) {
        return new InvalidInputException("line " + number + ": " + cause);
    }

    private int end() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private static String shortened(String line) {
        return line.length() > HEADER_WIDTH ? line.substring(0, HEADER_WIDTH) : line;
    }
}
