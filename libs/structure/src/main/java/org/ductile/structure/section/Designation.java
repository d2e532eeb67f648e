package org.ductile.structure.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A section's name taken apart: W14X132 is the family W with the sizes 14 and 132. */
record Designation(String family, List<Size> sizes) {
    private static final Pattern NAME = Pattern.compile("([A-Z]+)([\\d.].*)");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,4}|\\d{0,4}\\.(\\d{1,6})");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,2})-)?(\\d{1,2})/([1-9]\\d?)");
    private static final Pattern MIXED_NUMBER = Pattern.compile("(?<=\\d)\\h+(?=\\d{1,2}/)");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]");
    private static final Pattern SERIES_LAST = Pattern.compile("^HE(\\d+)([ABM])$");

    /**
     * A positive number in a name.
     *
     * @param rounding half a unit of its last digit; a fraction counts as three decimals
     * @param regular false for a fraction that no rule is marked in, such as 1/3 or 31/2
     */
    record Size(double value, double rounding, boolean regular) {
        /** Tables round sizes that are rounded already: 244.475 becomes 244.5, then 245. */
        private static final double ROUNDED_TWICE = 1.06;

        /** Whether {@code exact} may be written so, where no more than {@code most} may be rounded away. */
        boolean standsFor(double exact, double most) {
            return Math.abs(value - exact) <= ROUNDED_TWICE * Math.min(rounding, most);
        }
    }

    /** A name in capitals, without blanks. HE 300 B is HEB300, and the 3 1/2 of a tube is 3-1/2, not 31/2. */
    static String key(String name) {
        String capitals = name.toUpperCase(Locale.ROOT).replace('×', 'X');
        String key = BLANKS.matcher(capitals).replaceAll("");
        if (key.startsWith(Tubes.FAMILY)) {
            return BLANKS.matcher(MIXED_NUMBER.matcher(capitals).replaceAll("-"))
                    .replaceAll("");
        }
        return SERIES_LAST.matcher(key).replaceFirst("HE$2$1");
    }

    /** Empty unless the {@link #key} is letters, then positive numbers with an X between them. */
    static Optional<Designation> of(String key) {
        Matcher name = NAME.matcher(key);
        if (!name.matches()) {
            return Optional.empty();
        }
        List<Size> sizes = new ArrayList<>();
        for (String word : name.group(2).split("X", -1)) {
            Optional<Size> size = size(word).filter(read -> read.value() > 0);
            if (size.isEmpty()) {
                return Optional.empty();
            }
            sizes.add(size.get());
        }
        return Optional.of(new Designation(name.group(1), List.copyOf(sizes)));
    }

    double value(int index) {
        return sizes.get(index).value();
    }

    private static Optional<Size> size(String word) {
        Matcher decimal = DECIMAL.matcher(word);
        if (decimal.matches()) {
            int decimals = decimal.group(1) == null ? 0 : decimal.group(1).length();
            return Optional.of(new Size(Double.parseDouble(word), 0.5 * Math.pow(10, -decimals), true));
        }
        Matcher fraction = FRACTION.matcher(word);
        if (!fraction.matches()) {
            return Optional.empty();
        }
        int whole = fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1));
        int above = Integer.parseInt(fraction.group(2));
        int below = Integer.parseInt(fraction.group(3));
        return Optional.of(
                new Size(whole + (double) above / below, 0.0005, above < below && Integer.bitCount(below) == 1));
    }
}
