package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path folder;

    @Test
    void aResultReplacesTheTablesOfTheOneBeforeAndNoOtherFile() throws IOException {
        Files.writeString(folder.resolve("spectra.csv"), "the user's own");
        write("linear-history.yaml");
        assertThat(names()).contains("history-errors.csv", "records.csv");

        write("simplified-spectrum.yaml");

        assertThat(names())
                .containsExactlyInAnyOrder(
                        "result.json",
                        "report.html",
                        "modes.csv",
                        "design-modes.csv",
                        "design-storeys.csv",
                        "spectra.csv");
    }

    @Test
    void nothingIsRemovedForAFileThatIsNoResult() throws IOException {
        Files.writeString(folder.resolve("result.json"), "{\"tables\": [\"records.csv\"]}");
        Files.writeString(folder.resolve("records.csv"), "the user's own");

        write("simplified-spectrum.yaml");

        assertThat(folder.resolve("records.csv")).hasContent("the user's own");
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "");

        assertThatThrownBy(() -> new ResultFolder(file.resolve("below")))
                .hasMessage("--out: " + file + " is not a folder");
    }

    private void write(String example) throws IOException {
        RequestFile file =
                RequestFile.read(Supervised.root().resolve("examples").resolve(example));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        new ResultFolder(folder).write(file.request(), file.run(1, new Output(nowhere, nowhere, false)));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }
}
