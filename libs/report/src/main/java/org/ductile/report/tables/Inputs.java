package org.ductile.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.contract.units.FieldUnits;
import org.ductile.core.units.Measure;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.jspecify.annotations.Nullable;

/** A request as tables, defaults included. Meanings and units come from its schema, so no field can be missed. */
public final class Inputs {
    private static final int MOST_ROWS = 2000;

    private record Row(Wording meaning, Wording value, String field) {
        Row(Entry entry) {
            this(entry::meaning, units -> valueOf(entry, units), entry.path());
        }
    }

    private Inputs() {}

    public static List<Table> of(Request request) {
        List<Table> tables = new ArrayList<>();
        for (Entry entry : Entry.of(request, Set.of())) {
            if (entry.value() instanceof IndexedRecord section) {
                List<Entry> leaves = Entry.leaves(section);
                List<Row> rows = new ArrayList<>();
                leaves.stream().filter(leaf -> !leaf.hasItems()).forEach(leaf -> rows.add(new Row(leaf)));
                if (section instanceof Structure) {
                    Wording direction = units -> Entry.text(request.getDirection(), Measure.ANGLE, units) + " degrees";
                    rows.add(new Row(units -> "Direction of the shaking from x", direction, "direction"));
                }
                tables.add(new Table("inputs", entry.title())
                        .column("quantity", "", rows, Row::meaning)
                        .column("value", "", rows, Row::value)
                        .column("field", "", rows, Row::field));
                leaves.stream().filter(Entry::hasItems).forEach(list -> tables.add(table(list)));
            }
        }
        return tables;
    }

    /** A limit's meaning says that it has the unit of its quantity, which needs naming only when it is converted. */
    private static String valueOf(Entry entry, UnitSystem units) {
        if (List.of().equals(entry.value())) {
            return "none";
        }
        boolean named = units != UnitSystem.SI || FieldUnits.of(entry.field()).isPresent();
        return (Entry.text(entry.value(), entry.measure(), units) + " " + (named ? units.symbol(entry.measure()) : ""))
                .strip();
    }

    private static Table table(Entry list) {
        List<IndexedRecord> items = list.items().stream().limit(MOST_ROWS).toList();
        Table table = new Table("inputs", list.meaning() + " (" + list.path() + ")").numbered("no.", items.size());
        for (Schema.Field field : items.get(0).getSchema().getFields()) {
            Measure measure = FieldUnits.of(field).orElse(Measure.NUMBER);
            table.column(field.name(), measure, items, item -> given(item.get(field.pos()), measure));
        }
        int all = list.items().size();
        return all == items.size()
                ? table
                : table.note("The first " + MOST_ROWS + " of " + all + ". The request's hash covers them all.");
    }

    private static @Nullable Wording given(@Nullable Object value, Measure measure) {
        return value == null || List.of().equals(value) ? null : units -> Entry.text(value, measure, units);
    }
}
