package org.ductile.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.messaging.Topic;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An operator and an engineer at the dashboard of a running system. */
class DashboardIT {
    private static final String MARKUP = "<img src=x>";

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aDrillGoesFromAnUploadToAnAcknowledgementAndNeverLooksReal(@TempDir Path folder) throws IOException {
        String id = "hall-" + UUID.randomUUID().toString().substring(0, 8);
        String name = MARKUP + " " + id;
        open("new-building");
        browser.type("[name=id]", id);
        browser.type("[name=name]", name);
        browser.type("[name=stations]", id);
        browser.type("[name='structure.shear.heights[0]']", "3");
        browser.type("[name='structure.shear.masses[0]']", "-100");
        browser.type("[name='structure.shear.stiffnesses[0]']", "4000" + Keys.ENTER);
        assertThat(browser.find("[aria-invalid]").getDomAttribute("name")).isEqualTo("structure.shear.masses[0]");
        browser.type("[name='structure.shear.masses[0]']", "100" + Keys.ENTER);
        browser.awaitText("h1", name);

        browser.click("main a", "Edit");
        browser.type("[name=bearing]", "35");
        browser.type("[name=driftLimits]", "0.3, 0.7" + Keys.ENTER);
        browser.awaitText(".facts", "35° clockwise from north");
        browser.awaitText(".facts", "0.3%, 0.7%");

        open("records");
        browser.click("[name=kind] option", "Drill");
        browser.find("[type=file]").sendKeys(sine(folder, id).toString());
        browser.awaitText("#upload-outcome", "1 channel read as drill");
        browser.type("[type=search]", id);
        browser.await("one match", () -> browser.texts("tbody tr").size() == 1);
        browser.click("tbody a", id);
        browser.awaitText(".tiles", "0.3 g");
        browser.await("the trace", () -> drawn("Time (s)"));
        browser.await("the spectra", () -> drawn("Period (s)"));

        open("");
        String alert = ".alert[data-building='" + id + "']";
        assertThat(browser.awaitText(alert, name)).singleElement().asString().contains("Drill");
        assertThat(browser.texts(alert + ".live, " + alert + " :is(.warn, .bad, .severe), main img"))
                .isEmpty();
        browser.screenshot("overview");
        browser.click(alert + " button", "Acknowledge");
        browser.type("dialog [name=by]", MARKUP + Keys.ENTER);
        browser.await("the alert to close", () -> browser.texts(alert).isEmpty());

        open("buildings/" + id);
        browser.awaitText(alert, "Acknowledged by " + MARKUP);
        browser.await("the drifts", () -> drawn("Storey"));
        browser.click("main button", "Remove");
        browser.click("dialog button", "Remove");
        browser.awaitText("h1", "Buildings");
        browser.type("[type=search]", id);
        browser.awaitText(".empty", "No building matches");
    }

    @Test
    void aBuildingIsNotWatchedUntilAStationIsKnownAndStaysDamagedAfterAWeakerOne() throws Exception {
        Site site = new Site(SharedSystem.get());
        open("buildings/" + site.id);
        browser.awaitText("#condition", "Not watched");
        browser.awaitText(".notice.warn", "No known station is called '" + site.id + "-far'");
        browser.screenshot("not-watched");

        site.shake("near", 0.3);
        site.shake("far", 0.01);
        browser.awaitText("tbody tr", "All clear");
        browser.click(".alert button", "Acknowledge");
        browser.type("dialog [name=by]", "Ann" + Keys.ENTER);
        browser.awaitText(".alert", "Acknowledged by Ann");
        browser.await("the warnings to go", () -> browser.texts(".notice.warn").isEmpty());
        browser.awaitText("#condition", "Near collapse");
        browser.screenshot("condition");

        open("buildings");
        assertThat(browser.awaitText("tbody tr", site.id))
                .singleElement()
                .asString()
                .contains("Near collapse", "1.96%");
        browser.await("the legend", () -> drawn("Past a limit"));
        browser.screenshot("buildings");
        open("");
        browser.awaitText("#conditions", "Near collapse: ");
        browser.screenshot("conditions");
    }

