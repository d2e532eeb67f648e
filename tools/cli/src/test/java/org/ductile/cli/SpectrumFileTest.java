package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ductile.cli.CommandsTest.Outcome;
import org.ductile.stages.Admission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumFileTest {
    @TempDir
    Path folder;

    private Path request(String spectrum) throws IOException {
        return Files.writeString(folder.resolve("request.yaml"), """
                structure: {shear: {heights: [3], masses: [100], stiffnesses: [40000]}}
                design: {responseSpectrum: {}}
                spectrum: %s
                """.formatted(spectrum));
    }

    @Test
    void theFileBesideTheRequestGivesTheForces() throws IOException {
        Files.writeString(folder.resolve("site.csv"), "T (s);Sa (m/s²)\n0;5,0\n4;5,0\n");

        // 100 t at 5 m/s².
        assertThat(CommandsTest.ductile("run", request("{file: site.csv}"), "--json")
                        .out())
                .containsPattern("\"baseShear\":(500(\\.0{6}\\d*|\\.0)?|499\\.9{6}\\d*)[,}]");
    }

    @Test
    void aBadFileIsNamedWithItsLine() throws IOException {
        Files.writeString(folder.resolve("site.csv"), "T,Sa\n0,0.4\n1,x\n");

        Outcome bad = CommandsTest.ductile("run", request("{file: site.csv}"), "--json");
        Outcome missing = CommandsTest.ductile("run", request("{file: none.csv}"), "--json");

        assertThat(bad.out()).contains("spectrum.file", "site.csv: line 3");
        assertThat(missing.out()).contains("spectrum.file", "no such file");
    }

    @Test
    void servicesReadNoFiles() throws IOException {
        RequestFile file = RequestFile.read(request("{file: site.csv}"));

        assertThatThrownBy(() -> Admission.check(file.request()))
                .hasMessageContaining("spectrum.file: only the command line");
    }
}
