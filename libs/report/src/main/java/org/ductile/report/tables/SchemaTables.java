package org.ductile.report.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.core.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * Tables of a part of a result that has none written for it, from its schema alone: one of its single values, one for
 * its lists of each length, and one for each list of records. A table's file is named by its path in the result.
 */
public final class SchemaTables {
    private SchemaTables() {}

    public static List<Table> of(String section, Entry part) {
        boolean isRecord = part.value() instanceof IndexedRecord;
        String path = section + "." + part.path();
        Map<String, Table> tables = new LinkedHashMap<>();
        for (Entry leaf : isRecord ? Entry.leaves((IndexedRecord) part.value()) : List.of(part)) {
            String name = isRecord ? path + "." + leaf.path() : path;
            if (leaf.hasItems()) {
                tables.put(name, items(new Table(name, leaf.meaning()), leaf.items()));
            } else if (leaf.value() instanceof List<?> list) {
                Table first = new Table(name, part.meaning() + ": lists").numbered("no.", list.size());
                add(tables.computeIfAbsent("lists of " + list.size(), key -> first), leaf, list);
            } else {
                add(tables.computeIfAbsent(path, key -> new Table(path, part.meaning())), leaf, List.of(leaf.value()));
            }
        }
        return List.copyOf(tables.values());
    }

    private static Table items(Table table, List<IndexedRecord> items) {
        Map<String, Entry> columns = new LinkedHashMap<>();
        Map<String, Object[]> cells = new HashMap<>();
        for (int row = 0; row < items.size(); row++) {
            for (Entry leaf : Entry.leaves(items.get(row))) {
                columns.putIfAbsent(leaf.path(), leaf);
                cells.computeIfAbsent(leaf.path(), key -> new Object[items.size()])[row] = leaf.value();
            }
        }
        table.numbered("no.", items.size());
        columns.forEach((path, leaf) -> add(table, leaf, Arrays.asList(cells.get(path))));
        return table;
    }

    private static void add(Table table, Entry leaf, List<? extends @Nullable Object> cells) {
        table.column(leaf.path(), leaf.measure(), cells, value -> cell(value, leaf.measure()));
        table.worded(units -> leaf.path() + ": " + leaf.description(units));
    }

    private static @Nullable Object cell(@Nullable Object value, Measure measure) {
        return value == null || value instanceof Number ? value : (Wording) units -> Entry.text(value, measure, units);
    }
}
