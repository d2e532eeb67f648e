package org.ductile.report.page;

import java.util.List;
import org.ductile.report.figures.Html;
import org.ductile.report.tables.Table;
import org.ductile.report.tables.TextTables;

/** Tables for a page. They show the rows that a terminal does, and long ones fold on a screen. */
final class HtmlTables {
    private static final int FOLDED_ABOVE = 16;

    private HtmlTables() {}

    static void write(Table table, Html html) {
        int[] rows = table.printedRows();
        if (rows.length == 0 && table.notes.isEmpty()) {
            return;
        }
        if (rows.length > FOLDED_ABOVE) {
            html.open("details", "class", "table").element("summary", table.title + " (" + rows.length + " rows)");
        } else {
            html.open("div", "class", "table").element("h3", table.title);
        }
        html.open("div", "class", "scroll", "tabindex", "0", "role", "group", "aria-label", table.title)
                .open("table")
                .open("thead")
                .open("tr");
        for (Table.Column column : table.columns) {
            html.open("th", "scope", "col", "class", column.isText() ? "text" : "number")
                    .text(column.heading())
                    .element("small", column.unit())
                    .close("th");
        }
        html.close("tr", "thead");
        List<List<String>> cells = table.columns.stream()
                .map(column -> TextTables.cells(column, table.rows()))
                .toList();
        List<Boolean> texts = table.columns.stream().map(Table.Column::isText).toList();
        for (int row : rows) {
            html.markup("\n<tr>");
            for (int i = 0; i < cells.size(); i++) {
                html.markup(texts.get(i) ? "<td class=\"text\">" : "<td>")
                        .text(cells.get(i).get(row))
                        .close("td");
            }
            html.close("tr");
        }
        html.close("table", "div");
        if (rows.length < table.rows()) {
            html.element(
                    "p",
                    rows.length + " of " + table.rows() + " rows; " + table.name + ".csv holds all.",
                    "class",
                    "note");
        }
        table.notes.forEach(note -> html.element("p", note, "class", "note"));
        html.close(rows.length > FOLDED_ABOVE ? "details" : "div");
    }
}
