package org.ductile.report.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table that is built column by column. Columns without any value are left out. */
public final class Table {
    /** Cells are text, numbers or null. */
    public record Column(String heading, String unit, List<? extends @Nullable Object> cells) {
        @Nullable
        Object cell(int row) {
            return row < cells.size() ? cells.get(row) : null;
        }

        String headingWithUnit() {
            return unit.isEmpty() ? heading : heading + " (" + unit + ")";
        }

        public boolean isText() {
            return cells.stream().anyMatch(String.class::isInstance);
        }
    }

    public final String name;
    final String title;
    final List<Column> columns = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private int @Nullable [] printed;

    /** The name is that of its CSV file. */
    Table(String name, String title) {
        this.name = name;
        this.title = title;
    }

    Table column(String heading, String unit, List<? extends @Nullable Object> cells) {
        if (cells.stream().anyMatch(Objects::nonNull)) {
            columns.add(new Column(heading, unit, cells));
        }
        return this;
    }

    <T> Table column(String heading, String unit, List<T> rows, Function<T, @Nullable Object> cell) {
        return column(heading, unit, rows.stream().map(cell).toList());
    }

    /** A column that runs through several groups, one after another. */
    <T> Table stacked(String heading, String unit, List<T> groups, Function<T, ? extends List<?>> cells) {
        return column(
                heading, unit, groups.stream().map(cells).flatMap(List::stream).toList());
    }

    /** A column of one value, which so keeps its own digits. */
    Table term(String heading, String unit, @Nullable Double value) {
        return column(heading, unit, Collections.singletonList(value));
    }

    /** A column of ratios, shown in percent. */
    Table percent(String heading, List<Double> ratios) {
        return column(heading, "%", ratios, Table::percent);
    }

    static @Nullable Double percent(@Nullable Double ratio) {
        return ratio == null ? null : 100 * ratio;
    }

    /** A column that counts from 1. */
    Table numbered(String heading, int count) {
        return column(heading, "", IntStream.rangeClosed(1, count).boxed().toList());
    }

    /** A line below the table, unless the value is null. */
    Table note(String label, @Nullable Double value, String unit) {
        return value == null
                ? this
                : note((label + ": " + TextTables.format(value, Math.abs(value)) + " " + unit).strip());
    }

    Table note(String line) {
        notes.add(line);
        return this;
    }

    /** Shows only these rows on a terminal. Files hold all. */
    Table printing(IntStream rows) {
        printed = rows.toArray();
        return this;
    }

    List<? extends @Nullable Object> row(int row) {
        return columns.stream().map(column -> column.cell(row)).toList();
    }

    int[] printedRows() {
        return printed != null ? printed : IntStream.range(0, rows()).toArray();
    }

    public int rows() {
        return columns.stream().mapToInt(column -> column.cells().size()).max().orElse(0);
    }
}
