package org.ductile.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportBrowserTest {
    /** Points at one record's line, and copies the tooltip into the title. */
    private static final String HOVER = """
            const chart = echarts.getInstanceByDom(document.querySelector('[aria-label^="Achieved ductility"]'));
            chart.dispatchAction({type: "showTip", seriesIndex: 0, dataIndex: 0});
            document.title = "tooltip " + document.querySelector(".tooltip strong").textContent;
            """;

    @TempDir
    Path folder;

    @Test
    void everyPlotIsDrawnUnderThePolicyAndATooltipShowsANameAsText() throws Exception {
        Optional<Path> chromium = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(bin -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(bin, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
        String hover = Base64.getEncoder()
                .encodeToString(MessageDigest.getInstance("SHA-256").digest(HOVER.getBytes(StandardCharsets.UTF_8)));
        String page = Analysis.hostile()
                .html()
                .replace(Assets.POLICY, Assets.POLICY + " 'sha256-" + hover + "'")
                .replace(
                        "</body></html>",
                        "<script>" + HOVER + "</script><script>document.title = 'not allowed'</script></body></html>");

        String dom = render(chromium.orElseThrow(), Files.writeString(folder.resolve("report.html"), page))
                .replace(Assets.ECHARTS, "");

        assertThat(dom.split("<svg", -1))
                .hasSameSizeAs(page.split("data-plot=\"", -1))
                .hasSizeGreaterThan(8);
        assertThat(dom)
                .contains(
                        ">Storey shear (kN)</text>",
                        "<title>tooltip \"'&gt;&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;{a}&amp;amp;</title>");
    }

    private String render(Path chromium, Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add(1, "--no-sandbox");
        }
        Path dom = folder.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(60, TimeUnit.SECONDS))
                    .as("Chromium ends")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
