package org.ductile.report.page;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.report.Report;
import org.ductile.report.figures.Figure;
import org.ductile.report.figures.Plot;
import org.ductile.report.figures.Plot.Point;
import org.ductile.stages.Pipeline;
import org.ductile.stages.json.EventJson;

/** A request with its answer. */
record Analysis(Request request, Result result) {
    /** A name that tries to leave an attribute, a script and a template of ECharts. */
    static final String HOSTILE = "\"'></script><img src=x onerror=alert(1)>{a}&amp;";

    static final String SHEAR = """
            records: {simulate: {count: 2}, scale: {toSpectrum: {}}}
            spectrum: {asce7: {sds: 1.0, sd1: 0.6, tl: 8}}
            structure: {shear: {heights: [3.5, 3.5], masses: [300, 300], stiffnesses: [90000, 90000]}}
            design: {modalDuctility: {ductility: 2.4, reduction: 5}}
            evaluation: {history: {}}
            """;

    static Analysis of(String yaml) {
        Request request = EventJson.read(yaml.getBytes(StandardCharsets.UTF_8), Request.class);
        return new Analysis(request, new Pipeline().run(request));
    }

    /** With a user's text wherever a result can hold it. */
    static Analysis hostile() {
        Analysis analysis = of(SHEAR);
        Result result = analysis.result();
        result.setId(HOSTILE);
        result.setWarnings(List.of(HOSTILE));
        result.getRecords().forEach(record -> record.setName(HOSTILE));
        result.getEvaluation().getHistory().getRecords().forEach(peaks -> peaks.setName(HOSTILE));
        analysis.request().getRecords().setFiles(List.of(HOSTILE));
        return analysis;
    }

    String html() {
        return Report.html(request, result, false, UnitSystem.SI);
    }

    List<Figure> figures() {
        return Chapter.of(request, result).stream()
                .<Figure>flatMap(chapter -> chapter.drawn(UnitSystem.SI).stream())
                .toList();
    }

    List<Point> points(String title, String series) {
        return figures().stream()
                .flatMap(figure ->
                        figure instanceof Plot plot && plot.title.equals(title) ? plot.series.stream() : Stream.empty())
                .filter(one -> one.name().startsWith(series))
                .findFirst()
                .orElseThrow()
                .points();
    }
}
