package org.ductile.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.ductile.core.units.UnitSystem;
import org.ductile.events.Result;
import org.ductile.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertThat(withoutScripts(Report.html(SHEAR.request(), SHEAR.result(), true, UnitSystem.SI)))
                .doesNotContain("<h1>", "Checked by")
                .containsSubsequence("<h2>Design", "<h2>Inputs");
    }

    @Test
    void withoutItsRequestItSaysSo() {
        assertThat(withoutScripts(Report.html(null, SHEAR.result(), false, UnitSystem.SI)))
                .contains("lacks its inputs", "Storey shears");
    }

    @Test
    void aFailureGivesItsCauseAndItsInputsAndNoForces() {
        Analysis failed = Analysis.of(Analysis.SHEAR.replace("[300, 300]", "[300, -1]"));

        assertThat(withoutScripts(failed.html()))
                .contains("The analysis failed", "structure.shear.masses[1]", "300, -1 t")
                .doesNotContain("data-plot", "Checked by");
        assertThat(Report.csv(failed.result(), UnitSystem.SI)).isEmpty();
    }

    @Test
    void aFramesDefaultSteelAndHingesAreAmongItsInputs() {
        Analysis frame = Analysis.of("""
                structure: {frame: {grid: {x: [0, 8], y: [0, 5]}, storeys: [{height: 4, mass: 50, column: HEB300, beam: IPE300}]}}
                modes: {}
                """);

        assertThat(withoutScripts(frame.html())).contains("345 MPa", "asce41", "HEB300");
    }

    @ParameterizedTest
    @CsvSource({
        "responseSpectrum, Response spectrum analysis",
        "simplifiedSpectrum, Simplified response spectrum",
        "improvedLateralForce, Code-type lateral forces",
        "lateralForce, Equivalent lateral forces by a building code.",
        "history, Forces from linear response histories",
        "yieldPoint, Design with yield point spectra",
        "modalPushover, Modal displacement-based design",
        "fromALaterRelease, The method fromALaterRelease. Modal peaks are combined by CQC."
    })
    void eachMethodHasItsOwnParagraph(String method, String opening) {
        Result result = Result.newBuilder(SHEAR.result()).build();
        result.getDesign().setMethod(method);

        assertThat(new Methods(null, result).html()).contains("<dt>Design</dt><dd>" + opening);
    }

    @Test
    void aTemplateInAUsersTextIsNotRun() {
        String braces = "{page.result.version}{#include table /}{|a|}{!b!}";
        Analysis analysis = Analysis.of(Analysis.SHEAR);
        analysis.result().setId(braces);

        assertThat(analysis.html()).contains("<dd>" + braces + "</dd>");
    }

    @Test
    void aTemplateThatNamesNothingFails() {
        assertThatThrownBy(() -> Templates.ENGINE
                        .parse("{page.absent}")
                        .data("page", SHEAR)
                        .render())
                .hasMessageContaining("absent");
    }

    /** On paper they are inline blocks of half the width. */
    @Test
    void nothingStandsBetweenFigures() {
        assertThat(SHEAR.html()).contains("</figure><figure>").doesNotContainPattern("</figure>\\s");
    }

    @Test
    void usersTextStaysText() {
        assertThat(withoutScripts(Analysis.hostile().html()))
                .doesNotContain("<img", "\"'>")
                .contains("<li>&quot;'&gt;&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;{a}&amp;amp;</li>")
                .contains("&quot;name&quot;:&quot;\\&quot;'&gt;&lt;/script&gt;");
    }
}
