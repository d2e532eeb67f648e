package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandsTest.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ductile.motion.SimulatedMotions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    @ParameterizedTest
    @ValueSource(strings = {"at2", "csv"})
    void aScaledRecordReadsBackToTheBit(String format, @TempDir Path folder) throws IOException {
        Path request = Files.writeString(
                folder.resolve("request.yaml"), "records: {simulate: {count: 1}, scale: {factor: 1.7}}");

        ductile("run", request, "--export", folder.resolve("out"), "--export-format", format);

        assertThat(ductile("inspect", folder.resolve("out"), "--json").out())
                .contains(SimulatedMotions.generate(1, 1).get(0).scaled(1.7).contentHash());
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefused(@TempDir Path folder) throws IOException {
        Path request = Files.writeString(folder.resolve("request.yaml"), "records: {simulate: {count: 1}}");

        CommandsTest.Outcome outcome = ductile("run", request, "--export", request);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("--export: " + request + " is not a folder");
    }
}
