package org.ductile.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx file as rows of text, within limits. */
public final class Workbook {
    /**
     * One sheet. A number keeps all its digits whatever its format, so a date is its serial number. A formula gives
     * the value that was saved with it.
     *
     * @param rows from row 1 and column A on, with "" for an empty cell; each ends at its last filled cell
     */
    public record Sheet(String name, List<List<String>> rows) {
        /** A line for each row, with tabs between its cells. */
        public String text() {
            return rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
        }
    }

    private static final int MAX_UNPACKED_BYTES = 64 << 20;
    private static final int MAX_SHEETS = 100;
    private static final int MAX_CELLS = 4_000_000;
    private static final String OLE = "\u00d0\u00cf\u0011\u00e0";

    private long cells;
    private long characters;

    private Workbook() {}

    /** Whether the bytes are an Excel file, new or old. */
    public static boolean is(byte[] bytes) {
        if (!Archives.has(bytes, 0, "PK\3\4")) {
            return Archives.has(bytes, 0, OLE);
        }
        try (ZipFile zip = Archives.openZip(bytes)) {
            return zip.getEntry("xl/workbook.xml") != null;
        } catch (IOException | IllegalArgumentException damaged) {
            return false;
        }
    }

    /** The sheets that are neither hidden nor empty, in their order. There is at least one. */
    public static List<Sheet> read(byte[] bytes) {
        if (Archives.has(bytes, 0, OLE)) {
            throw new InvalidInputException("this is an old Excel file (.xls), another old Office file, or a workbook"
                    + " with a password; save it as .xlsx without a password, or as CSV");
        }
        try {
            checkSize(bytes);
            return new Workbook().sheets(bytes);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException("the workbook is damaged or cut short; save it again, or as CSV");
        }
    }

    /** The bytes are counted, since a zip's own sizes may be false. */
    private static void checkSize(byte[] bytes) throws IOException {
        long left = MAX_UNPACKED_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = Archives.openZip(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw tooLarge((MAX_UNPACKED_BYTES >> 20) + " MiB unpacked");
                        }
                    }
                }
            }
        }
    }

    private List<Sheet> sheets(byte[] bytes) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
            if (book.getSheets().count() > MAX_SHEETS) {
                throw tooLarge(MAX_SHEETS + " sheets");
            }
            for (var sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(new Sheet(sheet.getName(), rows(rows.iterator())));
                    }
                }
            }
        }
        sheets.removeIf(sheet -> sheet.rows().isEmpty());
        if (sheets.isEmpty()) {
            throw new InvalidInputException("every sheet of the workbook is empty or hidden");
        }
        return sheets;
    }

    private List<List<String>> rows(Iterator<Row> stored) {
        List<List<String>> rows = new ArrayList<>();
        while (stored.hasNext()) {
            Row row = stored.next();
            List<String> texts = row.stream().map(Workbook::text).toList();
            int filled = texts.size();
            while (filled > 0 && texts.get(filled - 1).isEmpty()) {
                filled--;
            }
            int skipped = filled == 0 ? 0 : Math.max(0, row.getRowNum() - 1 - rows.size());
            cells += (long) texts.size() + skipped;
            characters += texts.stream().mapToLong(String::length).sum();
            if (cells > MAX_CELLS || characters > MAX_UNPACKED_BYTES) {
                throw tooLarge(cells > MAX_CELLS ? MAX_CELLS + " cells" : (MAX_UNPACKED_BYTES >> 20) + " MiB of text");
            }
            if (filled > 0) {
                rows.addAll(Collections.nCopies(skipped, List.of()));
                rows.add(List.copyOf(texts.subList(0, filled)));
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value == null && cell.getFormula() != null && cell.getType() != CellType.ERROR) {
            return "#UNCALCULATED!";
        }
        String text = value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString();
        return Text.plain(text).replace('\n', ' ').replace('\t', ' ').strip();
    }

    private static InvalidInputException tooLarge(String limit) {
        return new InvalidInputException("a workbook may hold " + limit + ", and this holds more; save it as CSV");
    }
}
