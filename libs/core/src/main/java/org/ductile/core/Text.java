package org.ductile.core;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Text as people save it: in UTF-8, UTF-16 or a Western code page, with any line ends. */
public final class Text {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final char MINUS_SIGN = 0x2212;
    private static final char END_OF_FILE = 0x1A;
    private static final char REPLACEMENT = 0xFFFD;
    private static final int WIDE_OFFSET = 0xFEE0;
    private static final Pattern FOREIGN = Pattern.compile("\\P{ASCII}{3}");

    private Text() {}

    /** The text, with "\n" for each line end, plain blanks and minus signs, and no byte-order or end-of-file mark. */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = text.length();
        while (end > start && (text.charAt(end - 1) == END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        return plain(text.substring(start, end));
    }

    /** The text with "\n" for each line end, and plain blanks and minus signs. */
    public static String plain(String text) {
        return text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace(NO_BREAK_SPACE, ' ')
                .replace(MINUS_SIGN, '-');
    }

    private static String characters(byte[] bytes) {
        if (bytes.length >= 4) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                    || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
                    || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            String mended = new String(bytes, StandardCharsets.UTF_8);
            long stray = mended.chars().filter(c -> c == REPLACEMENT).count();
            boolean mostlyUtf8 = mended.chars().filter(c -> c > 127).count() >= 2 * stray;
            return mostlyUtf8 ? mended : new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Whether it seems saved in a code page of another script, whose letters {@link #decode} garbles. */
    public static boolean isGarbled(byte[] bytes) {
        String text = characters(bytes);
        return text.length() == bytes.length && FOREIGN.matcher(text).find();
    }

    /** The text with the full-width digits, letters and signs of East Asian keyboards as plain ones. */
    public static String narrow(String text) {
        if (text.chars().noneMatch(Text::isWide)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        text.chars().forEachOrdered(c -> plain.append((char) (isWide(c) ? c - WIDE_OFFSET : c)));
        return plain.toString();
    }

    private static boolean isWide(int c) {
        return c >= '!' + WIDE_OFFSET && c <= '~' + WIDE_OFFSET;
    }

    /** A piece of a user's text for a message: quoted, short and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cc}", "?") + "\"";
    }
}
