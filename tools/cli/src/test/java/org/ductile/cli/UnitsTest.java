package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandsTest.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.cli.CommandsTest.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnitsTest {
    private static final Pattern SI =
            Pattern.compile(".{0,40}(?<![\\w'’/=.-])(kN|MPa|kPa|km|mm|m[²³⁴]?|t)(?![\\w=]).{0,20}");
    /** Scripts, styles and warnings. */
    private static final Pattern EXEMPT = Pattern.compile(
            "(?s)<script>.*?</script>|<style>.*?</style>|<h2>Warnings</h2>.*?</ul>" + "|Warning: [^\n]*");

    /** 200 kip on 50 kip/in, which yields at 2 in and is pushed to 1.44 in. */
    private static final String SPRING = """
            structure: {shear: {heights: [12 ft], masses: [200 kip], stiffnesses: [50 kip/in], strengths: [100 kip]}}
            spectrum: {asce7: {sds: 1, sd1: 1, tl: 8}}
            """;

    @TempDir
    Path folder;

    private static List<String> siUnitsIn(String text) {
        return SI.matcher(EXEMPT.matcher(text).replaceAll(""))
                .results()
                .map(found -> found.group())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.ductile.cli.CommandsTest#examples")
    void noSiUnitIsLeftInAnExample(Path example) throws IOException {
        Outcome outcome = ductile("run", example, "--units", "us", "--out", folder);

        assertThat(outcome.status()).isZero();
        assertThat(siUnitsIn(outcome.out())).isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(one -> !one.endsWith("result.json")).toList()) {
                assertThat(siUnitsIn(Files.readString(file))).as("%s", file).isEmpty();
            }
        }
    }

    @Test
    void tablesPlotsAndInputsHoldTheNumbersOfAHandCalculation() throws IOException {
        Path request = Files.writeString(folder.resolve("request.yaml"), SPRING + "design: {responseSpectrum: {}}");
        Outcome si = ductile("run", request, "--out", folder);
        String json = Files.readString(folder.resolve("result.json"));
        assertThat(siUnitsIn(si.out())).isNotEmpty();

        assertThat(ductile("run", request, "--units", "US", "--out", folder).out())
                .contains("Design base shear: 200.0 kip");

        assertThat(cell("design-storeys.csv", "shear (kip)")).isCloseTo(200, withinPercentage(1e-9));
        assertThat(cell("design-storeys.csv", "moment (kip-ft)")).isCloseTo(2400, withinPercentage(1e-9));
        assertThat(cell("design-storeys.csv", "displacement (in)")).isCloseTo(4, withinPercentage(1e-9));
        assertThat(cell("modes.csv", "effective mass (kip)")).isCloseTo(200, withinPercentage(1e-9));
        assertThat(cell("modes.csv", "effective height (ft)")).isCloseTo(12, withinPercentage(1e-9));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains(
                        ">12 ft<", ">50 kip/in<", "200 <small>kip", "Base shear (kip)", "[[1.0,200.0]]", "stay in SI");
        assertThat(folder.resolve("result.json")).content().contains(json.substring(json.indexOf("\"modes\"")));
    }

    @Test
    void aPushoversLegendAndPointsAreInInches() throws IOException {
        Path request =
                Files.writeString(folder.resolve("request.yaml"), SPRING + "evaluation: {pushover: {targetDrift: 1%}}");

        ductile("run", request, "--units", "us", "--out", folder);

        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Target, 1.44 in", "[[1.44,0.0]", "Base shear: 72.00 kip");
    }

    @Test
    void theLimitsOfAFilterConvertWithTheirDescriptions() throws IOException {
        Path request = Files.writeString(
                folder.resolve("request.yaml"),
                "records: {simulate: {count: 1}, where: {distance: {max: 10 mi}, field: near}}");

        ductile("run", request, "--units", "us", "--out", folder);

        assertThat(folder.resolve("report.html")).content().contains(">10 mi<", "Near up to 12.43 mi");
    }

    @Test
    void tablesInOtherUnitsAreRemovedByTheNextResult() throws IOException {
        ductile("run", Files.writeString(folder.resolve("a.yaml"), SPRING), "--units", "us", "--out", folder);
        assertThat(folder.resolve("modes.csv")).exists();

        ductile("run", Files.writeString(folder.resolve("b.yaml"), "modes: {}"), "--out", folder);

        assertThat(folder).isDirectoryNotContaining("glob:**.csv");
    }

    @Test
    void commandsThatReadRecordsTakeTheUnitsOfBothFilesAndTables() throws IOException {
        Path file = Files.writeString(folder.resolve("quake.txt"), "0\n245.16625\n-100\n0\n");

        assertThat(ductile("inspect", file, "--dt", "10 ms", "--units", "gal", "--units", "us")
                        .out())
                .contains("0.2500", "0.01000", "in/s");
        assertThat(ductile("spectra", file, "--dt=0.01", "--units=us", "--units=gal", "--damping=2%", "--periods=500ms")
                        .out())
                .contains("sd (in)", "quake.txt,0.5,");
        assertThat(ductile("inspect", file, "--dt", "1 ft").err()).contains("--dt", "expected a time");
        assertThat(ductile("inspect", file, "--units", "g", "--units", "gal").status())
                .isEqualTo(2);
    }

    @Test
    void aCellOfMetadataTakesItsUnit() throws IOException {
        Files.writeString(folder.resolve("quake.txt"), "0\n0.25\n-0.1\n0\n");
        Path table = Files.writeString(
                folder.resolve("metadata.csv"), "file,dt,units,distance,vs30\nquake.txt,10 ms,g,10 mi,2500 ft/s\n");
        assertThat(ductile("inspect", folder, "--json").out())
                .contains("\"dt\":0.01", "\"distance\":16.09344", "\"vs30\":762.0");

        Files.writeString(table, "file,dt,units,distance\nquake.txt,0.01,g,10 kip\n");
        assertThat(ductile("inspect", folder).err()).contains("column \"distance\": expected a distance");
    }

    private double cell(String file, String heading) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        return Double.parseDouble(
                lines.get(1).split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf(heading)]);
    }
}
