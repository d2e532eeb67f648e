package org.ductile.report.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.contract.units.FieldUnits;
import org.ductile.core.units.Measure;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Hinges;
import org.ductile.events.Steel;
import org.ductile.events.WallSteel;
import org.ductile.stages.json.EventJson;
import org.jspecify.annotations.Nullable;

/** A field that has a value, under its path. Its meaning and its unit come from the schema's description of it. */
public record Entry(Schema.Field field, String path, Object value, Measure measure) {
    private static final int MOST_VALUES = 200;
    private static final MathContext CONVERTED_DIGITS = new MathContext(6);
    /** A figure of the ground in a description, as in "Near up to 20 km". */
    private static final Pattern FIGURE = Pattern.compile("(\\d+) (km|m/s)\\b");

    /** The fields of a record that have values, without those of some names. */
    public static List<Entry> of(IndexedRecord record, Set<String> without) {
        List<Entry> entries = new ArrayList<>();
        for (Schema.Field field : record.getSchema().getFields()) {
            Object value = record.get(field.pos()) == null ? implied(record, field) : record.get(field.pos());
            // Where a list may be absent, an empty one means something else.
            boolean unsaid = List.of().equals(value) && !field.schema().isUnion();
            if (value != null && !unsaid && !without.contains(field.name())) {
                entries.add(new Entry(
                        field, field.name(), value, FieldUnits.of(field).orElse(Measure.NUMBER)));
            }
        }
        return entries;
    }

    /** Materials and hinges that are left out still have properties. */
    private static @Nullable IndexedRecord implied(IndexedRecord record, Schema.Field field) {
        return switch (record.getSchema().getName() + "." + field.name()) {
            case "FrameStructure.steel" -> Steel.newBuilder().build();
            case "FrameStructure.hinges", "ModelStructure.hinges" ->
                Hinges.newBuilder().build();
            case "WallDesignOptions.steel" -> WallSteel.newBuilder().build();
            default -> null;
        };
    }

    /** The values within a record, by their paths from it. A record with no plain value of its own is a yes. */
    static List<Entry> leaves(IndexedRecord record) {
        List<Entry> leaves = new ArrayList<>();
        for (Entry entry : of(record, Set.of())) {
            if (entry.value instanceof IndexedRecord inner) {
                List<Entry> within = leaves(inner);
                within.forEach(leaf -> leaves.add(new Entry(
                        leaf.field,
                        entry.path + "." + leaf.path,
                        leaf.value,
                        FieldUnits.of(leaf.field)
                                .orElse(leaf.measure == Measure.NUMBER ? entry.measure : leaf.measure))));
                if (within.stream().allMatch(Entry::hasItems)) {
                    leaves.add(new Entry(entry.field, entry.path, true, Measure.NUMBER));
                }
            } else {
                leaves.add(entry);
            }
        }
        return leaves;
    }

    /** Whether it is a list of records. */
    boolean hasItems() {
        return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof IndexedRecord;
    }

    List<IndexedRecord> items() {
        return ((List<?>) value).stream().map(IndexedRecord.class::cast).toList();
    }

    /** Its name as words: softStorey gives "Soft storey". */
    public String title() {
        String words = field.name().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Numbers keep every digit that they were given with, or six if they are converted. */
    static String text(@Nullable Object value, Measure measure, UnitSystem units) {
        if (value instanceof Double given) {
            double number = units.value(measure, given);
            if (Math.abs(number) < 1e16 && (number == 0 || Math.abs(number) > 1e-9)) {
                return BigDecimal.valueOf(number)
                        .round(number == given ? MathContext.UNLIMITED : CONVERTED_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
            }
            return String.valueOf(number);
        }

        if (value instanceof List<?> list) {
            return list.size() > MOST_VALUES
                    ? list.size() + " values"
                    : list.stream()
                            .map(item -> item instanceof List
                                    ? "[" + text(item, measure, units) + "]"
                                    : text(item, measure, units))
                            .collect(Collectors.joining(", "));
        }
        if (value instanceof IndexedRecord record) {
            return EventJson.writeWithoutDefaults(record);
        }
        return value instanceof Boolean yes ? (yes ? "yes" : "no") : String.valueOf(value);
    }

    /** The first sentence of its description, without the unit. */
    String meaning() {
        return FieldUnits.replaceUnit(field.doc().replace(", degrees from", ", from"), "")
                .replaceFirst("(?s)(?<!Eq)\\.(\\s.*)?$", "");
    }

    String meaning(UnitSystem units) {
        return withFigures(meaning(), units);
    }

    /** Its whole description. */
    String description(UnitSystem units) {
        return withFigures(FieldUnits.replaceUnit(field.doc(), ", " + units.symbol(measure)), units);
    }

    private static String withFigures(String text, UnitSystem units) {
        return FIGURE.matcher(text)
                .replaceAll(figure -> units.text(
                        figure.group(2).equals("km") ? Measure.DISTANCE : Measure.SPEED,
                        Double.parseDouble(figure.group(1))));
    }
}