    @Test
    void aBuildingThatStayedElasticIsNotShownInRed() throws Exception {
        Site site = new Site(SharedSystem.get(), ", \"strengths\": [1000]");
        assertThat(site.shake("near", 0.15).at("/latest/level").asText()).isEqualTo("lifeSafe");

        open("buildings/" + site.id);
        browser.awaitText("#condition .badge.warn", "Stayed elastic");
        assertThat(browser.texts("main .badge.bad")).isEmpty();
        open("");
        browser.awaitText("#conditions .badge.warn", "Stayed elastic: ");
    }

    @Test
    void anErrorIsShownAtItsLineAndTheMendedRequestGivesAReport() {
        String request = "structure:\n  shear:\n    heights: [3]\n    masses: [%d]\n    stiffnesses: [4000]\nmodes: {}";
        open("new-analysis");
        browser.awaitText("#verdict", "valid");
        browser.type(".editor textarea", request.formatted(-100));
        browser.awaitText("#verdict", "structure.shear.masses[0]");
        browser.await(
                "line 4 to be marked", () -> browser.texts(".gutter .wrong").contains("4"));

        browser.type(".editor textarea", request.formatted(100));
        browser.click("button", "Run analysis");
        browser.find("iframe");
        // The period is 2 pi sqrt(100 / 4000).
        browser.await("the whole report", () -> holds("""
                const frame = document.querySelector('iframe'), page = frame.contentDocument.documentElement;
                return page?.textContent.includes('0.993') && page.scrollHeight <= frame.clientHeight + 1"""));
        browser.await(
                "the report's plots",
                () -> holds("return frames[0].document.querySelector('[data-plot] :is(svg, canvas)') != null"));
        assertThat(browser.texts("a[download]")).containsExactly("Report", "CSV", "JSON");
    }

    @Test
    void theSwitchTurnsFormsTablesAndReportsToUsUnitsAndIsRemembered(@TempDir Path folder) throws IOException {
        String id = "us-" + UUID.randomUUID().toString().substring(0, 8);
        open("new-building");
        browser.type("[name=id]", id);
        browser.type("[name=latitude]", "10");
        browser.type("[name=longitude]", "20°");
        browser.type("[name='structure.shear.heights[0]']", "3.048");
        browser.find("#units").sendKeys(Keys.SPACE);
        try {
            browser.awaitText("th", "Height (ft)");
            assertThat(value("structure.shear.heights[0]")).isEqualTo("10");
            browser.type("[name=radius]", "5");
            browser.type("[name='structure.shear.masses[0]']", "100 tons");
            browser.type("[name='structure.shear.stiffnesses[0]']", "4 kN/mm" + Keys.ENTER);
            browser.awaitText(".field-error", "ambiguous");
            browser.screenshot("us-form");
            browser.type("[name='structure.shear.masses[0]']", "200" + Keys.ENTER);
            browser.awaitText(".facts", "any within 5 mi");

            open("records");
            browser.script("window.beforeReload = true; location.reload()");
            browser.await("the reload", () -> holds("return !window.beforeReload"));
            browser.click("[name=kind] option", "Library");
            browser.find("[type=file]").sendKeys(sine(folder, id).toString());
            browser.awaitText("th", "PGV (in/s)");
            browser.type("[type=search]", id);
            browser.await("one match", () -> browser.texts("tbody tr").size() == 1);
            browser.click("tbody a", id);
            // The sine's velocity reaches 0.3 g / pi Hz.
            assertThat(browser.awaitText(".tiles div", "PGV"))
                    .singleElement()
                    .asString()
                    .containsPattern("36\\.[7-9] in/s");

            open("new-analysis");
            browser.awaitText("#verdict", "valid");
            browser.type(
                    ".editor textarea",
                    "structure: {shear: {heights: [12 ft], masses: [200 kip], stiffnesses: [50 kip/in]}}\n"
                            + "spectrum: {asce7: {sds: 1, sd1: 1, tl: 8}}\ndesign: {responseSpectrum: {}}");
            browser.click("button", "Run analysis");
            // On the plateau of 1 g, the base shear is the weight.
            browser.await("the report in kip", () -> reportHolds("200 kip") && reportHolds("Base shear (kip)"));
            browser.find("a[href$='tables.zip?units=us']");
            browser.find("a[href$='report?download=true&units=us']");
            browser.screenshot("us-report");
            browser.find("#units").sendKeys(Keys.ENTER);
            browser.await("the report in kN", () -> reportHolds("890 kN"));

            open("buildings/" + id + "/edit");
            assertThat(value("structure.shear.masses[0]")).isEqualTo("90.718474");
            assertThat(value("structure.shear.stiffnesses[0]")).isEqualTo("4000");
            assertThat(value("radius")).isEqualTo("8.04672");
        } finally {
            browser.script("document.querySelector('#units[aria-checked=true]')?.click(); sessionStorage.clear()");
        }
    }

