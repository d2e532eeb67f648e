package org.ductile.report.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.ductile.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Tables as CSV (RFC 4180), at full precision. */
public final class CsvTables {
    private static final CSVFormat BARE =
            CSVFormat.RFC4180.builder().setQuote(null).setRecordSeparator('\n').get();
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

    /** Some spreadsheets split at a semicolon or a tab, which the library's minimal quoting leaves bare. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\p{Cc}]");

    private CsvTables() {}

    public static String render(Table table, UnitSystem units) {
        List<Table.Column> columns = table.columns(units);
        StringBuilder csv = new StringBuilder();
        print(columns.stream().map(Table.Column::headingWithUnit).toList(), csv);
        IntStream.range(0, table.rows())
                .forEach(row ->
                        print(columns.stream().map(column -> column.cell(row)).toList(), csv));
        return csv.toString();
    }

    /** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
    private static void print(List<? extends @Nullable Object> cells, StringBuilder csv) {
        try {
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i) instanceof String text) {
                    CSVFormat format = NEEDS_QUOTES.matcher(text).find() ? QUOTED : BARE;
                    format.print(FORMULA.matcher(text).lookingAt() ? "'" + text : text, csv, i == 0);
                } else {
                    BARE.print(cells.get(i), csv, i == 0);
                }
            }
            BARE.println(csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
