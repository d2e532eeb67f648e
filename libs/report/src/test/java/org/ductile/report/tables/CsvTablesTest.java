package org.ductile.report.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.ductile.core.units.UnitSystem;
import org.junit.jupiter.api.Test;

class CsvTablesTest {
    @Test
    void textIsQuotedWhereASpreadsheetWouldSplitItAndIsNeverAFormula() {
        List<String> texts = List.of("=cmd", " @a", "-1,2", "a;b", "a\tb", "a\nb", "\"a\"", "#a ", "", "{a}");

        assertThat(CsvTables.render(new Table("a", "A").column("+text", "", texts), UnitSystem.SI))
                .isEqualTo("'+text\n'=cmd\n' @a\n\"'-1,2\"\n\"a;b\"\n\"a\tb\"\n\"a\nb\"\n\"\"\"a\"\"\"\n#a \n\n{a}\n");
    }

    @Test
    void numbersKeepTheirSignsAndDigitsAndBlanksStayEmpty() {
        Table table = new Table("a", "A")
                .column("x", "m", Arrays.asList(null, -0.1234567890123))
                .numbered("no.", 3);

        assertThat(CsvTables.render(table, UnitSystem.SI)).isEqualTo("x (m),no.\n,1\n-0.1234567890123,2\n,3\n");
    }
}
