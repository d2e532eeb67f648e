package org.ductile.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.Measure;
import org.ductile.core.units.Quantities;

/** Numbers and ranges on the command line, such as {@code 0,0.1:3:0.1}. */
final class NumberList {
    private static final int MAX_ITEMS = 2000;

    private NumberList() {}

    static List<Double> parse(String option, String text, Measure measure) {
        List<Double> numbers = new ArrayList<>();
        for (String item : text.isBlank() ? new String[0] : text.split(",", -1)) {
            String[] parts = item.split(":", -1);
            BigDecimal from = number(option, parts[0], measure);
            if (parts.length == 1) {
                numbers.add(from.doubleValue());
                continue;
            }
            BigDecimal span = number(option, parts[1], measure).subtract(from);
            if (parts.length != 3 || number(option, parts[2], measure).signum() <= 0 || span.signum() < 0) {
                throw new InvalidInputException(option, "write a range as FROM:TO:STEP, rising, not as " + item);
            }
            BigDecimal step = number(option, parts[2], measure);
            double steps = span.divide(step, 0, RoundingMode.DOWN).doubleValue();
            if (numbers.size() + steps >= MAX_ITEMS) {
                throw new InvalidInputException(option, "has more than " + MAX_ITEMS + " values");
            }
            for (int i = 0; i <= steps; i++) {
                numbers.add(from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
            }
        }
        return numbers;
    }

    private static BigDecimal number(String option, String text, Measure measure) {
        try {
            return BigDecimal.valueOf(Quantities.parse(text, measure));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option, e.reason());
        } catch (NumberFormatException e) {
            throw new InvalidInputException(option, "\"" + text + "\" is not a finite number");
        }
    }
}
