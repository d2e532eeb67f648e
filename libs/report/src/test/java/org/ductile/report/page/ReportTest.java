package org.ductile.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.ductile.report.Report;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Analysis SHEAR = Analysis.of(Analysis.SHEAR);

    private static String withoutScripts(String html) {
        return html.replace(Assets.ECHARTS, "").replace(Assets.SCRIPT, "");
    }

    @Test
    void itHoldsWhatAnEngineerSigns() {
        assertThat(withoutScripts(SHEAR.html()))
                .containsSubsequence(
                        "Seismic calculation report",
                        "Design base shear",
                        "Warnings",
                        "Inputs",
                        "90000, 90000 kN/m",
                        "hardening",
                        "Farahanchi Baradaran and Behnamfar 2019",
                        "Storey shears",
                        SHEAR.result().getRequestHash(),
                        SHEAR.result().getRecords().get(1).getHash(),
                        "Checked by");
    }

    @Test
    void embeddedItHasNoTitleAndLeadsWithResults() {
        assertThat(withoutScripts(Report.html(SHEAR.request(), SHEAR.result(), true)))
                .doesNotContain("<h1>", "Checked by")
                .containsSubsequence("<h2>Design", "<h2>Inputs");
    }

    @Test
    void withoutItsRequestItSaysSo() {
        assertThat(withoutScripts(Report.html(null, SHEAR.result(), false)))
                .contains("lacks its inputs", "Storey shears");
    }

    @Test
    void aFailureGivesItsCauseAndItsInputsAndNoForces() {
        Analysis failed = Analysis.of(Analysis.SHEAR.replace("[300, 300]", "[300, -1]"));

        assertThat(withoutScripts(failed.html()))
                .contains("The analysis failed", "structure.shear.masses[1]", "300, -1 t")
                .doesNotContain("data-plot", "Checked by");
        assertThat(Report.csv(failed.result())).isEmpty();
    }

    @Test
    void aFramesDefaultSteelAndHingesAreAmongItsInputs() {
        Analysis frame = Analysis.of("""
                structure: {frame: {grid: {x: [0, 8], y: [0, 5]}, storeys: [{height: 4, mass: 50, column: HEB300, beam: IPE300}]}}
                modes: {}
                """);

        assertThat(withoutScripts(frame.html())).contains("345 MPa", "asce41", "HEB300");
    }

    @Test
    void usersTextStaysText() {
        assertThat(withoutScripts(Analysis.hostile().html()))
                .doesNotContain("<img", "\"'>")
                .contains("<li>&quot;'&gt;&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;{a}&amp;amp;</li>")
                .contains("&quot;name&quot;:&quot;\\&quot;'&gt;&lt;/script&gt;");
    }
}
