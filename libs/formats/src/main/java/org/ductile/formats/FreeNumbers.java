package org.ductile.formats;

import java.util.Arrays;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;

/** Reads numbers separated by blanks, or by nothing where a sign starts the next, as Fortran prints them. */
public final class FreeNumbers {
    private static final int EXACT_DIGITS = 15;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final String text;
    private int at;

    private FreeNumbers(String text, int from) {
        this.text = text;
        this.at = from;
    }

    /** All numbers from a position to the end of a decoded text. */
    public static double[] read(String text, int from) {
        FreeNumbers reader = new FreeNumbers(text, from);
        double[] values = new double[1024];
        int count = 0;
        while (reader.skipBlanks()) {
            if (count > Accelerogram.MAX_SAMPLES) {
                throw new InvalidInputException("the file has more than " + Accelerogram.MAX_SAMPLES + " samples");
            }
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = reader.number();
        }
        return Arrays.copyOf(values, count);
    }

    /** The numbers of one line; null if it holds anything else. Only numbers with a point may run together. */
    public static double @Nullable [] row(String line) {
        FreeNumbers reader = new FreeNumbers(line, 0);
        double[] values = new double[8];
        int count = 0;
        try {
            while (reader.skipBlanks()) {
                int start = reader.at;
                if (count == values.length) {
                    values = Arrays.copyOf(values, 2 * count);
                }
                values[count++] = reader.number();
                boolean joined = reader.peek() > ' ' || (start > 0 && line.charAt(start - 1) > ' ');
                if ((joined && line.lastIndexOf('.', reader.at - 1) < start) || Double.isInfinite(values[count - 1])) {
                    return null;
                }
            }
        } catch (InvalidInputException notANumber) {
            return null;
        }
        return Arrays.copyOf(values, count);
    }

    private boolean skipBlanks() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length();
    }

    /** Few digits times an exact power of ten round correctly (Clinger 1990); the rest go to the JDK's parser. */
    private double number() {
        int start = at;
        boolean negative = sign();
        long mantissa = 0;
        int digits = 0;
        int decimals = -1;
        for (char c = peek(); isDigit(c) || (c == '.' && decimals < 0); c = advance()) {
            if (c != '.') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            }
            if (c == '.' || decimals >= 0) {
                decimals++;
            }
        }
        int exponent = "EeDd".indexOf(peek()) >= 0 ? exponent(start) : 0;
        if (digits == 0 || !(peek() <= ' ' || peek() == '-' || peek() == '+')) {
            throw notANumber(start);
        }
        int power = exponent - Math.max(0, decimals);
        if (digits > EXACT_DIGITS || Math.abs(power) >= EXACT_POWERS.length) {
            return Double.parseDouble(
                    text.substring(start, at).replace('D', 'E').replace('d', 'E'));
        }
        double value = power < 0 ? mantissa / EXACT_POWERS[-power] : mantissa * EXACT_POWERS[power];
        return negative ? -value : value;
    }

    private int exponent(int start) {
        at++;
        boolean negative = sign();
        int first = at;
        int exponent = 0;
        for (char c = peek(); isDigit(c); c = advance()) {
            exponent = 10 * exponent + (c - '0');
        }
        if (at == first || at - first > 3) {
            throw notANumber(start);
        }
        return negative ? -exponent : exponent;
    }

    private boolean sign() {
        char c = peek();
        if (c == '-' || c == '+') {
            at++;
        }
        return c == '-';
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private char advance() {
        at++;
        return peek();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private InvalidInputException notANumber(int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        long line = 1 + text.chars().limit(start).filter(c -> c == '\n').count();
        return new InvalidInputException(
                "line " + line + ": " + Text.quote(text.substring(start, end)) + " is not a number");
    }
}
