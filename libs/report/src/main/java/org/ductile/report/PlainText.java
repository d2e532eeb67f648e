package org.ductile.report;

import java.util.List;
import org.ductile.events.RecordInfo;
import org.ductile.events.Result;
import org.ductile.events.SpectraResult;
import org.ductile.report.page.Chapter;
import org.ductile.report.tables.CsvTables;
import org.ductile.report.tables.RecordTables;
import org.ductile.report.tables.SpectraTables;
import org.ductile.report.tables.TextTables;

/** Answers for a terminal. */
public final class PlainText {
    private PlainText() {}

    /** The tables of a result, with the long ones cut. */
    public static List<String> tables(Result result) {
        return Chapter.tablesOf(result).stream().map(TextTables::render).toList();
    }

    public static String table(List<RecordInfo> records) {
        return TextTables.render(RecordTables.of(records));
    }

    /** One row a record and period. */
    public static String csv(SpectraResult spectra) {
        return CsvTables.render(SpectraTables.all(spectra));
    }

    /** A user's text, without the control characters that a terminal would obey. */
    public static String of(String text) {
        return TextTables.plain(text);
    }
}
