package org.ductile.report.tables;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tables as CSV (RFC 4180), at full precision. */
public final class CsvTables {
    private CsvTables() {}

    public static String render(Table table) {
        StringBuilder csv = new StringBuilder();
        csv.append(table.columns.stream()
                .map(column -> cell(column.headingWithUnit()))
                .collect(Collectors.joining(",", "", "\n")));
        for (int i = 0, rows = table.rows(); i < rows; i++) {
            int row = i;
            csv.append(table.columns.stream()
                    .map(column -> cell(column.cell(row)))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return csv.toString();
    }

    /** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
    private static String cell(@Nullable Object value) {
        if (!(value instanceof String text)) {
            return value == null ? "" : value.toString();
        }
        String safe = text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
        return safe.matches("(?s).*[\",;\\p{Cc}].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