    private static @Nullable String value(String field) {
        return browser.find("[name='" + field + "']").getDomProperty("value");
    }

    private static boolean reportHolds(String text) {
        return holds(
                "return document.querySelector('iframe')?.contentDocument?.querySelector('main')?.textContent.includes('"
                        + text + "')");
    }

    @Test
    void aLongAnalysisIsCancelledFromItsPage() throws Exception {
        String id = "stopped-" + UUID.randomUUID();
        SharedSystem.get().send(Topic.REQUESTS, id, LongJobsIT.LONG.getBytes(StandardCharsets.UTF_8));
        open("analyses/" + id);

        browser.click("main button", "Cancel analysis");
        browser.click("dialog button", "Cancel analysis");

        browser.awaitText(".empty", "This analysis was cancelled");
        assertThat(browser.texts("main button")).doesNotContain("Cancel analysis");
    }

    @Test
    void everyPageFitsAPhone() {
        browser.resize(360, 740);
        try {
            for (String page : new String[] {"", "records", "buildings", "new-building", "analyses", "new-analysis"}) {
                open(page);
                browser.find("h1");
                browser.await(
                        page + " to load", () -> browser.texts(".loading:empty").isEmpty());
                assertThat(holds("const page = document.documentElement; return page.scrollWidth <= page.clientWidth"))
                        .as("#/" + page)
                        .isTrue();
            }
        } finally {
            browser.resize(1280, 900);
        }
    }

    @Test
    void aLostConnectionIsShownUntilItReturns() {
        open("");
        browser.awaitText("#connection", "Live");
        browser.offline(true);
        try {
            browser.click("nav a", "Analyses");
            browser.awaitText("#offline:not([hidden])", "No connection");
        } finally {
            browser.offline(false);
        }
        browser.find("#offline[hidden]");
        browser.find("main :is(table, .empty)");
    }

    private static void open(String page) {
        browser.open(SharedSystem.get().console().resolve("/#/" + page));
    }

    private static boolean holds(String script) {
        return Boolean.TRUE.equals(browser.script(script));
    }

    private static boolean drawn(String axis) {
        return holds("return [...document.querySelectorAll('.chart text')].some(e => e.textContent == '" + axis + "')");
    }

    /** Four seconds of a 1 Hz sine of 0.3 g, as a PEER file. An offset drawn from the station makes it a new record. */
    private static Path sine(Path folder, String station) throws IOException {
        double offset = 1e-5 * Math.floorMod(station.hashCode(), 1000) / 1000;
        String samples = IntStream.range(0, 400)
                .mapToObj(i -> String.format(Locale.ROOT, "%.8E", 0.3 * Math.sin(Math.PI * i / 50) + offset))
                .collect(Collectors.joining("\n"));
        return Files.writeString(folder.resolve(station + ".AT2"), """
                PEER NGA STRONG MOTION DATABASE RECORD
                Exercise, 1/1/2020, %s, 90
                ACCELERATION TIME SERIES IN UNITS OF G
                NPTS=  400, DT=   .0100 SEC
                %s
                """.formatted(station, samples));
    }
}
