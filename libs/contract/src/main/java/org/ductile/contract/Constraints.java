package org.ductile.contract;

import java.math.BigDecimal;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.contract.units.FieldUnits;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Checks an event against the annotations of its schema, however it arrived. On a field: {@code min}, {@code max},
 * {@code above}, {@code below}, {@code fraction}, {@code maxLength} (which hold for each item of a list), {@code
 * minItems} and {@code maxItems}. On a record: {@code oneOf}. Every number must be finite.
 */
public final class Constraints {
    private final double min;
    private final double max;
    private final double above;
    private final double below;
    private final Schema.Field field;

    private Constraints(Schema.Field field) {
        this.field = field;
        min = limit("min", Double.NEGATIVE_INFINITY);
        max = limit("max", Double.POSITIVE_INFINITY);
        above = limit("above", Double.NEGATIVE_INFINITY);
        below = limit("below", Double.POSITIVE_INFINITY);
    }

    public static void check(IndexedRecord event) {
        checkRecord(event, "");
    }

    private static void checkRecord(IndexedRecord record, String path) {
        Schema schema = record.getSchema();
        if (schema.getObjectProp("oneOf") instanceof List<?> names) {
            List<String> choices = names.stream().map(String::valueOf).toList();
            List<String> given = choices.stream()
                    .filter(name -> record.get(schema.getField(name).pos()) != null)
                    .toList();
            if (given.size() != 1) {
                throw new InvalidInputException(
                        path,
                        "needs exactly one of " + String.join(", ", choices)
                                + (given.isEmpty() ? "" : ", but has " + String.join(" and ", given)));
            }
        }
        for (Schema.Field field : schema.getFields()) {
            new Constraints(field)
                    .checkValue(record.get(field.pos()), path.isEmpty() ? field.name() : path + "." + field.name());
        }
    }

    private void checkValue(@Nullable Object value, String path) {
        if (value instanceof IndexedRecord record) {
            checkRecord(record, path);
        } else if (value instanceof List<?> items) {
            checkList(items, path);
        } else if (value instanceof Number number && !allows(number.doubleValue())) {
            throw new InvalidInputException(path, fault(number.doubleValue()));
        } else if (value instanceof CharSequence text && text.length() > limit("maxLength", Integer.MAX_VALUE)) {
            throw new InvalidInputException(path, "is longer than " + field.getObjectProp("maxLength") + " characters");
        }
    }

    private void checkList(List<?> items, String path) {
        if (items.size() < limit("minItems", 0)) {
            throw new InvalidInputException(
                    path, "has " + items.size() + " items, and needs at least " + field.getObjectProp("minItems"));
        }
        if (items.size() > limit("maxItems", Integer.MAX_VALUE)) {
            throw new InvalidInputException(
                    path, "has " + items.size() + " items, and the limit is " + field.getObjectProp("maxItems"));
        }
        for (int i = 0; i < items.size(); i++) {
            Object item = items.get(i);
            if (!(item instanceof Double number && allows(number))) {
                checkValue(item, path + "[" + i + "]");
            }
        }
    }

    private boolean allows(double value) {
        return value >= min && value <= max && value > above && value < below;
    }

    private String fault(double value) {
        if (!Double.isFinite(value)) {
            return "must be a finite number, but is " + value;
        }
        String rule;
        if (value < min) {
            rule = "at least " + Numbers.text(min);
        } else if (value <= above) {
            rule = "above " + Numbers.text(above);
        } else {
            rule = value > max ? "at most " + Numbers.text(max) : "below " + Numbers.text(below);
        }
        String shown = Math.abs(value) < 1e15 && Math.abs(value) > 1e-9
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Numbers.text(value);
        boolean percent = field.getObjectProp("fraction") != null && value >= 1 && value <= 100;
        // It may have been written in another unit.
        String unit = FieldUnits.of(field).map(UnitSystem.SI::symbol).orElse("");
        return "must be " + rule + ", but is " + (shown + " " + unit).strip()
                + (percent ? "; it is a fraction, so write " + Numbers.text(value / 100) + " for " + shown + "%" : "");
    }

    private double limit(String name, double otherwise) {
        return field.getObjectProp(name) instanceof Number number ? number.doubleValue() : otherwise;
    }
}
