package org.ductile.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import org.ductile.core.Hashes;

/** What a page carries within it. Loaded with the first page, so that other commands do not pay for it. */
final class Assets {
    static final String STYLE = read("report.css");
    static final String SCRIPT = read("report.js");
    static final String ECHARTS = read("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js");

    /** Only these two scripts run, and nothing is fetched. ECharts needs style attributes. */
    static final String POLICY =
            "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src "
                    + hash(ECHARTS) + " " + hash(SCRIPT);

    private Assets() {}

    /** With the line ends that a browser hashes. */
    static String read(String name) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String script) {
        byte[] digest = HexFormat.of().parseHex(Hashes.sha256(script.getBytes(StandardCharsets.UTF_8)));
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
