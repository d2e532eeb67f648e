package org.ductile.verification;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A reference answer beside Ductile's, rounded as the page prints them. */
record Comparison(BigDecimal reference, BigDecimal answer, BigDecimal difference, String unit) {
    private static final MathContext DIGITS = new MathContext(4);

    static Comparison relative(double reference, double answer) {
        int decimals = decimals(reference);
        double percent = answer == reference ? 0 : 100 * (answer / reference - 1);
        return new Comparison(round(reference, decimals), round(answer, decimals), round(percent, 2), "%");
    }

    /** The tolerance sets the decimals where the reference is smaller than it, as a zero is. */
    static Comparison absolute(double reference, double answer, double tolerance) {
        int decimals = decimals(Math.max(Math.abs(reference), tolerance));
        return new Comparison(
                round(reference, decimals), round(answer, decimals), round(answer - reference, decimals), "");
    }

    /** Of equal differences the larger reference counts, since it says more than a zero does. */
    boolean isWorseThan(Comparison other) {
        int order = difference.abs().compareTo(other.difference.abs());
        return (order != 0 ? order : reference.abs().compareTo(other.reference.abs())) > 0;
    }

    String cells() {
        return "%s | %s | %s%s%s"
                .formatted(text(reference), text(answer), difference.signum() > 0 ? "+" : "", text(difference), unit);
    }

    private static int decimals(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
        return DIGITS.getPrecision() - rounded.precision() + rounded.scale();
    }

    /** It rounds twice, so that the last bits cannot decide an exact half such as 0.11125. */
    private static BigDecimal round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals + 3, RoundingMode.HALF_UP)
                .setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString().replace('-', '−');
    }
}
