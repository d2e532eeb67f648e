package org.ductile.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.jspecify.annotations.Nullable;

/** A request as tables, defaults included. Meanings and units come from its schema, so no field can be missed. */
public final class Inputs {
    private record Row(String meaning, String value, String field) {
        Row(Entry entry) {
            this(entry.meaning(), (Entry.text(entry.value()) + " " + Entry.unit(entry.field())).strip(), entry.path());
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
                    String direction = Entry.text(request.getDirection()) + " degrees";
                    rows.add(new Row("Direction of the shaking from x", direction, "direction"));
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

    private static Table table(Entry list) {
        List<IndexedRecord> items = list.items();
        Table table = new Table("inputs", list.meaning() + " (" + list.path() + ")").numbered("no.", items.size());
        for (Schema.Field field : items.get(0).getSchema().getFields()) {
            table.column(field.name(), Entry.unit(field), items, item -> given(item.get(field.pos())));
        }
        return table;
    }

    private static @Nullable String given(@Nullable Object value) {
        return value == null || List.of().equals(value) ? null : Entry.text(value);
    }
}
