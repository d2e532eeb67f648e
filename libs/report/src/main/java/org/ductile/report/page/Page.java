package org.ductile.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ductile.events.Problem;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.SuiteRecord;
import org.ductile.report.figures.Html;
import org.ductile.report.tables.Inputs;
import org.ductile.report.tables.Table;
import org.jspecify.annotations.Nullable;

/** The calculation report. On paper the inputs and the method lead; embedded, the results do. */
public record Page(@Nullable Request request, Result result, boolean embedded) {
    private record Section(String title, Consumer<Html> body) {}

    public String html() {
        List<Section> sections = sections();
        Html html = new Html()
                .markup("<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .open("meta", "http-equiv", "Content-Security-Policy", "content", Assets.POLICY)
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", "Calculation report " + result.getId())
                .open("style")
                .markup(Assets.STYLE)
                .close("style", "head")
                .open("body", "class", embedded ? "embedded" : "whole");
        if (!embedded) {
            html.open("header")
                    .element("p", "Ductile " + result.getVersion(), "class", "brand")
                    .element("h1", "Seismic calculation report")
                    .element("p", "Request " + result.getId())
                    .close("header");
        }
        html.open("main");
        summary(html);
        html.open("nav", "aria-label", "Contents");
        for (int i = 0; i < sections.size(); i++) {
            html.element("a", sections.get(i).title(), "href", "#part-" + (i + 1));
        }
        html.close("nav");
        for (int i = 0; i < sections.size(); i++) {
            html.markup("\n")
                    .open("section", "id", "part-" + (i + 1))
                    .element(
                            "h2",
                            (embedded ? "" : (i + 1) + ". ") + sections.get(i).title());
            sections.get(i).body().accept(html);
            html.close("section");
        }
        if (!embedded && result.getError() == null) {
            html.open("div", "class", "signatures");
            Stream.of("Prepared by", "Checked by", "Date").forEach(role -> html.element("p", role));
            html.close("div");
        }
        html.close("main");
        if (result.getError() == null) {
            html.open("script").markup(Assets.ECHARTS).close("script");
        }
        return html.open("script")
                .markup(Assets.SCRIPT)
                .close("script", "body", "html")
                .markup("\n")
                .toString();
    }

    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        List<Table> inputs = request == null ? List.of() : Inputs.of(request);
        if (!inputs.isEmpty()) {
            sections.add(new Section("Inputs", html -> {
                html.open("div", "class", "inputs");
                inputs.forEach(table -> HtmlTables.write(table, html));
                html.close("div");
            }));
        }
        List<Methods.Step> steps = Methods.of(request, result);
        if (!steps.isEmpty()) {
            sections.add(new Section("Method", html -> {
                html.open("dl", "class", "terms");
                steps.forEach(step -> html.element("dt", step.title()).element("dd", step.text()));
                html.close("dl");
            }));
        }
        sections.addAll(
                embedded ? 0 : sections.size(),
                Chapter.of(request, result).stream()
                        .map(chapter -> new Section(chapter.title(), chapter::write))
                        .toList());
        sections.add(new Section("Provenance", this::provenance));
        return sections;
    }

    private void summary(Html html) {
        Problem error = result.getError();
        if (error != null) {
            html.open("div", "class", "notice failure")
                    .element("h2", "The analysis failed, and gives no forces")
                    .element("p", error.getMessage())
                    .element(
                            "p",
                            error.getCode() + (error.getField() == null ? "" : " at " + error.getField()),
                            "class",
                            "note")
                    .close("div");
        }
        html.open("dl", "class", "headlines");
        for (Headlines.Headline one : Headlines.of(result)) {
            html.open("div", "class", one.adverse() ? "adverse" : "plain")
                    .element("dt", one.label())
                    .open("dd", "class", "value")
                    .text(one.value() + " ")
                    .element("small", one.unit())
                    .close("dd")
                    .element("dd", one.detail())
                    .close("div");
        }
        html.close("dl");
        if (!result.getWarnings().isEmpty()) {
            html.open("div", "class", "notice").element("h2", "Warnings").open("ul");
            result.getWarnings().forEach(warning -> html.element("li", warning));
            html.close("ul", "div");
        } else if (error == null) {
            html.element("p", "The analysis gave no warnings.", "class", "note");
        }
    }

    private void provenance(Html html) {
        html.open("dl", "class", "terms")
                .element("dt", "Program")
                .element("dd", "Ductile " + result.getVersion())
                .element("dt", "Request")
                .element("dd", result.getId())
                .element("dt", "Its SHA-256")
                .element("dd", result.getRequestHash(), "class", "hash")
                .close("dl");
        if (request == null) {
            html.element(
                    "p", "The request itself was not available, so this report lacks its inputs.", "class", "note");
        }
        List<SuiteRecord> records = result.getRecords();
        html.open("div", "class", "hashes");
        HtmlTables.write(
                new Table("records", "Records")
                        .column("name", "", records, SuiteRecord::getName)
                        .column("scale factor", "", records, SuiteRecord::getScaleFactor)
                        .column("scaled PGA", "g", records, SuiteRecord::getPga)
                        .column("SHA-256 of the unscaled samples and time step", "", records, SuiteRecord::getHash),
                html);
        html.close("div");
    }
}
