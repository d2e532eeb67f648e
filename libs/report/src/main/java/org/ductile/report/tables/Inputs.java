package org.ductile.report.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.events.FrameStructure;
import org.ductile.events.Hinges;
import org.ductile.events.Request;
import org.ductile.events.Steel;
import org.ductile.events.WallSteel;
import org.ductile.stages.json.EventJson;
import org.jspecify.annotations.Nullable;

/** A request as tables, defaults included. Meanings and units come from its schema, so no field can be missed. */
public final class Inputs {
    private static final int MOST_VALUES = 200;
    private static final Pattern UNIT =
            Pattern.compile(", (kN/m²|kN/m|kN m|kN|t m²|m/s|m[²³⁴]?|MPa|Hz|km|degrees|[tgs])(?=[.,:;]| from)");

    private record Row(String meaning, String value, String field) {}

    private Inputs() {}

    public static List<Table> of(Request request) {
        List<Table> tables = new ArrayList<>();
        for (Schema.Field field : request.getSchema().getFields()) {
            if (request.get(field.pos()) instanceof IndexedRecord section) {
                List<Row> rows = new ArrayList<>();
                List<Table> lists = new ArrayList<>();
                collect(section, "", rows, lists);
                if (field.name().equals("structure")) {
                    rows.add(new Row(
                            "Direction of the shaking from x",
                            value(request.getDirection()) + " degrees",
                            "direction"));
                }
                tables.add(new Table(
                                "inputs",
                                Character.toUpperCase(field.name().charAt(0))
                                        + field.name().substring(1))
                        .column("quantity", "", rows, Row::meaning)
                        .column("value", "", rows, Row::value)
                        .column("field", "", rows, Row::field));
                tables.addAll(lists);
            }
        }
        return tables;
    }

    private static void collect(IndexedRecord record, String path, List<Row> rows, List<Table> lists) {
        for (Schema.Field field : record.getSchema().getFields()) {
            Object value = valueOrDefaults(record, field);
            if (value instanceof IndexedRecord inner) {
                int before = rows.size();
                collect(inner, path + field.name() + ".", rows, lists);
                if (rows.size() == before) {
                    rows.add(new Row(meaning(field), "yes", path + field.name()));
                }
            } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof IndexedRecord) {
                lists.add(table(
                        meaning(field) + " (" + path + field.name() + ")",
                        list.stream().map(IndexedRecord.class::cast).toList()));
            } else if (isGiven(value)) {
                rows.add(new Row(meaning(field), (value(value) + " " + unit(field)).strip(), path + field.name()));
            }
        }
    }

    /** Materials and hinges that are left out still have properties. */
    private static @Nullable Object valueOrDefaults(IndexedRecord record, Schema.Field field) {
        Object value = record.get(field.pos());
        if (value == null && field.name().equals("steel")) {
            return record instanceof FrameStructure
                    ? Steel.newBuilder().build()
                    : WallSteel.newBuilder().build();
        }
        return value == null && field.name().equals("hinges")
                ? Hinges.newBuilder().build()
                : value;
    }

    private static Table table(String title, List<IndexedRecord> items) {
        Table table = new Table("inputs", title).numbered("no.", items.size());
        for (Schema.Field field : items.get(0).getSchema().getFields()) {
            table.column(
                    field.name(),
                    unit(field),
                    items,
                    item -> isGiven(item.get(field.pos())) ? value(item.get(field.pos())) : null);
        }
        return table;
    }

    private static boolean isGiven(@Nullable Object value) {
        return value != null && !(value instanceof List<?> list && list.isEmpty());
    }

    /** Numbers keep every digit that they were given with. */
    private static String value(@Nullable Object value) {
        if (value instanceof Double number && Math.abs(number) < 1e16 && (number == 0 || Math.abs(number) > 1e-9)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof List<?> list) {
            return list.size() > MOST_VALUES
                    ? list.size() + " values"
                    : list.stream()
                            .map(item -> item instanceof List ? "[" + value(item) + "]" : value(item))
                            .collect(Collectors.joining(", "));
        }
        if (value instanceof IndexedRecord record) {
            return EventJson.writeWithoutDefaults(record);
        }
        return value instanceof Boolean yes ? (yes ? "yes" : "no") : String.valueOf(value);
    }

    /** The first sentence of its description, without the unit. */
    private static String meaning(Schema.Field field) {
        return UNIT.matcher(field.doc().replace(", degrees from", ", from"))
                .replaceFirst("")
                .replaceFirst("(?s)(?<!Eq)\\.(\\s.*)?$", "");
    }

    private static String unit(Schema.Field field) {
        Matcher unit = UNIT.matcher(field.doc());
        return unit.find() ? unit.group(1) : "";
    }
}
