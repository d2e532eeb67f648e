package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.Components;
import org.ductile.formats.Header;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Workbook;
import org.ductile.formats.Workbook.Sheet;

/** The records of a workbook. Each sheet reads as a text file does, and its name may give the component. */
final class Sheets {
    private Sheets() {}

    static List<Trace> read(Source source, Layout layout) {
        List<Sheet> sheets = Workbook.read(source.bytes());
        List<Trace> traces = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        boolean components = true;
        for (Sheet sheet : sheets) {
            String place = "sheet " + Text.quote(sheet.name());
            try {
                List<Trace> own = PlainText.together(read(sheet, layout), source, ", " + place);
                components &= own.size() == 1 && isDirection(sheet);
                own.forEach(trace -> name(trace.header(), sheet, sheets.size() > 1));
                traces.addAll(own);
            } catch (InvalidInputException e) {
                refusals.add(place + ": " + e.reason());
                if (NumberGrid.hasRows(sheet.text())) {
                    leftOut.add(place + " was left out: " + e.reason());
                }
            }
        }
        if (traces.isEmpty()) {
            throw new InvalidInputException(String.join("\n", refusals));
        }
        return (components ? PlainText.together(traces, source, "") : traces)
                .stream().map(trace -> trace.warned(leftOut)).toList();
    }

    private static List<Trace> read(Sheet sheet, Layout layout) {
        List<Trace> traces = PlainText.read(sheet.text(), layout);
        if (Quantity.of(sheet.name()) == Quantity.OTHER && traces.stream().anyMatch(trace -> trace.toG() == null)) {
            throw new InvalidInputException("its name says another quantity, and only accelerations are read");
        }
        return traces;
    }

    private static void name(Header header, Sheet sheet, boolean several) {
        if (header.axis == Header.Axis.UNKNOWN && isDirection(sheet)) {
            Components.name(header, sheet.name());
        } else if (several && header.axis == Header.Axis.UNKNOWN) {
            header.component = sheet.name() + (header.component == null ? "" : ", " + header.component);
        }
    }

    /** "Sheet 1" and "Record 2" point nowhere. */
    private static boolean isDirection(Sheet sheet) {
        return Columns.isDirection(sheet.name().replaceFirst("(?:^|[ _-])\\d{1,2}$", ""));
    }
}
